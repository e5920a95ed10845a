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

/** Builds the leading recipes as real models, and grades and orders them. */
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

    List<RankedModel> of(List<ScoredRecipe> allScored, Grading grading, Notes notes) {
        List<ScoredRecipe> listed = leading(allScored).stream()
                .filter(scored ->
                        built.computeIfAbsent(scored, this::buildIfPossible).isPresent())
                .toList();
        Precedence precedence = Precedence.among(listed, baseline);
        ScoredRecipe leader = precedence.leader();
        // On rows that no model predicts, the best grade goes to whichever says least. They must not reorder the list.
        boolean uninformative = listed.stream()
                .allMatch(scored -> modelOf(scored)
                        .validation()
                        .filter(set -> !(set.rpd() >= Grading.LEAST_RPD))
                        .isPresent());
        if (uninformative) {
            notes.add("No model explains the differences among the validation rows, so these do not order the list. "
                    + "Check that they are like the calibration samples, and cover the range.");
        }
        Function<ScoredRecipe, Grading.Verdict> verdicts = scored -> grading.of(
                scored, leader, modelOf(scored).figures(), modelOf(scored).validation());
        Grade ceiling = uninformative ? verdicts.apply(leader).grade() : Grade.GREEN;
        boolean unbeaten = allScored.size() > 1
                && listed.stream()
                                .filter(precedence::isProven)
                                .min(ScoredRecipe.BEST_FIRST)
                                .orElseThrow()
                        == baseline;
        Map<ScoredRecipe, RankedModel> entries = new HashMap<>();
        for (ScoredRecipe scored : listed) {
            Grading.Verdict verdict = verdicts.apply(scored);
            String reason = verdict.grade().compareTo(ceiling) < 0
                    ? "The validation rows give no ground to grade it above the first model"
                    : verdict.reason() + (verdict.grade() == Grade.RED ? "" : comparison(scored, precedence, unbeaten));
            Grade earned = precedence
                    .heldBackBy(scored)
                    .map(other -> verdicts.apply(other).grade())
                    .orElse(Grade.GREEN);
            Built model = modelOf(scored);
            entries.put(
                    scored,
                    new RankedModel(
                            setup.planFor(scored),
                            Collections.max(List.of(verdict.grade(), ceiling, earned)),
                            reason + ".",
                            model.figures(),
                            model.validation(),
                            scored.criterion() - baseline.criterion(),
                            scored == baseline,
                            model.agreement()));
        }
        return listed.stream()
                .sorted(Comparator.comparing(
                                (ScoredRecipe scored) -> entries.get(scored).grade())
                        .thenComparing(scored -> !precedence.isProven(scored))
                        .thenComparingDouble(scored -> entries.get(scored).criterion()))
                .map(entries::get)
                .toList();
    }

    private Set<ScoredRecipe> leading(List<ScoredRecipe> allScored) {
        List<ScoredRecipe> sorted =
                ScoredRecipe.singles(allScored).sorted(ScoredRecipe.BEST_FIRST).toList();
        Set<ScoredRecipe> listed = new LinkedHashSet<>(List.of(baseline));
        sorted.stream()
                .filter(scored -> Precedence.mayPass(scored, baseline))
                .findFirst()
                .ifPresent(listed::add);
        Map<Pretreatment, Integer> taken = new HashMap<>();
        sorted.stream()
                .filter(scored -> taken.merge(scored.candidate().pretreatment(), 1, Integer::sum) <= PER_PRETREATMENT)
                .limit(LEADERS)
                .forEach(listed::add);
        // The best of the simple recipes, for those who would give up a little accuracy.
        for (int choices : new int[] {1, 2}) {
            sorted.stream()
                    .filter(scored -> scored.candidate().choices() <= choices)
                    .findFirst()
                    .ifPresent(listed::add);
        }
        allScored.stream().filter(scored -> !scored.candidate().isSingle()).forEach(listed::add);
        return listed;
    }

    private String comparison(ScoredRecipe scored, Precedence precedence, boolean unbeaten) {
        if (scored == baseline) {
            return "; this is " + setup.baselineName() + (unbeaten ? ", and no recipe is clearly better" : "");
        }
        if (!Precedence.mayPass(scored, baseline)) {
            return "; it is not clearly better than " + setup.baselineName();
        }
        if (precedence.yieldsToLeader(scored)) {
            return precedence.leader() == baseline
                    ? "; its lead may be luck, since no single recipe is clearly better than " + setup.baselineName()
                    : "; it is not clearly better than the best single recipe, which is simple";
        }
        if (scored.clearlyBeats(baseline)) {
            return "; in the search it erred " + Grading.percent(1 - scored.error() / baseline.error()) + " less than "
                    + setup.baselineName() + doubt(modelOf(scored));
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

    private Built modelOf(ScoredRecipe scored) {
        return built.get(scored).orElseThrow();
    }

    /** A recipe that passed in the search's folds may still fail in the plan's own. */
    private Optional<Built> buildIfPossible(ScoredRecipe scored) {
        try {
            return Optional.of(build(scored));
        } catch (InputException unsuitable) {
            return Optional.empty();
        }
    }

    private Built build(ScoredRecipe scored) {
        Calibration calibration = SearchSetup.calibrate(setup.data(), setup.planFor(scored), progress);
        return new Built(
                calibration.model().figures(),
                calibration.validation().map(Validation::figures),
                ModelPlots.of(calibration).predictedAgainstReference());
    }
}
