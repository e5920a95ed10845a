package org.specwright.ui.model.internal;

import org.specwright.ui.model.Exports;
import org.specwright.ui.model.ModelHandler;

/** The commands on the model editor in front. */
public final class ModelCommand {
    private ModelCommand() {}

    /** Writes the model file. */
    public static final class ExportModel extends ModelHandler {
        public ExportModel() {
            super("Export Model", Exports::model);
        }
    }

    /** Writes the model as ONNX or as coefficients. */
    public static final class ExportForOthers extends ModelHandler {
        public ExportForOthers() {
            super("Export for Other Programs", Exports::forOtherPrograms);
        }
    }

    /** Writes the report. */
    public static final class ExportReport extends ModelHandler {
        public ExportReport() {
            super("Export Report", Exports::report);
        }
    }

    /** Applies the model to other spectra. */
    public static final class Predict extends ModelHandler {
        public Predict() {
            super("Predict", PredictDialog::open);
        }
    }

    /** Puts the command line that rebuilds the model on the clipboard. */
    public static final class CopyCommand extends ModelHandler {
        public CopyCommand() {
            super(CommandCopy.TITLE, CommandCopy::of);
        }
    }
}
