package org.specwright.ui.search.internal;

import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Stage;
import org.specwright.ui.model.ModelPart;

/** Opens the search on an item. */
public abstract class SearchCommand extends AbstractHandler {
    private final Function<ExecutionEvent, Item> subject;

    SearchCommand(Function<ExecutionEvent, Item> subject) {
        this.subject = subject;
    }

    @Override
    public final @Nullable Object execute(@Nullable ExecutionEvent event) {
        Dialogs.attempt(SearchEditor.TITLE, () -> {
            Item item = subject.apply(Objects.requireNonNull(event));
            DataSet data = OpenProject.get().data(item).get();
            if (item.kind() == Kind.DATA_SET && ReferenceValues.candidates(data).isEmpty()) {
                throw new InputException("No column of \"" + item.name()
                        + "\" holds reference values. Add them in its table, or import them with the spectra."
                        + (ProductLabels.candidates(data).isEmpty()
                                ? ""
                                : " To tell products apart, use New Model: its classifier finds its own settings."));
            }
            Editors.showPerspective(Stage.MODEL.perspectiveId());
            Editors.open(new SearchInput(item), SearchEditor.ID);
        });
        return null;
    }

    /** On the data set that the user is working on. */
    public static final class Develop extends SearchCommand {
        public Develop() {
            super(event -> HandlerUtil.getActivePart(event) instanceof SearchEditor search
                    ? search.input().subject().dataSet()
                    : Commands.dataSet(event));
        }
    }

    /** On the model in front. */
    public static final class Optimise extends SearchCommand {
        public Optimise() {
            super(event -> {
                if (HandlerUtil.getActiveEditor(event) instanceof ModelPart editor) {
                    editor.requireValidChoices();
                    return editor.item();
                }
                throw new InputException("Open the model that is to be optimised.");
            });
        }
    }
}
