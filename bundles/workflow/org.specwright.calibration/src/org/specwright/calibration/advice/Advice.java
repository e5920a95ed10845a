package org.specwright.calibration.advice;

import java.util.List;
import java.util.Optional;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;

/** Plain sentences on how far a quantification can be trusted, from all {@link Advisers}. */
public final class Advice {
    private Advice() {}

    /** The gravest first. The notes of the calibration are not repeated here. */
    public static List<Note> on(Calibration calibration) {
        return on(calibration, Optional.empty());
    }

    public static List<Note> on(Calibration calibration, Optional<Validation> external) {
        return Advisers.on(Evaluations.of(calibration, external));
    }

    public static List<Note> on(Validation validation) {
        return Advisers.on(Evaluations.of(validation));
    }
}
