package org.specwright.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.progress.ProgressPart;
import org.specwright.model.history.Origin;
import org.specwright.model.history.Warnings;
import org.specwright.model.plan.Plan;

/**
 * A search as the user has asked for it, from the first model to the expected error of the best.
 *
 * @param options absent to optimise the plan's own model
 * @param singlesOnly whether to list single linear equations only
 */
public record SearchJob(DataSet data, Plan plan, Optional<SearchOptions> options, boolean singlesOnly) {
    /** The shares of the time at which the search, and then its repeats, usually end. */
    private static final double SEARCHED = 0.35;

    private static final double REPEATED = 0.95;

    /** @param best the model that ranks first, complete */
    public record Outcome(ModelRanking ranking, Calibration best) {
        /** The samples that the search left out for their reference value, and those that are suspect in the model. */
        public List<String> suspectReferences() {
            return IntStream.concat(
                            ranking.suspects().stream()
                                    .filter(Suspect::hasWrongReference)
                                    .mapToInt(Suspect::row),
                            Arrays.stream(SuspectReference.rows(best.suspects())))
                    .distinct()
                    .sorted()
                    .mapToObj(best.data().spectra().names()::get)
                    .toList();
        }

        /** All that whoever takes the best model unseen has to be told. */
        public List<Note> notes() {
            Stream<Note> red = Stream.of(ranking.best())
                    .filter(entry -> entry.grade() == Grade.RED)
                    .map(entry -> Note.warning("Even the best model is graded red. " + entry.reason()));
            return Stream.of(ranking.notes().stream(), best.notes().stream(), red, doubt().stream())
                    .flatMap(each -> each)
                    .toList();
        }

        /** Test rows have no say in a grade, so a green one must not stand alone where they speak against the model. */
        public Optional<Note> doubt() {
            return best.test()
                    .filter(set -> ranking.best().grade() == Grade.GREEN)
                    .flatMap(set -> SetAdvice.on(set, "the test rows").stream()
                            .filter(note -> note.is(Warnings.FAILED_CHECK))
                            .findFirst())
                    .map(note -> Note.warning(
                            "The green grade leaves out the test rows, which speak against it. " + note.text()));
        }
    }

    public static SearchJob developing(DataSet data, Plan asked, SearchOptions options) {
        return new SearchJob(data, asked, Optional.of(options), !options.combines());
    }

    public static SearchJob optimising(DataSet data, Plan plan, boolean singlesOnly) {
        return new SearchJob(data, plan, Optional.empty(), singlesOnly);
    }

    /**
     * @param repeats whether to repeat the search in outer folds, without which a picked recipe has no expected error
     * @param listener hears the ranking so far, now and then, and the whole one before the repeats start
     */
    public Outcome run(boolean repeats, Origin origin, Progress progress, Optional<Consumer<ModelRanking>> listener) {
        ModelRanking found = search(plan, new ProgressPart(progress, 0, repeats ? SEARCHED : REPEATED), listener);
        listener.ifPresent(each -> each.accept(found));
        Function<RankedModel, Plan> plans = repeats
                ? SearchAllowance.measure(this, found, new ProgressPart(progress, SEARCHED, REPEATED))::planOf
                : RankedModel::plan;
        Progress last = new ProgressPart(progress, REPEATED, 1);
        Calibration best = Calibration.draft(data, plans.apply(found.best()), origin, progress::isCancelled)
                .completed(true, last);
        last.report(SearchAllowance.TASK, 1);
        return new Outcome(found.checked(plans, best.model().expectedError()), best);
    }

    ModelRanking search(Plan asked, Progress progress, Optional<Consumer<ModelRanking>> listener) {
        ModelRanking found = options.map(given -> Search.develop(data, asked, given, progress, listener))
                .orElseGet(() -> Search.optimise(data, asked, progress, listener));
        return singlesOnly ? found.withoutConsensus() : found;
    }
}
