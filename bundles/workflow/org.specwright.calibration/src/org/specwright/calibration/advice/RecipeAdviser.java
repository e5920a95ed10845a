package org.specwright.calibration.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.spi.Adviser;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.core.Note;
import org.specwright.core.recipe.Call;

/** On the order of the steps, and on the variables that a selector chose. */
public final class RecipeAdviser implements Adviser {
    @Override
    public List<Note> advise(Evaluation evaluation) {
        List<Note> advice = new ArrayList<>();
        evaluation.as(Calibration.class).ifPresent(calibration -> {
            judgeOrder(calibration.plan().recipe().steps()).ifPresent(advice::add);
            calibration
                    .selection()
                    .ifPresent(selection -> advice.addAll(SelectionAdvice.on(calibration.model(), selection)));
        });
        return advice;
    }

    /** Advice only: the usual order is derivative, SNV, detrend. */
    private static Optional<Note> judgeOrder(List<Call> steps) {
        List<Integer> places = steps.stream()
                .map(step -> step.arguments().getOrDefault("derivative", "0").equals("0")
                        ? List.of("", "snv", "detrend").indexOf(step.id())
                        : 0)
                .filter(place -> place >= 0)
                .toList();
        return places.equals(places.stream().sorted().toList())
                ? Optional.empty()
                : Optional.of(Note.of("The usual order of these steps is derivative, then SNV, then detrend."));
    }
}
