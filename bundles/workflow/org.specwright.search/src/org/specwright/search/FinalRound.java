package org.specwright.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Memory;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.pipeline.PropertyScale;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.recipe.Call;

/**
 * Tries the other methods once PLS has searched the ranges: on its best recipes, and on the pretreatments of the whole
 * axis that suit a non-linear method. The best are tried on the root of the property too, and all are blended.
 */
final class FinalRound {
    static final int LEAST_SAMPLES = 20;

    /** A recipe costs the cube of the rows, so more than this are thinned out: for all recipes, and for the screening. */
    private static final int MOST_ROWS = 1500;

    private static final int MOST_ROWS_SCREENED = 300;

    private static final int WHOLE_AXES = 8;
    private static final int RANGES = 3;
    private static final int ROOTS = 12;

    /** From so many rows on. Every member is fitted many times over, and on a large set a few do nearly as well. */
    private static final NavigableMap<Integer, Integer> MOST_MEMBERS = new TreeMap<>(Map.of(0, 12, 601, 8, 2001, 4));

    /** Over a narrower range of values, the root is nearly a straight line. */
    private static final double LEAST_SPAN_FOR_ROOT = 2;

    private final SearchSetup setup;
    private final LearningSet all;
    private final Optional<List<int[]>> folds;
    private final Intervals intervals;
    private final Progress progress;
    private final Notes notes;
    private final ContenderScorer scorer;
    private final List<MethodVariant> variants;
    private int tried;

    /** Steps, and the methods to try after them. */
    private record Job(Candidate steps, List<Call> methods, boolean picked) {}

    /** @param folds those that the user has chosen */
    FinalRound(
            SearchSetup setup,
            LearningSet all,
            Optional<List<int[]>> folds,
            Intervals intervals,
            Notes notes,
            Progress progress) {
        this.setup = setup;
        this.all = all;
        this.folds = folds;
        this.intervals = intervals;
        this.notes = notes;
        this.progress = progress;
        scorer = new ContenderScorer(folds.isPresent() ? all : all.draw(MOST_ROWS), folds, notes, progress);
        variants = MethodVariant.all(notes).stream()
                .filter(variant -> all.groups().size() >= variant.samples())
                .toList();
    }

    /** How many recipes it has cross-validated. */
    int tried() {
        return tried;
    }

    /**
     * @param chains the pretreatments that work on these spectra, the best for PLS first
     * @param panel the best recipes of PLS that differ from one another
     * @param linear how the recipes of PLS stand to the model to beat
     * @param reference the values of every row that a model may come to learn from
     */
    List<Standing> run(
            List<Pretreatment> chains,
            List<ScoredRecipe> panel,
            Precedence linear,
            boolean consensusLeads,
            double[] reference) {
        List<Candidate> recipes = interleaved(wholeAxes(chains), ranges(panel));
        List<Job> jobs = new ArrayList<>();
        for (int place = 0; place < recipes.size(); place++) {
            int rank = place;
            Candidate recipe = recipes.get(place);
            jobs.add(new Job(
                    recipe,
                    variants.stream()
                            .filter(variant -> rank < variant.recipes())
                            .map(MethodVariant::call)
                            .toList(),
                    recipe.kept() != intervals.all()));
        }
        List<Contender> others = run(scorer, jobs, "Trying other methods", 0.15, 0.7);
        List<Contender> contenders = new ArrayList<>(
                run(scorer, panel.stream().map(this::again).toList(), "Trying other methods", 0.7, 0.8));
        contenders.addAll(others);
        if (suitsRoot(reference)) {
            contenders.addAll(run(scorer, roots(contenders), "Trying the root of the property", 0.8, 0.95));
        }
        progress.report("Blending the best recipes", 0.95);
        Optional<Contender> baseline = twin(linear.baseline());
        Optional<Contender> leader = linear.leader() == linear.baseline() ? baseline : twin(linear.leader());
        if (baseline.isEmpty() || leader.isEmpty() || contenders.isEmpty()) {
            return List.of();
        }
        return new Finalists(setup, scorer, linear, baseline.get(), leader.get(), consensusLeads)
                .of(contenders, intervals, MOST_MEMBERS.floorEntry(all.count()).getValue());
    }

