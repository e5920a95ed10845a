package org.specwright.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.plot.Plot;

/** Builds the leading trials as real models, and grades and orders them. */
final class Shortlist {
    private static final int LEADERS = 10;
    private static final int PER_PRETREATMENT = 2;

    private record Built(ModelFigures figures, Optional<Figures> validation, Plot agreement) {}

    private final SearchSetup setup;
    private final ScoredRecipe baseline;
    private final Built toBeat;
    private final Progress progress;
    private final Map<ScoredRecipe, Optional<Built>> built = new HashMap<>();

    Shortlist(SearchSetup setup, ScoredRecipe baseline, Progress progress) {
        this.setup = setup;
        this.baseline = baseline;
        this.progress = progress;
        toBeat = build(baseline);
        built.put(baseline, Optional.of(toBeat));
    }

    List<RankedModel> of(List<ScoredRecipe> trials, Grading grading, Notes notes) {
        List<ScoredRecipe> listed = leading(trials).stream()
                .filter(trial ->
                        built.computeIfAbsent(trial, this::buildIfPossible).isPresent())
                .toList();
        Precedence precedence = Precedence.among(listed, baseline);
        ScoredRecipe leader = precedence.leader();
        // On rows that no model predicts, the best grade goes to whichever says least. They must not reorder the list.
        boolean uninformative = listed.stream()
                .allMatch(trial -> modelOf(trial)
                        .validation()
                        .filter(set -> !(set.rpd() >= Grading.LEAST_RPD))
                        .isPresent());
        if (uninformative) {
            notes.add("No model explains the differences among the validation rows, so these do not order the list. "
                    + "Check that they are like the calibration samples, and cover the range.");
        }
        Function<ScoredRecipe, Grading.Verdict> verdicts = trial -> grading.of(
                trial, leader, modelOf(trial).figures(), modelOf(trial).validation());
        Grade ceiling = uninformative ? verdicts.apply(leader).grade() : Grade.GREEN;
        boolean unbeaten = trials.size() > 1
                && listed.stream()
                                .filter(precedence::isProven)
                                .min(ScoredRecipe.BEST_FIRST)
                                .orElseThrow()
                        == baseline;
        Map<ScoredRecipe, RankedModel> entries = new HashMap<>();
        for (ScoredRecipe trial : listed) {
            Grading.Verdict verdict = verdicts.apply(trial);
            String reason = verdict.grade().compareTo(ceiling) < 0
                    ? "The validation rows give no ground to grade it above the first model"
                    : verdict.reason() + (verdict.grade() == Grade.RED ? "" : comparison(trial, precedence, unbeaten));
            Grade earned = precedence
                    .heldBackBy(trial)
                    .map(other -> verdicts.apply(other).grade())
                    .orElse(Grade.GREEN);
            Built model = modelOf(trial);
            entries.put(
                    trial,
                    new RankedModel(
                            setup.planFor(trial),
                            Collections.max(List.of(verdict.grade(), ceiling, earned)),
                            reason + ".",
                            model.figures(),
                            model.validation(),
                            trial.criterion() - baseline.criterion(),
                            trial == baseline,
                            model.agreement()));
        }
        return listed.stream()
                .sorted(Comparator.comparing(
                                (ScoredRecipe trial) -> entries.get(trial).grade())
                        .thenComparing(trial -> !precedence.isProven(trial))
                        .thenComparingDouble(trial -> entries.get(trial).criterion()))
                .map(entries::get)
                .toList();
    }

    private Set<ScoredRecipe> leading(List<ScoredRecipe> trials) {
        List<ScoredRecipe> sorted =
                ScoredRecipe.singles(trials).sorted(ScoredRecipe.BEST_FIRST).toList();
        Set<ScoredRecipe> listed = new LinkedHashSet<>(List.of(baseline));
        sorted.stream()
                .filter(trial -> Precedence.mayPass(trial, baseline))
                .findFirst()
                .ifPresent(listed::add);
        Map<Pretreatment, Integer> taken = new HashMap<>();
        sorted.stream()
                .filter(trial -> taken.merge(trial.candidate().pretreatment(), 1, Integer::sum) <= PER_PRETREATMENT)
                .limit(LEADERS)
                .forEach(listed::add);
        // The best of the simple recipes, for those who would give up a little accuracy.
        for (int choices : new int[] {1, 2}) {
            sorted.stream()
                    .filter(trial -> trial.candidate().choices() <= choices)
                    .findFirst()
                    .ifPresent(listed::add);
        }
        trials.stream().filter(trial -> !trial.candidate().isSingle()).forEach(listed::add);
        return listed;
    }

    private String comparison(ScoredRecipe trial, Precedence precedence, boolean unbeaten) {
        if (trial == baseline) {
            return "; this is " + setup.baselineName() + (unbeaten ? ", and no recipe is clearly better" : "");
        }
        if (!Precedence.mayPass(trial, baseline)) {
            return "; it is not clearly better than " + setup.baselineName();
        }
        if (precedence.yieldsToLeader(trial)) {
            return precedence.leader() == baseline
                    ? "; its lead may be luck, since no single recipe is clearly better than " + setup.baselineName()
                    : "; it is not clearly better than the best single recipe, which is simple";
        }
        if (trial.clearlyBeats(baseline)) {
            return "; in the search it erred " + Grading.percent(1 - trial.error() / baseline.error()) + " less than "
                    + setup.baselineName() + doubt(modelOf(trial));
        }
        return "; it is simpler than " + setup.baselineName();
    }

    /** The listed figures come from other folds and rows than those of the search, and may speak against it. */
    private String doubt(Built model) {
        boolean bySecv = model.figures().secv() > toBeat.figures().secv();
        boolean bySep = model.validation()
                .flatMap(own -> toBeat.validation().filter(theirs -> own.error() > theirs.error()))
                .isPresent();
        if (bySecv && bySep) {
            return ", but more in its own folds and on the validation rows";
        }
        return bySecv ? ", but more in its own folds" : bySep ? ", but more on the validation rows" : "";
    }

    private Built modelOf(ScoredRecipe trial) {
        return built.get(trial).orElseThrow();
    }

    /** A recipe that passed in the search's folds may still fail in the plan's own. */
    private Optional<Built> buildIfPossible(ScoredRecipe trial) {
        try {
            return Optional.of(build(trial));
        } catch (InputException unsuitable) {
            return Optional.empty();
        }
    }

    private Built build(ScoredRecipe trial) {
        Calibration calibration = SearchSetup.calibrate(setup.data(), setup.planFor(trial), progress);
        return new Built(
                calibration.model().figures(),
                calibration.validation().map(Validation::figures),
                ModelPlots.of(calibration).predictedAgainstReference());
    }
}
