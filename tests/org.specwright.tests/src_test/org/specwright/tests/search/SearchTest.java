package org.specwright.tests.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.search.Grade;
import org.specwright.search.ModelRanking;
import org.specwright.search.RankedModel;
import org.specwright.search.Search;
import org.specwright.search.SearchOptions;
import org.specwright.search.Suspect;
import org.specwright.tests.Mixtures;

class SearchTest {
    private static final Plan ASKED = Plan.of(Recipe.of("y"));

    @Test
    void findsTheCorrectionThatScatterCallsFor() {
        DataSet data = Scattered.of(60);
        ModelRanking ranking = develop(data).withoutConsensus();

        RankedModel plain = ranking.entries().stream()
                .filter(RankedModel::baseline)
                .findFirst()
                .orElseThrow();
        assertEquals(Grade.GREEN, ranking.best().grade());
        assertTrue(
                ranking.best().steps().matches(".*(snv|msc).*"), ranking.best().steps());
        assertTrue(ranking.best().figures().secv() < plain.figures().secv() / 2);
        assertEquals(
                Mixtures.calibrate(data, ranking.best().plan())
                        .model()
                        .figures()
                        .secv(),
                ranking.best().figures().secv());
    }

    @Test
    void triesMscOnlyWithoutAFilter() {
        // Too few points to cut into ranges, and too few samples to refine them.
        DataSet data = Mixtures.on(Axis.even(AxisUnit.NANOMETRE, 1100, 11, 11), 20, 1, 1e-3);

        // Four filters fit 11 points. With none, that makes five, each with SNV or not; then MSC; each with detrend or
        // not.
        int unscaled = (5 * 2 + 1) * 2;
        assertEquals(2 * unscaled, developLinear(data).recipes());
    }

    @Test
    void keepsPlainPlsWhereNothingIsToBeGained() {
        RankedModel best = develop(Scattered.clean(40)).best();

        assertEquals(List.of(), best.plan().recipe().steps());
        assertEquals(Grade.YELLOW, best.grade());
        assertTrue(best.reason().contains("40 samples are too few"), best.reason());
    }