    /** No two start with the same step, since those would err alike. */
    private List<Candidate> wholeAxes(List<Pretreatment> chains) {
        List<Candidate> candidates = chains.stream()
                .filter(Pretreatment::learnsNothing)
                .map(chain -> Candidate.of(setup.leading(), chain, intervals, intervals.all()))
                .toList();
        Optional<Call> screening = variants.stream()
                .filter(MethodVariant::screens)
                .map(MethodVariant::call)
                .findFirst();
        if (screening.isPresent()) {
            ContenderScorer quick = folds.isPresent()
                    ? scorer
                    : new ContenderScorer(all.draw(MOST_ROWS_SCREENED), folds, notes, progress);
            candidates = run(
                            quick,
                            candidates.stream()
                                    .map(each -> new Job(each, List.of(screening.get()), false))
                                    .toList(),
                            "Trying pretreatments for other methods",
                            0,
                            0.15)
                    .stream()
                    .sorted(Comparator.comparingDouble(each -> quick.error(each.errors())))
                    .map(each ->
                            Candidate.of(setup.leading(), each.candidate().pretreatment(), intervals, intervals.all()))
                    .toList();
        }
        Set<List<Call>> starts = new HashSet<>();
        return candidates.stream()
                .filter(each ->
                        starts.add(each.pretreatment().chain().stream().limit(1).toList()))
                .limit(WHOLE_AXES)
                .toList();
    }

    /** Without steps that learn, which would rule out the short cuts. */
    private List<Candidate> ranges(List<ScoredRecipe> panel) {
        return panel.stream()
                .map(ScoredRecipe::candidate)
                .filter(each -> each.kept() != intervals.all())
                .map(each -> Candidate.of(
                        setup.leading(),
                        Pretreatment.unscaled(each.pretreatment().chain()),
                        intervals,
                        each.kept()))
                .filter(each -> each.pretreatment().learnsNothing())
                .limit(RANGES)
                .toList();
    }

    private static List<Candidate> interleaved(List<Candidate> one, List<Candidate> other) {
        return IntStream.range(0, Math.max(one.size(), other.size()))
                .boxed()
                .flatMap(place -> Stream.of(one, other)
                        .filter(list -> place < list.size())
                        .map(list -> list.get(place)))
                .toList();
    }

    private Job again(ScoredRecipe scored) {
        return new Job(
                scored.candidate(), List.of(setup.planFor(scored).recipe().method()), true);
    }

    /** A recipe of the earlier rounds in the folds of this one, so that it can be compared sample by sample. */
    private Optional<Contender> twin(ScoredRecipe scored) {
        Job job = again(scored);
        InstalledMethod method = new InstalledMethod(job.methods().get(0));
        Call settled = method.callFor(method.tuning().value(scored.place() - 1));
        return scorer.run(job.steps(), List.of(settled), job.picked()).stream().findFirst();
    }

    private boolean suitsRoot(double[] reference) {
        DoubleSummaryStatistics range = Arrays.stream(all.reference()).summaryStatistics();
        return Arrays.stream(reference).allMatch(PropertyScale.SQRT::holds)
                && range.getMax() > LEAST_SPAN_FOR_ROOT * range.getMin();
    }

    private List<Job> roots(List<Contender> contenders) {
        int samples = scorer.rows().groups().size();
        Map<List<Object>, Job> jobs = new LinkedHashMap<>();
        contenders.stream()
                .sorted(Comparator.comparingDouble(each -> scorer.error(each.fairErrors(samples))))
                .limit(ROOTS)
                .forEach(each -> PropertyScale.SQRT
                        .setIn(each.asked())
                        .ifPresent(method -> jobs.computeIfAbsent(
                                        List.of(each.candidate().steps(), each.picked()),
                                        key -> new Job(each.candidate(), new ArrayList<>(), each.picked()))
                                .methods()
                                .add(method)));
        return List.copyOf(jobs.values());
    }

    private List<Contender> run(ContenderScorer by, List<Job> jobs, String task, double from, double to) {
        Runnable done = new ProgressPart(progress, from, to).counting(task, jobs.size());
        List<Contender> found = Memory.fitEach(jobs, by.rows().spectra().values(), job -> {
                    List<Contender> own = by.run(job.steps(), job.methods(), job.picked());
                    done.run();
                    return own;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        tried += found.size();
        return found;
    }
}
