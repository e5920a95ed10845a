package org.specwright.tests.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.specwright.calibration.explanation.Neighbourhoods;
import org.specwright.calibration.plots.ExplanationPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.learning.Neighbour;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.tests.Mixtures;

/** expected.py, beside this file, wrote expected.tsv with NumPy and scikit-learn. */
class OutsideMethodValuesTest {
    private static final int ROWS = 66;
    private static final int POINTS = 70;

    /** The models keep their principal components to seven digits. */
    private static final double ROUNDING = 2e-5;

    /** libsvm stops within this of the best machine. */
    private static final double UNFINISHED = 1e-2;

    private record Line(String kind, String recipe, double[] values) {}

    private static final List<Line> LINES = read();
    private static final DataSet ALL =
            Mixtures.table(Matrix.wrap(values("reference").length, POINTS, values("spectra")), values("reference"));
    private static final DataSet DATA = ALL.select(Vectors.indices(ROWS));
    private static final DataSet NEW = ALL.select(Vectors.complement(Vectors.indices(ROWS), ALL.count()));

    static Stream<Arguments> predictions() {
        return LINES.stream()
                .filter(line -> line.kind().equals("new"))
                .map(line -> Arguments.of(line.recipe(), line.values()));
    }

    static Stream<Arguments> heldOut() {
        return Map.of("singly", 1, "in pairs", 2, "in thirds", ROWS / 3).entrySet().stream()
                .flatMap(kind -> LINES.stream()
                        .filter(line -> line.kind().equals(kind.getKey()))
                        .map(line -> Arguments.of(line.recipe(), kind.getValue(), line.values())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("predictions")
    void newSpectraArePredictedAlike(String recipe, double[] expected) {
        assertArrayEquals(
                expected,
                Mixtures.predict(calibrate(recipe).model(), NEW),
                recipe.startsWith("svr") ? UNFINISHED : ROUNDING);
    }

    /** Three folds refit everything. Many folds refit the equation, and keep the kernel of all spectra. */
    @ParameterizedTest(name = "{0}, {1} at a time")
    @MethodSource("heldOut")
    void heldOutSamplesArePredictedAlike(String recipe, int size, double[] expected) {
        DataSet grouped = DATA.with(Column.ofNumbers(
                "lot", IntStream.range(0, ROWS).mapToDouble(row -> row / size).toArray()));
        Plan plan = plan(recipe, "loo");

        Calibration calibration =
                Mixtures.calibrate(grouped, plan.with(plan.recipe().withGroup(Optional.of("lot"))));

        assertArrayEquals(expected, calibration.crossValidated(), ROUNDING);
    }

    @Test
    void theProcessTakesTheLikeliestSettings() {
        Map<String, String> settled = calibrate("gpr").model().equation().settled();

        assertArrayEquals(
                values("likeliest"),
                Stream.of("gamma", "whitening", "noise")
                        .map(settled::get)
                        .mapToDouble(Numbers::parse)
                        .toArray(),
                1e-12);
    }

    @Test
    void theProcessPlotsTheUncertaintyOfEachSample() {
        Plot plot = ExplanationPlots.ofMethod(calibrate(line("uncertainty").recipe()), Progress.NONE)
                .get(0)
                .plot();

        assertArrayEquals(values("uncertainty"), ((Layer.Points) plot.layers().get(0)).y(), ROUNDING);
    }

    @Test
    void aLocalModelNamesTheNeighboursThatItUses() {
        Model model = calibrate(line("neighbours").recipe()).model();

        List<Neighbour> found = Neighbourhoods.of(
                model, model.treat(NEW.spectra(), Notes.NONE, Progress.NONE).treated(), 0);

        assertArrayEquals(
                values("neighbours"),
                found.stream()
                        .flatMapToDouble(each -> DoubleStream.of(
                                Numbers.parse(each.sample().substring(1)), each.distance(), each.weight()))
                        .toArray(),
                ROUNDING);
    }

    private static Calibration calibrate(String recipe) {
        return Mixtures.calibrate(DATA, plan(recipe, "none"));
    }

    private static Plan plan(String recipe, String folds) {
        Member member = Member.parse(recipe).get(0);
        return Mixtures.plan(Call.chainText(member.steps()), member.method().toString(), folds);
    }

    private static double[] values(String kind) {
        return line(kind).values();
    }

    private static Line line(String kind) {
        return LINES.stream()
                .filter(line -> line.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    private static List<Line> read() {
        try (InputStream in = OutsideMethodValuesTest.class.getResourceAsStream("expected.tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .map(cells -> new Line(
                            cells[0],
                            cells[1],
                            Arrays.stream(cells[2].split(" "))
                                    .mapToDouble(Numbers::parse)
                                    .toArray()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
