package org.specwright.ui.explore.internal;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Carries out an entry of the Data menu in the data set editor that is in front. */
public abstract class DataHandler extends AbstractHandler {
    private final Consumer<DataActions> action;

    DataHandler(Consumer<DataActions> action) {
        this.action = action;
    }

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DataSetEditor editor) {
            editor.actions().ifPresent(action);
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

    /** Exploration Report. */
    public static final class Report extends DataHandler {
        public Report() {
            super(DataActions::report);
        }
    }
}