    @Test
    void dropsThePartOfTheAxisThatIsNoise() {
        DataSet clean = Scattered.clean(40);
        Random random = new Random(3);
        DataSet data = Scattered.with(
                clean,
                (row, point) -> point < 12 ? clean.spectra().values().get(row, point) : 5 * random.nextGaussian());

        Model model = Mixtures.calibrate(
                        data, develop(data).withoutConsensus().best().plan())
                .model();

        assertTrue(model.treatment().outputAxis().last() < data.spectra().axis().at(12));
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 15, 40})
    void gradesNoiseRed(int rows) {
        Random random = new Random(rows);
        DataSet noise = Mixtures.table(
                Mixtures.noise(rows, 24, random),
                Mixtures.noise(1, rows, random).row(0));

        assertEquals(
                Set.of(Grade.RED),
                develop(noise).entries().stream().map(RankedModel::grade).collect(Collectors.toSet()));
    }

    @Test
    void replicatesOfNoiseAreRedWhetherGroupedOrNot() {
        Random random = new Random(4);
        Matrix samples = Mixtures.noise(20, 24, random);
        double[] y = Mixtures.noise(1, 20, random).row(0);
        int[] sampleOf = IntStream.range(0, 60).map(row -> row / 3).toArray();
        DataSet data = Mixtures.table(
                        Matrix.generate(
                                60, 24, (row, point) -> samples.get(row / 3, point) + 1e-3 * random.nextGaussian()),
                        Vectors.select(y, sampleOf))
                .with(Column.ofNumbers(
                        "lot", Arrays.stream(sampleOf).asDoubleStream().toArray()));

        RankedModel parted = develop(data).best();
        RankedModel grouped = Search.develop(
                        data,
                        Plan.of(Recipe.of("y").withGroup(Optional.of("lot"))),
                        SearchOptions.USUAL,
                        Progress.NONE,
                        Optional.empty())
                .best();

        assertEquals(List.of(Grade.RED, Grade.RED), List.of(parted.grade(), grouped.grade()));
        assertTrue(parted.reason().contains("replicates"), parted.reason());
        assertEquals(Call.of("loo"), grouped.plan().recipe().crossValidation());
    }

    @Test
    void leavesOutAWildSpectrumAndAMistypedValueAndSplitsALargeSet() {
        DataSet clean = Scattered.clean(122);
        double[] y = clean.column("y").numbers();
        y[30] *= 10;
        DataSet data = Mixtures.withRow(clean, 7, value -> 40 * value).with(Column.ofNumbers("y", y));

        ModelRanking ranking = develop(data);

        List<Role> roles = ranking.best().plan().rolesIn(data);
        assertArrayEquals(new int[] {7, 30}, Role.OUTLIER.rowsIn(roles));
        assertEquals(30, Role.VALIDATION.rowsIn(roles).length);
        assertEquals(0.1, ranking.best().sep(), 0.04);
    }

    @Test
    void findsTwoSwappedValuesThatScatterHidesFromPlainPls() {
        DataSet data = Scattered.of(60);
        double[] y = data.column("y").numbers();
        int[] rising = rowsRisingIn(y);
        int[] swapped = {rising[20], rising[40]};
        double gap = y[swapped[1]] - y[swapped[0]];
        y[swapped[0]] += gap;
        y[swapped[1]] -= gap;
        DataSet faulty = data.with(Column.ofNumbers("y", y));
        double plainError = Mixtures.calibrate(faulty, Mixtures.plan("", "pls", "loo"))
                .model()
                .figures()
                .secv();
        assertTrue(gap < 3 * plainError, gap + " against " + plainError);

        List<Role> roles = develop(faulty).best().plan().rolesIn(faulty);

        Arrays.sort(swapped);
        assertArrayEquals(swapped, Role.OUTLIER.rowsIn(roles));
    }

    @Test
    void unusualSpectraCalibrateWithTheirReplicates() {
        DataSet samples = Scattered.clean(104);
        DataSet data = samples.select(
                        IntStream.range(0, 208).map(row -> row / 2).toArray())
                .with(Column.ofNumbers(
                        "lot",
                        IntStream.range(0, 208).mapToDouble(row -> row / 2).toArray()));
        double[] y = data.column("y").numbers();
        DataSet marked = data;
        // One scan in each of four samples is of a much stronger mixture.
        for (int row : new int[] {0, 21, 40, 61}) {
            marked = Mixtures.withRow(marked, row, value -> 2 * value);
            y[row] *= 2;
        }
        marked = marked.with(Column.ofNumbers("y", y));

        ModelRanking ranking = Search.develop(
                marked,
                Plan.of(Recipe.of("y").withGroup(Optional.of("lot"))),
                SearchOptions.USUAL,
                Progress.NONE,
                Optional.empty());

        List<Role> roles = ranking.best().plan().rolesIn(marked);
        for (int row : new int[] {0, 1, 20, 21, 40, 41, 60, 61}) {
            assertEquals(Role.CALIBRATION, roles.get(row), "row " + row);
        }
        assertEquals(52, Role.VALIDATION.rowsIn(roles).length);
        assertTrue(ranking.notes().stream().anyMatch(note -> note.text().contains("are kept all calibrate")));
    }

    @Test
    void scalesVariablesWhereLoudNoiseDrownsQuietSignal() {
        DataSet data = loudNoiseAtEverySecondPoint();

        RankedModel best = developLinear(data).best();

        assertTrue(best.steps().endsWith("scale"), best.steps());
    }

    @Test
    void optimisingReplacesTheRangesBeforeAFinalScaling() {
        Plan present = Mixtures.plan("range(keep=1100..1121) | scale", "pls", "loo");

        RankedModel best = Search.optimise(Scattered.of(28), present, Progress.NONE, Optional.empty())
                .best();

        assertTrue(best.steps().matches("(savgol|snv|msc).*"), best.steps());
    }

    @Test
    void validationRowsThatNothingPredictsLowerTheGradeButDoNotChooseTheRecipe() {
        DataSet data = Scattered.of(36);
        double[] y = data.column("y").numbers();
        Arrays.fill(y, 28, 36, 30);
        Function<Role, ModelRanking> withLastRows = role -> develop(data.with(Column.ofNumbers("y", y))
                .withRoles(IntStream.range(0, 36)
                        .mapToObj(row -> row < 28 ? Role.CALIBRATION : role)
                        .toList()));

        RankedModel validated = withLastRows.apply(Role.VALIDATION).best();

        assertEquals(Grade.RED, validated.grade());
        assertEquals(withLastRows.apply(Role.TEST).best().plan(), validated.plan());
    }

    @Test
    void saysSoWhenTheValidationRowsSpeakAgainstTheSearch() {
        DataSet scattered = Scattered.of(48);
        // The validation rows get the values that plain PLS predicts, give or take a little, so no recipe beats it
        // there.
        DataSet marked = scattered.withRoles(IntStream.range(0, 48)
                .mapToObj(row -> row < 40 ? Role.CALIBRATION : Role.VALIDATION)
                .toList());
        Plan plain = develop(marked).entries().stream()
                .filter(RankedModel::baseline)
                .findFirst()
                .orElseThrow()
                .plan();
        double[] y = marked.column("y").numbers();
        var predictions = Mixtures.calibrate(marked, plain).predictions();
        IntStream.range(40, 48).forEach(row -> y[row] = predictions.get(row).predicted() + 0.001);

        List<String> reasons = develop(marked.with(Column.ofNumbers("y", y))).entries().stream()
                .map(RankedModel::reason)
                .filter(reason -> reason.contains("less than plain PLS"))
                .toList();

        assertNotEquals(List.of(), reasons);
        assertTrue(reasons.stream().allMatch(reason -> reason.endsWith("on the validation rows.")), reasons::toString);
    }

    @Test
    void keepsTheTopOfTheRangeWhereErrorsGrowWithTheLevel() {
        DataSet clean = Scattered.clean(99);
        double[] y = clean.column("y").numbers();
        int[] highest = rowsRisingIn(Vectors.scaled(y, -1));
        IntStream.range(0, 6).forEach(i -> y[highest[i]] += (i % 2 == 0 ? 1 : -1) * (i == 0 ? 2.5 : 1.5));

        List<Suspect> suspects = develop(clean.with(Column.ofNumbers("y", y))).suspects();

        assertTrue(
                suspects.stream()
                        .anyMatch(each ->
                                each.row() == highest[0] && each.reason().contains("at its level")),
                suspects.toString());
        assertTrue(suspects.stream().noneMatch(Suspect::leftOut), suspects.toString());
    }

    @Test
    void testRowsTakePartInNoChoice() {
        DataSet data = Scattered.of(30)
                .withRoles(IntStream.range(0, 30)
                        .mapToObj(row -> row == 4 ? Role.TEST : Role.CALIBRATION)
                        .toList());
        double[] y = data.column("y").numbers();
        y[4] = -1000;

        assertEquals(
                outline(develop(data)),
                outline(develop(Mixtures.withRow(data, 4, value -> -9 * value).with(Column.ofNumbers("y", y)))));
    }

    @Test
    void theRankingDependsNeitherOnThreadsNorOnBeingWatched() throws Exception {
        DataSet data = Scattered.of(50);
        List<ModelRanking> heard = new ArrayList<>();
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool many = new ForkJoinPool(5);
        try {
            assertEquals(
                    outline(one.submit(() -> develop(data)).get()),
                    outline(many.submit(() -> Search.develop(
                                    data, ASKED, SearchOptions.USUAL, Progress.NONE, Optional.of(heard::add)))
                            .get()));
        } finally {
            one.shutdown();
            many.shutdown();
        }
        assertEquals(1, heard.get(0).recipes());
        assertTrue(heard.get(0).best().reason().endsWith("this is plain PLS."), "nothing else has been tried yet");
        assertTrue(heard.get(heard.size() - 1).recipes() > 1);
    }

    @Test
    void canBeCancelledAfterItsFirstResult() {
        AtomicInteger heard = new AtomicInteger();

        assertThrows(
                CancellationException.class,
                () -> Search.develop(
                        Scattered.of(30),
                        ASKED,
                        SearchOptions.USUAL,
                        () -> heard.get() > 0,
                        Optional.of(soFar -> heard.incrementAndGet())));
        assertEquals(1, heard.get());
    }

    @Test
    void optimisingChangesNothingButTheStepsAndKeepsThoseInFront() {
        Plan present = Mixtures.plan("fill-mean | detrend", "pcr(components=4)", "loo")
                .withRole(new int[] {2}, Role.OUTLIER)
                .withLaboratoryError(OptionalDouble.of(0.1));

        Plan best = Search.optimise(Scattered.of(28), present, Progress.NONE, Optional.empty())
                .best()
                .plan();

        List<Call> steps = best.recipe().steps();
        assertNotEquals(present.recipe().steps(), steps);
        assertEquals(Call.of("fill-mean"), steps.get(0));
        assertEquals(present.with(present.recipe().withSteps(steps)), best.withAllowance(OptionalDouble.empty()));
    }

    private static int[] rowsRisingIn(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .mapToInt(row -> row)
                .toArray();
    }

    private static DataSet loudNoiseAtEverySecondPoint() {
        Random random = new Random(5);
        double[] y = Mixtures.noise(1, 40, random).row(0);
        return Mixtures.table(
                Matrix.generate(
                        40,
                        60,
                        (row, point) ->
                                point % 2 == 0 ? y[row] + 0.1 * random.nextGaussian() : 100 * random.nextGaussian()),
                y);
    }

    private static ModelRanking develop(DataSet data) {
        return Search.develop(data, ASKED, SearchOptions.USUAL, Progress.NONE, Optional.empty());
    }

    private static ModelRanking developLinear(DataSet data) {
        return Search.develop(data, ASKED, SearchOptions.USUAL.combining(false), Progress.NONE, Optional.empty());
    }

    private static List<List<?>> outline(ModelRanking ranking) {
        return ranking.entries().stream()
                .<List<?>>map(entry -> List.of(
                        entry.plan(),
                        entry.reason(),
                        entry.criterion(),
                        entry.figures().secv()))
                .toList();
    }
}
