package org.specwright.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.plan.Plan;
import org.specwright.plot.Plot;

/** Builds the leading recipes as real models, and grades and orders them. */
final class Shortlist {
    static final String TASK = "Building the best models";

    private static final int LEADERS = 10;
    private static final int PER_PRETREATMENT = 2;

    private record Built(
            ModelFigures figures,
            Optional<Figures> validation,
            Optional<String> systematicError,
            boolean linear,
            Plot agreement) {
        double largestError() {
            return Math.max(
                    figures.crossValidation().map(Figures::error).orElse(0.0),
                    validation.map(Figures::error).orElse(0.0));
        }
    }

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

    ScoredRecipe baseline() {
        return baseline;
    }

    /** @param finalists those of the final round, if it has run */
    List<RankedModel> of(
            List<ScoredRecipe> allScored, List<Standing> finalists, Grading grading, Notes notes, Progress building) {
        List<ScoredRecipe> wanted = Stream.concat(
                        leading(allScored).stream(), finalists.stream().map(Standing::scored))
                .toList();
        buildAll(wanted, building);
        List<ScoredRecipe> linear = leading(allScored).stream()
                .filter(scored -> built.get(scored).isPresent())
                .toList();
        Precedence precedence = Precedence.among(linear, baseline);
        List<Standing> others = finalists.stream()
                .filter(each -> built.get(each.scored()).isPresent())
                .toList();
        boolean unbeaten = allScored.size() > 1
                && others.stream().allMatch(each -> each.heldBackBy().isPresent())
                && linear.stream()
                                .filter(precedence::isProven)
                                .min(ScoredRecipe.BEST_FIRST)
                                .orElseThrow()
                        == baseline;
        List<Standing> listed = Stream.concat(
                        linear.stream().map(scored -> precedence.standing(scored, setup.baselineName(), unbeaten)),
                        others.stream())
                .toList();
        // On rows that no model predicts, the best grade goes to whichever says least. They must not reorder the list.
        boolean uninformative = listed.stream()
                .allMatch(each -> modelOf(each.scored())
                        .validation()
                        .filter(set -> !(set.rpd() >= Grading.LEAST_RPD))
                        .isPresent());
        if (uninformative) {
            notes.add("No model explains the differences among the validation rows, so these do not order the list. "
                    + "Check that they are like the calibration samples, and cover the range.");
        }
        ScoredRecipe leader = precedence.leader();
        Optional<ScoredRecipe> preferred = others.stream()
                .filter(Standing::preferred)
                .map(Standing::scored)
                .findFirst();
        BiFunction<ScoredRecipe, OptionalDouble, Grading.Verdict> byError = (scored, expected) -> grading.of(
                scored,
                linear.contains(scored) ? leader : preferred.orElse(scored),
                modelOf(scored).figures(),
                modelOf(scored).validation(),
                expected);
        Function<ScoredRecipe, Grading.Verdict> verdicts = scored -> byError.apply(scored, OptionalDouble.empty());
        Grade ceiling = uninformative ? verdicts.apply(preferred.orElse(leader)).grade() : Grade.GREEN;
        Map<Standing, RankedModel> entries = new HashMap<>();
        for (Standing standing : listed) {
            ScoredRecipe scored = standing.scored();
            Built model = modelOf(scored);

            // A grade also weighs RMSEP against RMSECV, which must not put a model before one that errs as little.
            Grade outdone = preferred
                    .filter(blend -> modelOf(blend).largestError() <= Grading.APART * model.largestError())
                    .map(blend -> verdicts.apply(blend).grade())
                    .orElse(Grade.GREEN);
            Grade earned = standing.heldBackBy()
                    .filter(linear::contains)
                    .map(other -> verdicts.apply(other).grade())
                    .orElse(Grade.GREEN);
            Function<Grading.Verdict, Grading.Verdict> inTheList = own -> new Grading.Verdict(
                    Collections.max(List.of(own.grade(), ceiling, outdone, earned)),
                    reason(standing, own, ceiling, outdone) + ".");
            Grading.Verdict verdict = inTheList.apply(verdicts.apply(scored));
            Plan plan = setup.planFor(scored);
            entries.put(
                    standing,
                    new RankedModel(
                            scored == baseline ? plan : plan.withAllowance(OptionalDouble.of(Double.NaN)),
                            verdict.grade(),
                            verdict.reason(),
                            model.figures(),
                            model.validation(),
                            standing.criterion(),
                            scored == baseline,
                            model.linear(),
                            model.agreement(),
                            standing.tier(),
                            expected -> inTheList.apply(
                                    byError.apply(scored, expected).despite(model.systematicError()))));
        }
        return listed.stream()
                .sorted(Comparator.comparing(
                                (Standing each) -> entries.get(each).grade())
                        .thenComparing(Standing::tier)
                        .thenComparingDouble(Standing::criterion))
                .map(entries::get)
                .toList();
    }

    private String reason(Standing standing, Grading.Verdict verdict, Grade ceiling, Grade outdone) {
        if (verdict.grade().compareTo(ceiling) < 0) {
            return "The validation rows give no ground to grade it above the first model";
        }
        if (verdict.grade().compareTo(outdone) < 0) {
            return "It does not err clearly less than the blend, so it is not graded above it";
        }
        return verdict.grade() == Grade.RED
                ? verdict.reason()
                : verdict.reason() + "; " + standing.comparison()
                        + (standing.claimsLead() ? doubt(modelOf(standing.scored())) : "");
    }

    /** A model takes about as long as it has members. */
    private void buildAll(List<ScoredRecipe> wanted, Progress building) {
        List<ScoredRecipe> lacking =
                wanted.stream().filter(scored -> !built.containsKey(scored)).toList();
        ToIntFunction<ScoredRecipe> size =
                scored -> Math.max(1, scored.candidate().members().size());
        double total = lacking.stream().mapToInt(size).sum();
        int done = 0;
        for (ScoredRecipe scored : lacking) {
            building.report(TASK, done / total);
            built.put(scored, buildIfPossible(scored));
            done += size.applyAsInt(scored);
        }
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
                calibration.validation().flatMap(Grading::systematicError),
                calibration.model().equation().coefficients().isPresent(),
                ModelPlots.of(calibration).predictedAgainstReference());
    }
}
