package org.specwright.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.ReplicateCheck;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.Wording;
import org.specwright.core.spi.Samples;
import org.specwright.core.treatment.Treated;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/**
 * Searches pretreatments, ranges and the tuned setting in four rounds: every pretreatment on the whole axis, then on windows of
 * it, then the best recipes with their variables scaled, and then the ranges of the best few in finer steps. It averages the best into a consensus, and
 * last hands them to the {@link FinalRound}. The outcome depends on neither threads nor time.
 */
public final class Search {
    private static final String SCREENING = "Looking for outliers";
    private static final String FIRST_ROUND = "Trying pretreatments";
    private static final int SCALED = 30;
    private static final int REFINED = 4;
    private static final int REFINING_FROM = 50;
    private static final int MOST_PASSES = 6;

    /** Pretreatments that are slow to cross-validate go on to the windows only from these first places. */
    private static final int SLOW_ONES = 6;

    /** From so many multiplications in XXᵀ or XᵀX, every pretreatment is slow. */
    private static final double LARGE = 5e8;

    /** The shares of the usual time at which the stages end. Building the listed models takes the rest. */
    private static final double SCREENED = 0.1;

    private static final double RANGES_SEARCHED = 0.5;
    private static final double FINAL_ROUND_DONE = 0.8;

    private static final long BETWEEN_RANKINGS_NANOS = 2_000_000_000L;

    private final SearchSetup setup;
    private final Progress whole;

    /** That of the rounds with one method. */
    private final Progress progress;

    private final Optional<Consumer<ModelRanking>> listener;
    private final RecipeScorer scorer;
    private final Spectra spectra;
    private final Intervals intervals;
    private final Shortlist shortlist;
    private final int samples;
    private final double spread;
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Set<List<Call>> tried = new HashSet<>();
    private final List<ScoredRecipe> allScored = new ArrayList<>();
    private final LearningSet calibration;
    private final Optional<List<int[]>> chosenFolds;
    private final double[] learnable;
    private List<Standing> finalists = List.of();
    private int finalRecipes;
    private long lastRanking;

    /** Either a scored recipe, or why there is none. */
    private record Outcome(Optional<ScoredRecipe> scored, Optional<Note> note) {}

    private Search(SearchSetup setup, Progress progress, Optional<Consumer<ModelRanking>> listener) {
        this.setup = setup;
        whole = progress;
        this.progress =
                new ProgressPart(progress, SCREENED, setup.offersOtherMethods() ? RANGES_SEARCHED : FINAL_ROUND_DONE);
        this.listener = listener;
        Progress quiet = progress::isCancelled;
        Recipe recipe = setup.plan().recipe();
        Calibration start = SearchSetup.calibrate(setup.data(), setup.plan(), quiet);
        Samples rows = SearchSetup.samples(start);
        double[] reference = Vectors.select(start.reference(), start.rows());

        calibration = LearningSet.of(rows, recipe.property())
                .with(setup.data().spectra().select(start.rows()));
        chosenFolds = setup.chosenFolds(rows).map(folds -> folds.repeats().get(0));
        learnable = DoubleStream.concat(
                        Arrays.stream(reference),
                        start.validation().stream().flatMapToDouble(set -> Arrays.stream(set.reference())))
                .toArray();
        samples = rows.groups().size();
        spread = Vectors.deviation(reference);
        scorer = new RecipeScorer(calibration, setup.folds(rows), setup.method(), progress);
        spectra = scorer.after(setup.leading());
        intervals = Intervals.of(spectra.axis());
        start.notes().stream().filter(note -> note.is(ReplicateCheck.PARTED)).forEach(notes::add);
        ScoredRecipe baseline = scorer.run(setup.baseline(intervals));
        if (baseline.candidate().isSingle()) {
            tried.add(spelt(recipe.steps()));
        }
        allScored.add(baseline);
        shortlist = new Shortlist(setup, baseline, quiet);
    }

    /**
     * Develops a model from nothing: outliers, split and search.
     *
     * @param asked gives the property, the replicate groups, and steps that every recipe is to start with
     * @param listener hears the ranking so far, now and then, on the calling thread
     */
    public static ModelRanking develop(
            DataSet data,
            Plan asked,
            SearchOptions options,
            Progress progress,
            Optional<Consumer<ModelRanking>> listener) {
        if (options.asksForBlend()) {
            return develop(data, asked, options.withAnyMethod(), progress, listener)
                    .onlyBlend();
        }
        progress.report(SCREENING, 0);
        if (options.combines() && options.method().isEmpty()) {
            progress.adviseIfLong(
                    Note.of("A search for one linear equation is quicker.").settledBy(Remedy.Choice.ONE_EQUATION));
        }
        listener.ifPresent(each -> each.accept(firstModel(data, asked, options, progress)));
        return new Search(SearchSetup.forNewModel(data, asked, options, progress::isCancelled), progress, listener)
                .run();
    }

