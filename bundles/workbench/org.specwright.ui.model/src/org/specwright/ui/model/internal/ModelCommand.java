package org.specwright.ui.model.internal;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.specwright.ui.Dialogs;
import org.specwright.ui.model.Exports;
import org.specwright.ui.model.ModelPart;

/** A command on the model editor in front. */
public abstract class ModelCommand extends AbstractHandler {
    private final String title;
    private final Consumer<ModelPart> action;

    ModelCommand(String title, Consumer<ModelPart> action) {
        this.title = title;
        this.action = action;
    }

    @Override
    public final @Nullable Object execute(@Nullable ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelPart editor) {
            Dialogs.attempt(title, () -> action.accept(editor));
        }
        return null;
    }

    /** Writes the model file. */
    public static final class ExportModel extends ModelCommand {
        public ExportModel() {
            super("Export Model", Exports::model);
        }
    }

    /** Writes the report. */
    public static final class ExportReport extends ModelCommand {
        public ExportReport() {
            super("Export Report", Exports::report);
        }
    }

    /** Applies the model to other spectra. */
    public static final class Predict extends ModelCommand {
        public Predict() {
            super("Predict", PredictDialog::open);
        }
    }

    /** Puts the command line that rebuilds the model on the clipboard. */
    public static final class CopyCommand extends ModelCommand {
        public CopyCommand() {
            super(CommandCopy.TITLE, CommandCopy::of);
        }
    }
}
