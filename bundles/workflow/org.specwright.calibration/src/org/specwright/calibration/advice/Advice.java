package org.specwright.calibration.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;

/** Plain sentences on how far a model can be trusted. */
public final class Advice {
    static final double APART = 1.2;
    private static final int ENOUGH_SAMPLES = 50;
    private static final int ENOUGH_IN_A_SET = 20;
    private static final double NORMAL_FROM_SEL = 1.4;
    private static final double NORMAL_TO_SEL = 2;
    private static final double LEAST_RANGE_IN_SEL = 3;
    /** Below this RPD, the model removes less than a sixth of the property's variance. */
    private static final double NO_SKILL_RPD = 1.1;

    private Advice() {}

    /** The gravest first. The notes of the calibration are not repeated here. */
    public static List<Note> on(Calibration calibration) {
        return on(calibration, Optional.empty());
    }

    public static List<Note> on(Calibration calibration, Optional<Validation> external) {
        Model model = calibration.model();
        List<Note> advice = new ArrayList<>();
        judgeFit(model, advice);
        judgeOrder(model.plan().recipe().steps()).ifPresent(advice::add);
        calibration.selection().ifPresent(selection -> advice.addAll(SelectionAdvice.on(model, selection)));
        long extreme = Arrays.stream(calibration.rows())
                .mapToObj(calibration.predictions()::get)
                .filter(each -> each.distances().t2() > 2 * model.limits().t2Limit()
                        || each.distances().q() > 2 * model.limits().qLimit())
                .count();
        if (extreme > 0) {
            advice.add(
                    Note.of(
                            Words.count(extreme, "calibration spectrum lies", "calibration spectra lie")
                                    + " beyond twice the limit of T² or Q. Look at the influence plot, and exclude only what has a known fault."));
        }
        calibration.validation().ifPresent(set -> judgeSet(set, "the validation rows", advice));
        calibration.test().ifPresent(set -> judgeSet(set, "the test rows", advice));
        external.ifPresent(set -> judgeSet(set, "the external samples", advice));
        if (calibration.validation().isEmpty() && calibration.test().isEmpty() && external.isEmpty()) {
            advice.add(
                    Note.of("No sample was held back. Check the model on independent samples before relying on it."));
        }
        return gravestFirst(advice);
    }

    public static List<Note> on(Validation validation) {
        List<Note> advice = new ArrayList<>();
        judgeSet(validation, "these samples", advice);
        return gravestFirst(advice);
    }

    private static void judgeFit(Model model, List<Note> advice) {
        ModelFigures figures = model.figures();
        double sec = figures.sec();
        double secv = figures.secv();
        boolean flexible = figures.tuning().hasOwnName() || !model.equation().countsItsTerms();
        if (figures.count() < ENOUGH_SAMPLES) {
            advice.add(Note.warning("Only " + figures.count() + " samples calibrate the model. Aim for "
                    + ENOUGH_SAMPLES + " or more."));
        }
        if (figures.crossValidation()
                .filter(crossValidation -> crossValidation.rpd() < NO_SKILL_RPD)
                .isPresent()) {
            advice.add(
                    Note.warning(
                            "SECV is about as large as the spread of the reference values, so the model predicts little better than their mean."));
        } else if (apart(sec, secv)) {
            String both = pair("SEC", sec, "SECV", secv) + " are more than 20 % apart. ";
            advice.add(
                    flexible
                            ? Note.of(both + "A flexible method fits its own samples closely, so judge it by SECV.")
                            : Note.warning(both + "Look for outliers, or try fewer components."));
        } else if (Double.isFinite(secv)) {
            advice.add(Note.of(Note.Severity.GOOD, pair("SEC", sec, "SECV", secv) + " agree within 20 %."));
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
        if (!model.equation().countsItsTerms() && figures.crossValidation().isEmpty()) {
            advice.add(
                    Note.warning(
                            "Without cross-validation, SEC and the prediction intervals of this method can be far too small. Cross-validate it."));
        }
        model.plan().laboratoryError().ifPresent(sel -> {
            if (secv < sel || sec < sel && !flexible) {
                advice.add(
                        Note.warning(
                                (secv < sel ? "SECV" : "SEC") + " is below the laboratory's error ("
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

    private static void judgeSet(Validation set, String where, List<Note> advice) {
        Figures figures = set.figures();
        ModelFigures own = set.model().figures();
        double sep = figures.error();
        if (figures.count() < ENOUGH_IN_A_SET) {
            advice.add(Note.warning("SEP on " + where + " rests on only " + Words.count(figures.count(), "sample")
                    + ". Aim for " + ENOUGH_IN_A_SET + " or more."));
        }
        if (set.model().correction().filter(line -> line.wasFittedTo(figures)).isPresent()) {
            advice.add(Note.warning("The model was corrected on " + where
                    + ", so they cannot show a bias and SEP is too optimistic. Validate on other samples."));
        }
        boolean crossValidated = own.crossValidation().isPresent();
        double expected = crossValidated ? own.secv() : own.sec();
        String both = pair(crossValidated ? "SECV" : "SEC", expected, "SEP on " + where, sep);
        if (!apart(expected, sep)) {
            advice.add(Note.of(Note.Severity.GOOD, both + " agree within 20 %."));
        } else {
            advice.add(Note.warning(both + " are more than 20 % apart. "
                    + (sep > expected
                            ? "The model may be overfitted, or those samples differ from the calibration."
                            : "The calibration may hold outliers, or those samples are easier than usual.")));
        }
        if (set.biasTest().isSignificant()) {
            advice.add(Note.warning("The bias on " + where + ", " + Numbers.figure(figures.bias())
                    + ", is significant (" + set.biasTest() + "). Look for its cause before correcting it."));
        }
        if (set.slopeTest().isSignificant()) {
            advice.add(Note.warning("The slope on " + where + ", " + Numbers.figure(figures.slope())
                    + ", differs significantly from 1 (" + set.slopeTest()
                    + "). Look for its cause before correcting it."));
        }
        if (2 * set.outlierCount() > figures.count()) {
            advice.add(
                    Note.warning(
                            "Most of " + where + " (" + set.outlierCount() + " of " + figures.count()
                                    + ") are flagged as unlike the calibration spectra. Add such samples to the calibration, or transfer the model if they come from another instrument."));
        }
        set.model().plan().laboratoryError().ifPresent(sel -> advice.add(againstLaboratory(sep / sel, where)));
    }

    private static Note againstLaboratory(double ratio, String where) {
        String start = "SEP on " + where + " is " + Numbers.rounded(ratio, 3) + " times the laboratory's error";
        if (ratio > NORMAL_TO_SEL) {
            return Note.warning(start + "; 1.4 to 2 is normal. Other steps, other ranges or more samples may help.");
        }
        return ratio >= NORMAL_FROM_SEL
                ? Note.of(Note.Severity.GOOD, start + ", which is normal.")
                : Note.of(
                        start
                                + "; 1.4 to 2 is normal. Check that the samples are independent and the laboratory's error is right.");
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

    private static boolean apart(double one, double other) {
        return Math.max(one, other) > APART * Math.min(one, other);
    }

    private static String pair(String oneName, double one, String otherName, double other) {
        return oneName + " (" + Numbers.figure(one) + ") and " + otherName + " (" + Numbers.figure(other) + ")";
    }

    private static List<Note> gravestFirst(List<Note> advice) {
        return advice.stream()
                .sorted(Comparator.comparing(Note::severity).reversed())
                .toList();
    }
}