    /** The model to beat on all calibration rows, which is there long before the search ends. */
    public static ModelRanking firstModel(DataSet data, Plan asked, SearchOptions options, Progress progress) {
        Progress quiet = progress::isCancelled;
        return new Search(
                        SearchSetup.forFirstModel(
                                data, asked, options.asksForBlend() ? options.withAnyMethod() : options, quiet),
                        quiet,
                        Optional.empty())
                .ranking(quiet);
    }

    /** Searches only the pretreatment and ranges of a model. Its roles, method and all else stay as they are. */
    public static ModelRanking optimise(
            DataSet data, Plan plan, Progress progress, Optional<Consumer<ModelRanking>> listener) {
        return new Search(SearchSetup.forExistingModel(data, plan), progress, listener).run();
    }

    private ModelRanking run() {
        SearchSetup.requireMemory(spectra.count(), spectra.axis().size());
        publish();
        progress.report(FIRST_ROUND, 0.02);
        Variants variants = Variants.of(spectra, Notes.to(notes::add));
        List<Pretreatment> chains = variants.chains();
        attempt(chains.stream().map(chain -> candidate(chain, intervals.all())).toList(), FIRST_ROUND, 0.1);
        publish();
        List<Pretreatment> windowed = worthWindows(variants);
        for (int i = 0; i < windowed.size(); i++) {
            Pretreatment chain = windowed.get(i);
            attempt(
                    intervals.windows().mapToObj(kept -> candidate(chain, kept)).toList(),
                    "Trying ranges",
                    0.1 + 0.7 * (i + 1) / windowed.size());
        }
        scale(variants);
        if (samples >= REFINING_FROM) {
            List<Pretreatment> best = bestOf(variants)
                    .map(Candidate::pretreatment)
                    .distinct()
                    .limit(REFINED)
                    .toList();
            for (int i = 0; i < best.size(); i++) {
                refine(best.get(i), 0.8 + 0.15 * i / best.size());
            }
        }
        if (setup.offersConsensus()) {
            average();
        }
        if (setup.offersOtherMethods() && samples >= FinalRound.LEAST_SAMPLES) {
            publish();
            tryOtherMethods(variants);
        }
        ModelRanking ranking = ranking(new ProgressPart(whole, FINAL_ROUND_DONE, 1));
        whole.report(Shortlist.TASK, 1);
        return ranking;
    }

    private void tryOtherMethods(Variants variants) {
        // Threads add these in any order.
        Set<String> remarks = Collections.synchronizedSet(new TreeSet<>());
        FinalRound round = new FinalRound(
                setup,
                calibration,
                chosenFolds,
                intervals,
                remarks::add,
                new ProgressPart(whole, RANGES_SEARCHED, FINAL_ROUND_DONE));
        Precedence linear = Precedence.among(allScored, shortlist.baseline());
        finalists = round.run(
                bestOf(variants)
                        .filter(each -> each.kept() == intervals.all())
                        .map(Candidate::pretreatment)
                        .distinct()
                        .toList(),
                ConsensusMembers.from(singlesBestFirst().toList()),
                linear,
                allScored.stream()
                        .anyMatch(scored -> scored != linear.baseline()
                                && !scored.candidate().isSingle()
                                && linear.isProven(scored)
                                && scored.criterion() < linear.leader().criterion()),
                learnable);
        finalRecipes = round.tried();
        remarks.forEach(remark -> notes.add(Note.of(remark)));
    }

    /** In the order of the chains, in which treated spectra are best shared. */
    private List<Pretreatment> worthWindows(Variants variants) {
        List<Pretreatment> working =
                bestOf(variants).map(Candidate::pretreatment).toList();
        double points = spectra.axis().size();
        boolean large = scorer.isSlow() || spectra.count() * points * Math.min(spectra.count(), points) > LARGE;
        return variants.chains().stream()
                .filter(working::contains)
                .filter(each -> each.size() == 0 || working.indexOf(each) < SLOW_ONES || !large && each.learnsNothing())
                .toList();
    }

    /** Best first. A model that is being optimised may have steps that the search cannot vary, and is then left out. */
    private Stream<Candidate> bestOf(Variants variants) {
        return singlesBestFirst()
                .map(ScoredRecipe::candidate)
                .filter(each -> variants.chains()
                        .contains(Pretreatment.unscaled(each.pretreatment().chain())));
    }

    private Stream<ScoredRecipe> singlesBestFirst() {
        return ScoredRecipe.singles(allScored).sorted(ScoredRecipe.BEST_FIRST);
    }

