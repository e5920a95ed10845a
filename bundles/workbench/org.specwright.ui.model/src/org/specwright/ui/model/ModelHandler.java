package org.specwright.ui.model;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.specwright.ui.Dialogs;
import org.specwright.ui.ReportOutlet;

/** A command on the model editor in front. */
public abstract class ModelHandler extends AbstractHandler {
    private final String title;
    private final BiConsumer<ModelPart, ReportOutlet> action;

    protected ModelHandler(String title, Consumer<ModelPart> action) {
        this(title, (editor, outlet) -> action.accept(editor));
    }

    protected ModelHandler(String title, BiConsumer<ModelPart, ReportOutlet> action) {
        this.title = title;
        this.action = action;
    }

    @Override
    public final @Nullable Object execute(@Nullable ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelPart editor) {
            Dialogs.attempt(title, () -> action.accept(editor, ReportOutlet.askedBy(event)));
        }
        return null;
    }
}
