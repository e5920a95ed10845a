package org.specwright.tests.identification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.identification.Goods.analyse;
import static org.specwright.tests.identification.Goods.assess;
import static org.specwright.tests.identification.Goods.calibrate;
import static org.specwright.tests.identification.Goods.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.Confusion;
import org.specwright.calibration.identification.Tally;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.Split;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.ClassModel;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Evidence;
import org.specwright.model.result.Result;
import org.specwright.model.result.Status;
import org.specwright.tests.Mixtures;

class IdentificationTest {
    private static final DataSet DATA = Goods.of(20, 1, "A", "B", "C");
    private static final DataSet NEW = Goods.of(20, 2, "A", "B", "C");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"svm", "pls-da", "simca"})
    void everyMethodNamesNewSamplesAndSurvivesItsFile(String method) {
        ClassModel model = calibrate(DATA, plan("msc", method)).model();
        Assessment result = assess(model, NEW);
        assertTrue(result.successful() >= 0.9, "Successful " + result.successful());
        assertEquals(0, result.wrong());
        ModelFile.write(model, folder.resolve("m"));
        assertEquals(
                analyse(model, NEW.spectra()), analyse(ModelFile.readAnalyser(folder.resolve("m")), NEW.spectra()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"svm(threshold=0)", "pls-da(threshold=0)", "simca(threshold=0)", "one-class-svm"})
    void aFlatLineNoiseAndAnotherMaterialAreNeverAccepted(String method) {
        for (String steps : List.of("", "snv", "savgol(window=7,derivative=1)", "msc | autoscale")) {
            for (int each : new int[] {3, 15}) {
                ClassModel model = calibrate(Goods.of(each, 1, "A", "B"), plan(steps, method))
                        .model();
                List<Evidence> all = model.weigh(Goods.strangers(DATA.spectra()), Notes.NONE, Progress.NONE);
                assertEquals(
                        List.of(),
                        IntStream.range(0, all.size())
                                .filter(row -> IntStream.range(0, model.learnt().size())
                                        .anyMatch(all.get(row)::qualifies))
                                .boxed()
                                .toList(),
                        steps + " on " + each);
            }
        }
    }

    @Test
    void theProgressOfAnSvmNeverRunsBack() {
        List<Double> fractions = new ArrayList<>();
        ClassCalibration.run(DATA, plan("", "svm"), Origin.of("goods"), new Progress() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void report(String task, double fraction) {
                fractions.add(fraction);
            }
        });
        assertTrue(fractions.size() > 20, fractions::toString);
        assertEquals(fractions.stream().sorted().toList(), fractions);
    }

    @Test
    void aProductThatWasLeftOutCountsAsSuccessfulWhenItIsRejected() {
        Assessment result = assess(
                calibrate(DATA.select(Vectors.indices(40)), plan("", "svm")).model(), NEW);
        assertEquals(1, result.of("C").share(Status.NOT_IDENTIFIED));
        assertEquals(1, result.of("C").successful());
        assertTrue(result.notes().toString().contains("does not know C"));
    }

    @Test
    void theConfusionMatrixHoldsEachSampleUnderItsAnswer() {
        ClassModel model = calibrate(DATA, plan("", "svm")).model();
        Assessment result = assess(model, Goods.relabelled(DATA, Map.of(25, "A")));
        Confusion.Cell takenForB = Confusion.of(result).cells().get(0).get(1);
        assertArrayEquals(new int[] {25}, takenForB.rows());
        assertTrue(takenForB.isWrong());
        assertEquals(1.0 / 60, result.wrong(), 1e-12);
        assertEquals(
                List.of("A", "21", "95.2 %", "4.8 %", "0.0 %", "0.0 %"),
                Tally.ofProducts(result).rows().get(0));
        assertTrue(result.notes().toString().contains("too optimistic"));
    }

    @Test
    void theResultDoesNotDependOnThreads() {
        List<List<Result>> results = Stream.of(1, 4)
                .map(threads -> {
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    try {
                        return pool.submit(() ->
                                        analyse(calibrate(DATA, plan("", "svm")).model(), NEW.spectra()))
                                .join();
                    } finally {
                        pool.shutdown();
                    }
                })
                .toList();
        assertEquals(results.get(0), results.get(1));
    }

    @Test
    void rowsOutsideTheCalibrationShapeNothing() {
        Plan plan = plan("msc", "svm")
                .withRole(new int[] {0, 20}, Role.TEST)
                .withRole(new int[] {1}, Role.VALIDATION)
                .withRole(new int[] {2}, Role.NEGATIVE);
        DataSet spoilt =
                Mixtures.withRow(Mixtures.withRow(Mixtures.withRow(DATA, 0, Math::sin), 1, Math::cos), 2, Math::exp);
        assertEquals(
                analyse(calibrate(DATA, plan).model(), NEW.spectra()),
                analyse(calibrate(spoilt, plan).model(), NEW.spectra()));
    }

    @Test
    void replicatesDoNotFlatterLabelsThatMeanNothing() {
        Random random = new Random(1);
        Matrix samples = Mixtures.noise(30, 60, random);
        DataSet twins = Goods.with(
                        Goods.of(30, 1, "A", "B"),
                        Matrix.generate(
                                60, 60, (row, point) -> samples.get(row / 2, point) + 0.001 * random.nextGaussian()))
                .with(Column.ofNumbers(
                        "pair",
                        IntStream.range(0, 60).mapToDouble(row -> row / 2).toArray()));
        Plan plan = plan("", "svm(threshold=0.5)");
        ClassCalibration parted = calibrate(twins, plan);
        assertTrue(
                parted.notes().toString().contains("look like replicates"),
                parted.notes().toString());
        assertTrue(calibrate(twins, plan.with(plan.recipe().withGroup(Optional.of("pair"))))
                        .crossValidation()
                        .successful()
                < 0.75);
    }

    @Test
    void anotherThresholdNeedsNoNewFit() {
        ClassCalibration first = calibrate(DATA, plan("", "svm"));
        Plan stricter = plan("", "svm(threshold=0.95)");
        assertEquals(
                analyse(calibrate(DATA, stricter).model(), NEW.spectra()),
                analyse(first.reusedFor(DATA, stricter).orElseThrow().model(), NEW.spectra()));
        assertEquals(Optional.empty(), first.reusedFor(DATA, plan("snv", "svm")));
        assertEquals(Optional.empty(), first.reusedFor(NEW, stricter));
    }

    @Test
    void threeSamplesOfAProductAreEnoughAndTwoAreNot() {
        assertEquals(
                List.of("A", "B", "C"),
                calibrate(DATA.select(Vectors.indices(43)), plan("", "svm"))
                        .model()
                        .products());
        assertRefused(DATA.select(Vectors.indices(42)), "at least 3", "\"C\" (2)");
    }

    @Test
    void aSingleProductAndEmptyLabelsAreExplained() {
        assertRefused(Goods.of(10, 1, "A"), "only \"A\"", "one-class-svm");
        assertRefused(Goods.of(10, 1, "", " "), "\"class\" is empty");
        ClassCalibration some = calibrate(Goods.relabelled(DATA, Map.of(4, "")), plan("", "simca"));
        assertEquals(59, some.rows().length);
        assertTrue(some.notes()
                .toString()
                .contains("1 row has an empty label in the column \"class\" and is left out: s5"));
    }

    @Test
    void labelsThatLookAlikeArePointedOut() {
        ClassCalibration spaced = calibrate(Goods.relabelled(DATA, Map.of(0, "A ")), plan("", "simca"));
        assertEquals(List.of("A", "B", "C"), spaced.model().products());
        assertTrue(spaced.notes().toString().contains("\"A\" and \"A \" differ only in outer spaces"));
        assertRefused(
                Goods.relabelled(DATA, Map.of(0, "a")), "\"a\" (1)", "\"A\" and \"a\" differ only in letter case");
    }

    @Test
    void numbersAreLabelsToo() {
        assertEquals(
                List.of("sample", "status", "product", "2", "007", "10", "None"),
                calibrate(Goods.of(6, 1, "10", "None", "007", "2"), plan("", "simca"))
                        .model()
                        .columns());
    }

    @Test
    void aSplitTakesItsShareOfEachProduct() {
        DataSet uneven = DATA.select(
                IntStream.range(0, 43).filter(row -> row < 28 || row >= 40).toArray());
        List<Role> roles = Split.of(
                        plan("", "svm"), uneven, Call.parse("duplex(validation=0.25)"), Notes.NONE, Progress.NONE)
                .rolesIn(uneven);
        assertEquals(
                List.of(List.of("A", "15", "5"), List.of("B", "6", "2"), List.of("C", "3", "0")),
                Tally.ofRoles(ProductLabels.of(uneven.column("class")), roles).rows());
    }

    @Test
    void aQualificationRejectsAboutItsSignificanceOfGoodSamples() {
        ClassModel model =
                calibrate(Goods.of(100, 1, "A"), plan("", "one-class-svm")).model();
        Assessment result = assess(model, Goods.of(400, 2, "A", "B"));
        assertEquals(0.95, result.of("positive").successful(), 0.04);
        assertEquals(1, result.of("negative").successful());
    }

    private static void assertRefused(DataSet data, String... words) {
        String message = assertThrows(InputException.class, () -> calibrate(data, plan("", "svm")))
                .getMessage();
        Stream.of(words).forEach(word -> assertTrue(message.contains(word), message));
    }
}