    /** Scaling learns in every fold, which is slow, and the best recipes gain nearly all that it has to give. */
    private void scale(Variants variants) {
        attempt(
                bestOf(variants)
                        .limit(SCALED)
                        .flatMap(best -> variants.scalings().stream()
                                .map(step -> candidate(best.pretreatment().scaledBy(step), best.kept())))
                        .toList(),
                "Trying scaled variables",
                0.8);
    }

    /** Goes downhill, by one interval or part at a time. */
    private void refine(Pretreatment pretreatment, double fraction) {
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            ScoredRecipe best = ScoredRecipe.singles(allScored)
                    .filter(scored -> scored.candidate().pretreatment().equals(pretreatment))
                    .min(ScoredRecipe.BEST_FIRST)
                    .orElseThrow();
            attempt(
                    intervals
                            .neighbours(best.candidate().kept())
                            .mapToObj(kept -> candidate(pretreatment, kept))
                            .toList(),
                    "Refining ranges",
                    fraction);
        }
    }

    private void average() {
        progress.report("Averaging the best recipes", 0.95);
        List<ScoredRecipe> panel = ConsensusMembers.from(singlesBestFirst().toList());
        Candidate consensus = Candidate.combining(
                setup.leading(),
                intervals,
                ConsensusMembers.call(panel.stream().map(setup::memberFor).toList()));
        if (panel.size() > 1
                && !consensus.members().equals(setup.baseline(intervals).members())) {
            Outcome outcome = attempt(consensus);
            outcome.scored().map(scored -> scored.noLuckierThan(panel.get(0))).ifPresent(allScored::add);
            outcome.note().ifPresent(notes::add);
        }
    }

    private Candidate candidate(Pretreatment pretreatment, int kept) {
        return Candidate.of(setup.leading(), pretreatment, intervals, kept);
    }

    private void attempt(List<Candidate> candidates, String task, double fraction) {
        List<Candidate> untried = candidates.stream()
                .filter(each -> tried.add(spelt(each.steps())))
                .toList();
        for (Outcome outcome : Memory.fitEach(untried, spectra.values(), this::attempt)) {
            outcome.scored().ifPresent(allScored::add);
            outcome.note().ifPresent(notes::add);
        }
        progress.report(task, fraction);
        if (System.nanoTime() - lastRanking > BETWEEN_RANKINGS_NANOS) {
            publish();
        }
    }

    private Outcome attempt(Candidate candidate) {
        progress.checkCancelled();
        try {
            return new Outcome(Optional.of(scorer.run(candidate)), Optional.empty());
        } catch (InputException unsuitable) {
            // A window that is too wide for the axis is nothing to speak of; a spectrum that bars a whole step is.
            Note why = unsuitable.note();
            List<Call> chain = candidate.pretreatment().chain();
            boolean telling = candidate.choices() == 1 && chain.size() == 1 && why.is(Treated.UNTREATABLE);
            return new Outcome(
                    Optional.empty(),
                    Optional.of(Note.of("Recipes with " + Wording.of(ExtensionPoint.PREPROCESSORS, chain)
                                    + " were skipped. " + why.text()))
                            .filter(note -> telling));
        } catch (PluginException broken) {
            return new Outcome(
                    Optional.empty(), Optional.of(Note.of("Some recipes were skipped. " + broken.getMessage())));
        }
    }

    /** With every setting spelt out, so that one recipe is not listed in two spellings. */
    private static List<Call> spelt(List<Call> steps) {
        return steps.stream()
                .map(step ->
                        Registry.configure(ExtensionPoint.PREPROCESSORS, step).call())
                .toList();
    }

    private void publish() {
        listener.ifPresent(each -> each.accept(ranking(whole::isCancelled)));
        lastRanking = System.nanoTime();
    }

    private ModelRanking ranking(Progress building) {
        int recipes = allScored.size() + finalRecipes;
        Grading grading =
                new Grading(samples, spread, recipes, notes.stream().anyMatch(note -> note.is(ReplicateCheck.PARTED)));
        List<Note> all = new ArrayList<>(notes);
        setup.suspects().stream()
                .filter(Suspect::leftOut)
                .forEach(suspect -> all.add(Note.of("The sample " + suspect.sample() + " (row " + (suspect.row() + 1)
                        + ") is left out: " + suspect.reason() + ".")));
        all.addAll(setup.notes());
        List<RankedModel> entries = shortlist.of(allScored, finalists, grading, Notes.to(all::add), building);
        if (!entries.get(0).baseline() && entries.get(0).validation().isEmpty()) {
            all.add(Note.warning(
                            "The rows that give RMSECV also picked the recipes, so it is optimistic, and prediction intervals"
                                    + " may be too narrow. Validate the model on other samples.")
                    .as(ModelRanking.UNCHECKED));
        }

        return new ModelRanking(
                        entries,
                        recipes,
                        setup.suspects(),
                        List.copyOf(all),
                        setup.baselineName(),
                        OptionalDouble.empty())
                .graded();
    }
}
