package org.specwright.calibration.advice;

import java.util.ArrayList;
import java.util.List;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.quantification.ModelWarnings;
import org.specwright.calibration.spi.Adviser;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.core.Note;
import org.specwright.core.text.Numbers;
import org.specwright.model.Model;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;

/** On the errors of a calibration, against each other and against the laboratory's. */
public final class FitAdviser implements Adviser {
    private static final double LEAST_RANGE_IN_SEL = 3;

    @Override
    public List<Note> advise(Evaluation evaluation) {
        List<Note> advice = new ArrayList<>();
        evaluation.as(Calibration.class).ifPresent(calibration -> {
            advice.addAll(calibration.model().warnings());
            judgeFit(calibration.model(), calibration.suspects().isEmpty(), advice);
        });
        return advice;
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
}
