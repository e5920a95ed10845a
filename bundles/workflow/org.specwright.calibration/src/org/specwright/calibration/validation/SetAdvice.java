package org.specwright.calibration.validation;

import java.util.ArrayList;
import java.util.List;
import org.specwright.core.Note;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.history.Warnings;

/** What a set of samples with reference values says for or against a model. */
public final class SetAdvice {
    /** Two errors agree unless one is more than this many times the other. */
    public static final double APART = 1.2;

    private static final int ENOUGH_IN_A_SET = 20;
    private static final double NORMAL_FROM_SEL = 1.4;
    private static final double NORMAL_TO_SEL = 2;

    private SetAdvice() {}

    /** @param where such as "the test rows" */
    public static List<Note> on(Validation set, String where) {
        List<Note> advice = new ArrayList<>();
        Figures figures = set.figures();
        if (figures.count() < ENOUGH_IN_A_SET) {
            advice.add(Note.warning("RMSEP on " + where + " rests on only " + Words.count(figures.count(), "sample")
                    + ". Aim for " + ENOUGH_IN_A_SET + " or more."));
        }
        if (set.model().correction().filter(line -> line.wasFittedTo(figures)).isPresent()) {
            advice.add(Note.warning("The model was corrected on " + where
                    + ", so they cannot show a bias and RMSEP is too optimistic. Validate on other samples."));
        }
        List<Note> systematic = systematic(set, where);
        Note agreement = agreement(set, where);
        // Errors that agree earn no tick beside a bias or a slope, or where the model knew the samples.
        boolean praised = agreement.severity() == Note.Severity.GOOD;
        if (!praised || systematic.isEmpty() && set.unseen().rows().length == set.rows().length) {
            advice.add(agreement);
        }
        advice.addAll(systematic);
        if (2 * set.outlierCount() > figures.count()) {
            advice.add(
                    Note.warning(
                            "Most of " + where + " (" + set.outlierCount() + " of " + figures.count()
                                    + ") are flagged as unlike the calibration spectra. Add such samples to the calibration, or transfer the model if they come from another instrument."));
        }
        set.model()
                .plan()
                .laboratoryError()
                .ifPresent(sel -> advice.add(againstLaboratory(figures.error() / sel, where)));
        return advice;
    }

    /** The same model with a record of this validation, and with the warnings of it that bear on its results. */
    public static Model recordedIn(Model model, Validation set, String where) {
        Validation unseen = set.unseen();
        return unseen.rows().length == 0
                ? model
                : model.with(model.provenance()
                        .validatedOn(
                                where,
                                on(
                                                unseen,
                                                unseen.rows().length < set.rows().length
                                                        ? where + " that are new to it"
                                                        : where)
                                        .stream()
                                        .filter(note -> note.is(Warnings.FAILED_CHECK))
                                        .toList()));
    }

    public static boolean apart(double one, double other) {
        return Math.max(one, other) > APART * Math.min(one, other);
    }

    public static String pair(String oneName, double one, String otherName, double other) {
        return oneName + " (" + Numbers.figure(one) + ") and " + otherName + " (" + Numbers.figure(other) + ")";
    }

    private static Note agreement(Validation set, String where) {
        Model model = set.model();
        ModelFigures own = model.figures();
        double sep = set.figures().error();
        boolean crossValidated = own.crossValidation().isPresent();
        double expected = model.expectedError().orElse(crossValidated ? own.secv() : own.sec());
        String both = pair(
                model.expectedError().isPresent() ? "The expected error" : crossValidated ? "RMSECV" : "SEC",
                expected,
                "RMSEP on " + where,
                sep);
        if (!apart(expected, sep)) {
            return Note.of(Note.Severity.GOOD, both + " agree within 20 %.");
        }
        String differ = both + " are more than 20 % apart. ";
        return sep > expected
                ? Note.warning(differ + "The model may be overfitted, or those samples differ from the calibration.")
                        .as(Warnings.FAILED_CHECK)
                : Note.warning(differ + "The calibration may hold outliers, or those samples are easier than usual.");
    }

    private static List<Note> systematic(Validation set, String where) {
        Figures figures = set.figures();
        List<String> found = new ArrayList<>();
        if (set.biasTest().isSignificant()) {
            found.add("The bias on " + where + ", " + Numbers.figure(figures.bias()) + ", is significant ("
                    + set.biasTest() + ").");
        }
        if (set.slopeTest().isSignificant()) {
            found.add("The slope on " + where + ", " + Numbers.figure(figures.slope())
                    + ", differs significantly from 1 (" + set.slopeTest() + ").");
        }
        return found.stream()
                .map(sentence -> Note.warning(sentence + " Look for its cause before correcting it.")
                        .as(Warnings.FAILED_CHECK))
                .toList();
    }

    private static Note againstLaboratory(double ratio, String where) {
        String start = "RMSEP on " + where + " is " + Numbers.rounded(ratio, 3) + " times the laboratory's error";
        if (ratio > NORMAL_TO_SEL) {
            return Note.warning(start + "; 1.4 to 2 is normal. Other steps, other ranges or more samples may help.");
        }
        return ratio >= NORMAL_FROM_SEL
                ? Note.of(Note.Severity.GOOD, start + ", which is normal.")
                : Note.of(
                        start
                                + "; 1.4 to 2 is normal. Check that the samples are independent and the laboratory's error is right.");
    }
}
