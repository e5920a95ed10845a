package org.specwright.modelling.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.plot.Plot;
import org.specwright.core.recipe.Call;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.Figures;
import org.specwright.modelling.ModelFigures;
import org.specwright.modelling.ModelPlots;
import org.specwright.modelling.Validation;

/** Builds the leading trials as real models, and grades and orders them. */
final class Shortlist {
    private static final int LEADERS = 10;
    private static final int PER_PRETREATMENT = 2;

    private record Built(ModelFigures figures, Optional<Figures> validation, Plot agreement) {}

    /** @param proven whether it may go before the model to beat */
    private record Placed(Entry entry, boolean proven) {}

    private final Setup setup;
    private final Trial baseline;
    private final Built toBeat;
    private final Progress progress;
    private final Map<List<Call>, Optional<Built>> built = new HashMap<>();

    Shortlist(Setup setup, Trial baseline, Progress progress) {
        this.setup = setup;
        this.baseline = baseline;
        this.progress = progress;
        toBeat = build(baseline);
        built.put(baseline.candidate().steps(), Optional.of(toBeat));
    }

    List<Entry> of(List<Trial> trials, Grading grading) {
        List<Trial> sorted = trials.stream().sorted(Trial.BEST_FIRST).toList();
        Trial leader = sorted.stream().filter(this::isProven).findFirst().orElse(baseline);
        Set<Trial> listed = new LinkedHashSet<>(List.of(baseline, leader));
        Map<List<Call>, Integer> taken = new HashMap<>();
        sorted.stream()
                .filter(trial -> taken.merge(trial.candidate().chain(), 1, Integer::sum) <= PER_PRETREATMENT)
                .limit(LEADERS)
                .forEach(listed::add);
        // The best of the simple recipes, for those who would give up a little accuracy.
        for (int choices : new int[] {1, 2}) {
            sorted.stream()
                    .filter(trial -> trial.candidate().choices() <= choices)
                    .findFirst()
                    .ifPresent(listed::add);
        }
        Grade ceiling = place(baseline, leader, grading, Grade.GREEN)
                .orElseThrow()
                .entry()
                .grade();
        return listed.stream()
                .flatMap(trial -> place(trial, leader, grading, ceiling).stream())
                .sorted(Comparator.comparing((Placed placed) -> placed.entry().grade())
                        .thenComparing(placed -> !placed.proven())
                        .thenComparingDouble(placed -> placed.entry().criterion()))
                .map(Placed::entry)
                .toList();
    }

    /** The burden of proof lies on the more complex recipe. */
    private boolean isProven(Trial trial) {
        return trial == baseline
                || trial.candidate().choices() < baseline.candidate().choices()
                || trial.clearlyBeats(baseline);
    }

    /** @param ceiling the best grade for a recipe that is not proven */
    private Optional<Placed> place(Trial trial, Trial leader, Grading grading, Grade ceiling) {
        return built.computeIfAbsent(trial.candidate().steps(), key -> buildIfPossible(trial))
                .map(model -> {
                    Grading.Verdict verdict = grading.of(trial, leader, model.figures(), model.validation());
                    boolean proven = isProven(trial);
                    Grade grade = proven || verdict.grade().compareTo(ceiling) >= 0 ? verdict.grade() : ceiling;
                    return new Placed(
                            new Entry(
                                    setup.planFor(trial),
                                    grade,
                                    verdict.reason() + (verdict.grade() == Grade.RED ? "" : comparison(trial, leader))
                                            + ".",
                                    model.figures(),
                                    model.validation(),
                                    trial.criterion() - baseline.criterion() + onValidationRows(model),
                                    trial == baseline,
                                    model.agreement()),
                            proven);
                });
    }

    /** The criterion's term for the error, on the samples that the search has not seen. They tell near equals apart. */
    private double onValidationRows(Built model) {
        double samplesPerRow =
                (double) baseline.losses().length / toBeat.figures().count();
        return model.validation()
                .flatMap(own -> toBeat.validation()
                        .map(theirs -> 2 * samplesPerRow * own.count() * Math.log(own.error() / theirs.error())))
                .filter(Double::isFinite)
                .orElse(0.0);
    }

    private String comparison(Trial trial, Trial leader) {
        if (trial == baseline) {
            return "; this is " + setup.baselineName()
                    + (leader == baseline ? ", and no recipe is clearly better" : "");
        }
        if (trial.clearlyBeats(baseline)) {
            return "; in the search it erred " + Grading.percent(1 - trial.error() / baseline.error()) + " less than "
                    + setup.baselineName();
        }
        return (isProven(trial) ? "; it is simpler than " : "; it is not clearly better than ") + setup.baselineName();
    }

    /** A recipe that passed in the search's folds may still fail in the plan's own. */
    private Optional<Built> buildIfPossible(Trial trial) {
        try {
            return Optional.of(build(trial));
        } catch (InputException unsuitable) {
            return Optional.empty();
        }
    }

    private Built build(Trial trial) {
        Calibration calibration = Setup.calibrate(setup.data(), setup.planFor(trial), progress);
        return new Built(
                calibration.model().figures(),
                calibration.validation().map(Validation::figures),
                ModelPlots.of(calibration).predictedAgainstReference());
    }
}
