package org.specwright.calibration.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.quantification.ModelWarnings;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;

/** Plain sentences on how far a model can be trusted. */
public final class Advice {
    /** That of the hint that no sample has checked the model. */
    public static final Note.Kind NOTHING_HELD_BACK = new Note.Kind("nothing-held-back");

    private static final double LEAST_RANGE_IN_SEL = 3;

    private Advice() {}

    /** The gravest first. The notes of the calibration are not repeated here. */
    public static List<Note> on(Calibration calibration) {
        return on(calibration, Optional.empty());
    }

    public static List<Note> on(Calibration calibration, Optional<Validation> external) {
        Model model = calibration.model();
        List<Note> advice = new ArrayList<>(model.warnings());
        judgeFit(model, calibration.suspects().isEmpty(), advice);
        judgeOrder(model.plan().recipe().steps()).ifPresent(advice::add);
        calibration.selection().ifPresent(selection -> advice.addAll(SelectionAdvice.on(model, selection)));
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
            advice.add(Note.of("No sample was held back. Check the model on independent samples before relying on it.")
                    .as(NOTHING_HELD_BACK));
        }
        return gravestFirst(advice);
    }

    public static List<Note> on(Validation validation) {
        return gravestFirst(on(validation, "these samples"));
    }

    private static List<Note> on(Validation set, String where) {
        return Stream.concat(
                        SuspectReference.note(set.model().property(), set.suspects()).stream(),
                        SetAdvice.on(set, where).stream())
                .toList();
    }

    /** @param sound whether no reference value is suspect. One that is explains the figures better than this advice would. */
    private static void judgeFit(Model model, boolean sound, List<Note> advice) {
        ModelFigures figures = model.figures();
        double sec = figures.sec();
        double secv = figures.secv();
        boolean flexible = figures.tuning().hasOwnName() || !model.equation().countsItsTerms();
        boolean telling = sound && !ModelWarnings.lacksSkill(model);
        if (telling && SetAdvice.apart(sec, secv)) {
            String both = SetAdvice.pair("SEC", sec, "RMSECV", secv) + " are more than 20 % apart. ";
            advice.add(
                    flexible
                            ? Note.of(
                                    both
                                            + "A flexible method fits its own samples closely, so judge it by the expected error.")
                            : Note.warning(both + "Look for outliers, or try fewer components."));
        } else if (telling && Double.isFinite(secv)) {
            advice.add(Note.of(Note.Severity.GOOD, SetAdvice.pair("SEC", sec, "RMSECV", secv) + " agree within 20 %."));
        }
        TunedSetting tuning = figures.tuning();
        if (tuning.suggested().isPresent() && !tuning.isAsSuggested()) {
            double suggested = tuning.suggested().getAsDouble();
            boolean simpler = tuning.placeOf(suggested) < tuning.placeOf(tuning.chosen());
            String why = tuning.countsComponents()
                    ? simpler ? "more do not predict significantly better" : "fewer predict significantly worse"
                    : "the chosen value "
                            + (simpler ? "does not predict significantly better" : "predicts significantly worse");
            advice.add(Note.of("The errors suggest " + tuning.phrase(suggested)
                    + (model.memberAxes().isEmpty() ? "" : " for member 1") + ": " + why + "."));
        }
        if (model.expectedError().isPresent() && model.plan().allowance().orElse(1) > 1) {
            advice.add(Note.of(
                    "A search picked this recipe, which flatters RMSECV. The expected error and the intervals include "
                            + Math.round(100 * (model.plan().allowance().orElse(1) - 1)) + " % for that."));
        }
        model.plan().laboratoryError().ifPresent(sel -> {
            if (secv < sel || sec < sel && !flexible) {
                advice.add(
                        Note.warning(
                                (secv < sel ? "RMSECV" : "SEC") + " is below the laboratory's error ("
                                        + Numbers.figure(sel)
                                        + "). A model cannot be better than its reference values, so this one is probably overfitted."));
            }
            if (figures.highest() - figures.lowest() < LEAST_RANGE_IN_SEL * sel) {
                advice.add(
                        Note.warning(
                                "The reference values span less than three times the laboratory's error. Add samples from a wider range."));
            }
        });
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

    private static List<Note> gravestFirst(List<Note> advice) {
        return advice.stream()
                .distinct()
                .sorted(Comparator.comparing(Note::severity).reversed())
                .toList();
    }
}
