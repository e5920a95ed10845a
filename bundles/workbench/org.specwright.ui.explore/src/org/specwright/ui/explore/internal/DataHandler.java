package org.specwright.ui.explore.internal;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.specwright.ui.Dialogs;
import org.specwright.ui.ReportOutlet;

/** Carries out an entry of the Data menu in the data set editor that is in front. */
public abstract class DataHandler extends AbstractHandler {
    private final BiConsumer<DataActions, ExecutionEvent> action;

    DataHandler(Consumer<DataActions> action) {
        this((actions, event) -> action.accept(actions));
    }

    DataHandler(BiConsumer<DataActions, ExecutionEvent> action) {
        this.action = action;
    }

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DataSetEditor editor) {
            editor.actions().ifPresent(actions -> Dialogs.attempt("Specwright", () -> action.accept(actions, event)));
        }
        return null;
    }

    /** Split into Sets. */
    public static final class Splitting extends DataHandler {
        public Splitting() {
            super(DataActions::split);
        }
    }

    /** Average Replicates. */
    public static final class Average extends DataHandler {
        public Average() {
            super(DataActions::average);
        }
    }

    /** Add Column. */
    public static final class AddColumn extends DataHandler {
        public AddColumn() {
            super(DataActions::addColumn);
        }
    }

    /** Append Spectra. */
    public static final class Append extends DataHandler {
        public Append() {
            super(DataActions::append);
        }
    }

    /** Join Reference Values. */
    public static final class JoinReferences extends DataHandler {
        public JoinReferences() {
            super(DataActions::joinReferences);
        }
    }

    /** Computed Column. */
    public static final class Compute extends DataHandler {
        public Compute() {
            super(DataActions::compute);
        }
    }

    /** Laboratory Error. */
    public static final class ShowLaboratoryError extends DataHandler {
        public ShowLaboratoryError() {
            super(DataActions::laboratoryError);
        }
    }

    /** Exploration Report. */
    public static final class Report extends DataHandler {
        public Report() {
            super((actions, event) -> actions.report(ReportOutlet.askedBy(event)));
        }
    }
}
