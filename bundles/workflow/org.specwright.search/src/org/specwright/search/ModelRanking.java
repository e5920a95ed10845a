package org.specwright.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.figures.Figures;
import org.specwright.model.plan.Plan;

/**
 * The best models of a search, finished or not.
 *
 * @param entries one or more, best first
 * @param recipes how many pretreatments and ranges were cross-validated, each with every value of the tuned setting
 * @param notes what was left out or skipped
 * @param baseline what the model to beat is called
 * @param expectedError that of the first model, once the search has been repeated in outer folds
 */
public record ModelRanking(
        List<RankedModel> entries,
        int recipes,
        List<Suspect> suspects,
        List<Note> notes,
        String baseline,
        OptionalDouble expectedError) {
    /** That of the warning that stands until the search has been repeated. */
    static final Note.Kind UNCHECKED = new Note.Kind("unchecked-search");

    /** The headings of {@link #cells}. */
    public List<String> columns() {
        return Stream.of(List.of("Rank", "Grade"), complexities(), List.of("RMSECV", "R²CV", "RMSEP", "Criterion"))
                .flatMap(List::stream)
                .toList();
    }

    /** Those of the method that was searched. Another method's setting stands among its steps. */
    private List<String> complexities() {
        boolean withBaseline = entries.stream().anyMatch(RankedModel::baseline);
        return entries.stream()
                .filter(entry -> entry.baseline() || !withBaseline)
                .flatMap(entry -> entry.figures().complexity().keySet().stream())
                .distinct()
                .toList();
    }

    public RankedModel best() {
        return entries.get(0);
    }

    /** For those who need a single linear equation. A search with one method keeps that method's single recipes. */
    public ModelRanking withoutConsensus() {
        boolean anyLinear = bestLinear().isPresent();
        List<RankedModel> singles = entries.stream()
                .filter(entry -> anyLinear ? entry.linear() : entry.members().isEmpty())
                .toList();
        if (singles.isEmpty()) {
            throw new InputException("No single recipe could be fitted to these spectra.");
        }
        return keeping(singles);
    }

    ModelRanking onlyBlend() {
        List<RankedModel> blends = entries.stream()
                .filter(entry -> BlendMembers.isBlend(entry.plan().recipe().method()))
                .toList();
        if (blends.isEmpty()) {
            throw new InputException("The search found no blend. That takes at least " + FinalRound.LEAST_SAMPLES
                    + " samples, and more than one recipe that predicts well. Name another method, or none.");
        }
        return keeping(blends);
    }

    private ModelRanking keeping(List<RankedModel> some) {
        return new ModelRanking(some, recipes, suspects, notes, baseline, OptionalDouble.empty());
    }

    /** Graded by all that is known without an expected error. */
    ModelRanking graded() {
        return keeping(graded(RankedModel::plan, entry -> OptionalDouble.empty()));
    }

    /**
     * Graded by the expected errors. That of a later entry is its RMSECV times its allowance.
     *
     * @param plans gives each entry's plan with its allowance
     */
    ModelRanking checked(Function<RankedModel, Plan> plans, OptionalDouble ofFirst) {
        return new ModelRanking(
                graded(
                        plans,
                        entry -> entry == best()
                                ? ofFirst
                                : DoubleStream.of(entry.figures().secv()
                                                * plans.apply(entry).allowance().orElse(1))
                                        .filter(Double::isFinite)
                                        .findFirst()),
                recipes,
                suspects,
                notes.stream()
                        .filter(note -> ofFirst.isEmpty() || !note.is(UNCHECKED))
                        .toList(),
                baseline,
                ofFirst);
    }

    /** The order stays, since to choose by this evidence would spoil it. So no grade may be better than the one before. */
    private List<RankedModel> graded(
            Function<RankedModel, Plan> plans, Function<RankedModel, OptionalDouble> expected) {
        List<RankedModel> graded = new ArrayList<>();
        Grade before = Grade.GREEN;
        for (RankedModel entry : entries) {
            Grading.Verdict own = entry.grounds().verdict(expected.apply(entry));
            Grading.Verdict verdict = own.grade().compareTo(before) >= 0
                    ? own
                    : new Grading.Verdict(
                            before, "The search preferred the models before it, so it is not graded above them.");
            graded.add(entry.with(plans.apply(entry), verdict));
            before = verdict.grade();
        }
        return graded;
    }

    /** The place, from 0, of the first single linear equation. */
    public OptionalInt bestLinear() {
        return IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).linear())
                .findFirst();
    }

    /** What the first model gains over the best single linear equation; absent if it is that one. */
    public Optional<String> gain() {
        return bestLinear().stream()
                .filter(index -> index > 0)
                .mapToObj(index -> {
                    RankedModel line = entries.get(index);
                    List<String> figures = Stream.of(
                                    change(
                                            "RMSECV",
                                            best().figures().secv(),
                                            line.figures().secv()),
                                    change("RMSEP", best().sep(), line.sep()))
                            .flatMap(Optional::stream)
                            .toList();
                    return "The best single linear equation has rank " + (index + 1) + "."
                            + (figures.isEmpty()
                                    ? ""
                                    : " Against it, the first model's " + String.join(", and its ", figures) + ".");
                })
                .findFirst();
    }

    private static Optional<String> change(String figure, double own, double theirs) {
        return Optional.of(own / theirs)
                .filter(Double::isFinite)
                .map(ratio ->
                        figure + " is " + Grading.percent(Math.abs(1 - ratio)) + (ratio <= 1 ? " lower (" : " higher (")
                                + Numbers.figure(own) + " against " + Numbers.figure(theirs) + ")");
    }

    /** The figures of one entry, counted from 0, as people read them. */
    public List<String> cells(int index) {
        RankedModel entry = entries.get(index);
        return Stream.of(
                        List.of(Integer.toString(index + 1), Words.of(entry.grade())),
                        complexities().stream()
                                .map(heading -> entry.figures().complexity().getOrDefault(heading, "–"))
                                .toList(),
                        List.of(
                                Numbers.figure(entry.figures().secv()),
                                Numbers.figure(entry.figures()
                                        .crossValidation()
                                        .map(Figures::explained)
                                        .orElse(Double.NaN)),
                                Numbers.figure(entry.sep()),
                                Long.toString(Math.round(entry.criterion()))))
                .flatMap(List::stream)
                .toList();
    }

    /** What the search did, in a few sentences. */
    public String summary() {
        long leftOut = suspects.stream().filter(Suspect::leftOut).count();
        return Words.count(recipes, "recipe") + " compared on "
                + Words.count(best().figures().count(), "calibration row")
                + best().validation()
                        .map(set -> "; RMSEP is that of " + Words.count(set.count(), "validation row")
                                + (best().plan().refits()
                                        ? ", which a model that is saved or opened then learns from too"
                                        : ""))
                        .orElse("")
                + "."
                + (expectedError.isPresent()
                        ? " The first model's expected error is " + Numbers.figure(expectedError.getAsDouble()) + "."
                        : "")
                + (suspects.isEmpty()
                        ? ""
                        : " " + Words.count(suspects.size(), "unusual row") + " flagged, "
                                + (leftOut == 0 ? "none" : leftOut) + " left out.")
                + gain().map(sentence -> " " + sentence).orElse("");
    }
}
