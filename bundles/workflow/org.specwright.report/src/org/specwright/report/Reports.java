package org.specwright.report;

import java.util.Optional;
import org.specwright.core.recipe.Call;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.Comparison;
import org.specwright.modelling.Model;
import org.specwright.modelling.Origin;
import org.specwright.modelling.RebuildCommand;
import org.specwright.modelling.Validation;
import org.specwright.modelling.explore.Exploration;

/** The reports, each as the text of an HTML file. Write it as UTF-8. */
public final class Reports {
    private Reports() {}

    /** With the command that rebuilds the model from the data that its provenance names. */
    public static String calibration(Calibration calibration) {
        return calibration(calibration, Optional.empty(), commandFor(calibration.model()));
    }

    /**
     * @param external the result on samples from another file
     * @param command the {@link RebuildCommand} to print
     */
    public static String calibration(Calibration calibration, Optional<Validation> external, String command) {
        return new CalibrationReport(calibration, external, command).html();
    }

    public static String validation(Validation validation) {
        return validation(validation, commandFor(validation.model()));
    }

    /** @param command the {@link RebuildCommand} to print */
    public static String validation(Validation validation, String command) {
        return new ValidationReport(validation, command).html();
    }

    public static String comparison(Comparison comparison) {
        return new ComparisonReport(comparison).html();
    }

    /** For an exploration by {@link Exploration#USUAL_DECOMPOSITION}. */
    public static String exploration(Exploration exploration, String sourceName) {
        return exploration(exploration, Exploration.USUAL_DECOMPOSITION, Origin.of(sourceName));
    }

    /** @param decomposition the one that the exploration was run with */
    public static String exploration(Exploration exploration, Call decomposition, Origin origin) {
        return new ExplorationReport(exploration, decomposition, origin).html();
    }

    private static String commandFor(Model model) {
        return RebuildCommand.of(model, ModelSections.SOME_MODEL_FILE);
    }
}
