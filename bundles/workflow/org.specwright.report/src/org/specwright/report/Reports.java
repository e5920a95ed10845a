package org.specwright.report;

import java.util.Optional;
import java.util.function.Function;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Comparison;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.recipe.Call;
import org.specwright.explore.Exploration;
import org.specwright.model.Calibrated;
import org.specwright.model.history.Origin;

/** The reports, each as the text of an HTML file. Write it as UTF-8. */
public final class Reports {
    private Reports() {}

    /**
     * @param external the result on samples from another file
     * @param command the command that builds the model again, as the caller spells it
     */
    public static String calibration(Calibration calibration, Optional<Validation> external, String command) {
        return new CalibrationReport(calibration, external, command).html();
    }

    /** @param command the command that builds the model again, as the caller spells it */
    public static String validation(Validation validation, String command) {
        return new ValidationReport(validation, command).html();
    }

    /** @param commands gives the command that builds each model again */
    public static String comparison(Comparison comparison, Function<Calibrated, String> commands) {
        return new ComparisonReport(comparison, commands).html();
    }

    /** For an exploration by {@link Exploration#USUAL_DECOMPOSITION}. */
    public static String exploration(Exploration exploration, String sourceName) {
        return exploration(exploration, Exploration.USUAL_DECOMPOSITION, Origin.of(sourceName));
    }

    /** @param decomposition the one that the exploration was run with */
    public static String exploration(Exploration exploration, Call decomposition, Origin origin) {
        return new ExplorationReport(exploration, decomposition, origin).html();
    }
}
