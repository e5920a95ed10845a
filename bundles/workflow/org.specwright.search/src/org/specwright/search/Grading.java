package org.specwright.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.limits.Quantiles;

/**
 * Grades the models of one search.
 *
 * @param samples in the calibration, where replicates count as one
 * @param spread the standard deviation of their reference values
 * @param recipes how many were tried: the more, the better the luckiest one looks
 * @param partedReplicates whether the folds seem to part replicates
 */
record Grading(int samples, double spread, int recipes, boolean partedReplicates) {
    static final double LEAST_RPD = 1.4;
    private static final double GOOD_RPD = 2.5;
    private static final int ENOUGH_SAMPLES = 50;
    private static final int SAMPLES_PER_TERM = 6;
    static final double APART = 1.2;
    private static final double CHANCE = 0.01;

    /** @param reason the start of a sentence */
    record Verdict(Grade grade, String reason) {
        /** @param fault what the validation rows show, such as "a significant bias" */
        Verdict despite(Optional<String> fault) {
            return grade == Grade.GREEN && fault.isPresent() ? yellow("The validation rows show " + fault.get()) : this;
        }
    }

    /** A significant bias or slope, in words. */
    static Optional<String> systematicError(Validation set) {
        List<String> found = new ArrayList<>();
        if (set.biasTest().isSignificant()) {
            found.add("a significant bias of " + Numbers.figure(set.figures().bias()));
        }
        if (set.slopeTest().isSignificant()) {
            found.add(
                    "a slope of " + Numbers.rounded(set.figures().slope(), 3) + ", which differs significantly from 1");
        }
        return Optional.of(String.join(" and ", found)).filter(words -> !words.isEmpty());
    }

    /**
     * @param leader the recipe that the search prefers
     * @param expected the model's expected error, which takes the place of RMSECV once it is known
     */
    Verdict of(
            ScoredRecipe scored,
            ScoredRecipe leader,
            ModelFigures figures,
            Optional<Figures> validation,
            OptionalDouble expected) {
        double secv =
                expected.orElse(figures.crossValidation().map(Figures::error).orElse(scored.rootMeanSquare()));
        double sep = validation.map(Figures::error).orElse(0.0);
        double rpd = spread / Math.max(secv, sep);
        // The RPD of the validation rows has their own spread, so this ratio does not go by that name.
        String ratio = sep > secv
                ? "the calibration's spread is " + Numbers.rounded(rpd, 3) + " times RMSEP"
                : "RPD " + Numbers.rounded(rpd, 3);
        if (partedReplicates) {
            return new Verdict(
                    Grade.RED,
                    "Its figures prove nothing, since replicates seem to be parted: name the column that groups them");
        }
        if (!(rpd >= LEAST_RPD)) {
            return new Verdict(
                    Grade.RED, "It predicts little better than the mean of the reference values does (" + ratio + ")");
        }
        if (!beatsChance(
                Math.max(figures.crossValidation().map(Figures::error).orElse(0.0), scored.rootMeanSquare()))) {
            return new Verdict(
                    Grade.RED,
                    "On " + samples + " samples, one of so many recipes could do as well by chance (" + ratio + ")");
        }
        int k = figures.components();
        if (sep
                > secv
                        * Math.max(
                                APART,
                                Math.sqrt(Quantiles.fisher(
                                        0.95, validation.map(Figures::count).orElse(1), samples)))) {
            return yellow("RMSEP is " + percent(sep / secv - 1) + " above "
                    + (expected.isPresent() ? "the expected error" : "RMSECV")
                    + ", so new samples are predicted worse");
        }
        if (rpd < GOOD_RPD) {
            return yellow("It is good for screening only (" + ratio + ")");
        }
        if (samples < ENOUGH_SAMPLES) {
            return yellow("It predicts well (" + ratio + "), but " + samples + " samples are too few to be sure");
        }
        if (samples < SAMPLES_PER_TERM * (k + 1)) {
            return yellow("It predicts well (" + ratio + "), but " + k + " components call for "
                    + SAMPLES_PER_TERM * (k + 1) + " samples");
        }
        if (scored.error() > APART * leader.error()) {
            return yellow("It predicts well (" + ratio + "), but another recipe does much better");
        }
        int members = scored.candidate().members().size();
        return new Verdict(
                Grade.GREEN,
                "It predicts well (" + ratio + ")"
                        + (members > 0
                                ? " as "
                                        + (scored.candidate()
                                                        .method()
                                                        .filter(BlendMembers::isBlend)
                                                        .isPresent()
                                                ? "a blend"
                                                : "the mean")
                                        + " of " + Words.count(members, "recipe")
                                : with(figures)));
    }

    private static String with(ModelFigures figures) {
        if (figures.tuning().hasOwnName()) {
            return " with " + figures.tuning().phrase(figures.tuning().chosen());
        }
        return figures.components() > 0 ? " with " + Words.count(figures.components(), "component") : "";
    }

    static String percent(double share) {
        return Math.round(100 * share) + " %";
    }

    /**
     * The likelihood ratio against the mean, bounded for the number of recipes as if they were independent. Samples
     * count half: in cross-validation they predict one another, so a lucky likeness between two pays twice.
     */
    private boolean beatsChance(double error) {
        return samples / 2.0 * Math.log(spread / error) > Math.log(recipes / CHANCE);
    }

    private static Verdict yellow(String reason) {
        return new Verdict(Grade.YELLOW, reason);
    }
}
