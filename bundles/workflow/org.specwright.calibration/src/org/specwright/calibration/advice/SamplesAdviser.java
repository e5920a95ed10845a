package org.specwright.calibration.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.calibration.spi.Adviser;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.text.Words;
import org.specwright.model.Model;

/** On extreme calibration spectra, and on the samples that were held back. */
public final class SamplesAdviser implements Adviser {
    @Override
    public List<Note> advise(Evaluation evaluation) {
        return evaluation
                .as(Calibration.class)
                .map(calibration -> on(
                        calibration, evaluation.as(Evaluations.External.class).map(Evaluations.External::validation)))
                .or(() -> evaluation.as(Validation.class).map(set -> on(set, "these samples")))
                .orElse(List.of());
    }

    private static List<Note> on(Calibration calibration, Optional<Validation> external) {
        Model model = calibration.model();
        List<Note> advice = new ArrayList<>();
        long extreme = Arrays.stream(calibration.rows())
                .mapToObj(calibration.predictions()::get)
                .filter(each -> each.distances().t2() > 2 * model.limits().t2Limit()
                        || each.distances().q() > 2 * model.limits().qLimit())
                .count();
        if (extreme > 0 && calibration.suspects().isEmpty()) {
            advice.add(
                    Note.of(
                            Words.count(extreme, "calibration spectrum lies", "calibration spectra lie")
                                    + " beyond twice the limit of T² or Q. Look at the influence plot, and exclude only what has a known fault."));
        }
        calibration.validation().ifPresent(set -> advice.addAll(SetAdvice.on(set, "the validation rows")));
        calibration.test().ifPresent(set -> advice.addAll(SetAdvice.on(set, "the test rows")));
        external.ifPresent(set -> advice.addAll(on(set, "the external samples")));
        if (calibration.validation().isEmpty() && calibration.test().isEmpty() && external.isEmpty()) {
            advice.add(
                    Note.of("No sample was held back. Check the model on independent samples before relying on it."));
        }
        return advice;
    }

    private static List<Note> on(Validation set, String where) {
        return Stream.concat(
                        SuspectReference.note(set.model().property(), set.suspects()).stream(),
                        SetAdvice.on(set, where).stream())
                .toList();
    }
}
