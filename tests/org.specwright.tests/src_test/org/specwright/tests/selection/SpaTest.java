package org.specwright.tests.selection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Training;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.components.ProjectionChains;
import org.specwright.tests.Mixtures;
import org.specwright.tests.RealData;

class SpaTest {
    private static final Axis FEW = Axis.even(AxisUnit.NANOMETRE, 1100, 3, 36);

    @Property(seed = "5", tries = 6)
    void theFastFormEqualsTheTextbookWithAndWithoutReplicates(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int groupSize) {
        DataSet data = Mixtures.on(FEW, 19, seed, 0.01);
        SelectionInput input =
                Inputs.of(data.spectra().values(), data.column("y").numbers(), groupSize);
        Textbook textbook = Textbook.leavingOut(input);

        ChosenPoints chosen = Inputs.select("spa(max=5)", input);

        assertArrayEquals(textbook.spa(5), chosen.points());
        assertEquals(
                textbook.cost().applyAsDouble(chosen.points()), chosen.cost().orElseThrow(), 1e-9);
    }

    @Test
    void theCostOnValidationRowsEqualsTheTextbook() {
        DataSet data = Mixtures.on(FEW, 20, 1, 0.01);
        DataSet held = Mixtures.on(FEW, 9, 2, 0.01);
        Matrix x = data.spectra().values();
        double[] y = data.column("y").numbers();
        double[] theirs = held.column("y").numbers();
        Textbook textbook = new Textbook(
                x, y, points -> Math.sqrt(Textbook.squares(x, y, held.spectra().values(), theirs, points) / 9), 9);

        ChosenPoints chosen = Inputs.select(
                "spa(max=7,cost=validation)",
                new SelectionInput(
                        data.spectra(),
                        y,
                        List.of(),
                        Optional.of(new Training(held.spectra(), Optional.of(theirs))),
                        OptionalInt.empty()));

        assertArrayEquals(textbook.spa(7), chosen.points());
        assertEquals(
                textbook.cost().applyAsDouble(chosen.points()), chosen.cost().orElseThrow(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 4100})
    void aChainEqualsExplicitProjectionsAndEndsAtTheRankWhetherOrNotProductsAreStored(int count) {
        Random random = new Random(3);
        Matrix vectors = Mixtures.noise(count, 11, random).times(Mixtures.noise(11, 15, random));

        assertArrayEquals(
                Textbook.chain(vectors, 7, 11),
                new ProjectionChains(vectors).walker(14).from(7));
    }

    @Test
    void theJIndexEqualsNumPyWithFewerAndWithMorePointsThanRows() {
        assertArrayEquals(
                new double[] {
                    0.3864831, 0.329303, 0.8461571, 0.4749392, 0.249738, 0.2538511, 0.2229463, 0.1678948, 0.2400057,
                    0.2187602, 0.1738044, 0.2277368
                },
                jIndex(30),
                1e-6);
        assertArrayEquals(
                new double[] {
                    0.09837729,
                    0.01060823,
                    0.1973194,
                    0.1332905,
                    0.002497419,
                    0.1369619,
                    0.1818324,
                    0.003214953,
                    0.01022594,
                    0.244531,
                    0.211145,
                    0.04031979
                },
                jIndex(8),
                1e-6);
    }

    @Test
    void fspaKeepsOnlyPointsThatPassTheThresholdItShows() {
        ChosenPoints chosen = Inputs.select("fspa", Inputs.formula(30));
        PointScores filter = Inputs.evidence(chosen, PointScores.class);

        assertTrue(Arrays.stream(chosen.points()).allMatch(point -> filter.scores()[point] >= filter.threshold()));
        assertEquals(
                Textbook.leavingOut(Inputs.formula(30)).cost().applyAsDouble(chosen.points()),
                chosen.cost().orElseThrow(),
                1e-9);
    }

    @Test
    void spaOnSamplesTakesTheChainThatSpansMost() {
        Matrix x = Mixtures.noise(16, 8, new Random(4));
        Matrix centred = x.minusRow(x.columnMeans());
        int[] expected = IntStream.range(0, 16)
                .mapToObj(start -> Textbook.chain(centred, start, 4))
                .max(Comparator.comparingDouble(chain -> centred.timesTransposed(
                                Svd.of(centred.selectRows(chain)).right())
                        .sumOfSquares()))
                .orElseThrow();
        Arrays.sort(expected);

        List<Role> roles = Registry.configure(ExtensionPoint.SPLITTERS, Call.parse("spa(calibration=4)"))
                .use((splitter, settings) -> splitter.split(
                        Samples.grouped(Mixtures.table(x, new double[16]), Optional.empty()), settings, Notes.NONE));

        assertArrayEquals(expected, Role.CALIBRATION.rowsIn(roles));
    }

    @Test
    void spaChoosesTheReferenceWavelengthsOnTheTablets() throws IOException {
        DataSet tablets = Tablets.read();
        JsonNode cases = new ObjectMapper()
                .readTree(RealData.reference("values.json").toFile())
                .at("/spa/cases");
        assertEquals(5, cases.size());
        for (JsonNode each : cases) {
            Calibration calibration = Tablets.calibrate(
                    tablets, each.get("property").asText(), each.get("steps").asText(), "spa(max=20)");

            assertArrayEquals(
                    new ObjectMapper().treeToValue(each.get("selected"), double[].class),
                    calibration.model().treatment().outputAxis().positions());
            assertEquals(
                    1,
                    calibration.model().figures().selectionCost().orElseThrow()
                            / each.get("selectionCost").asDouble(),
                    1e-6);
            assertEquals(
                    1,
                    calibration.test().orElseThrow().figures().error()
                            / each.get("sep").asDouble(),
                    1e-6);
        }
    }

    @Test
    void fspaDoesAsWellAsTheThesisOnTheTablets() {
        DataSet tablets = Tablets.read();

        double ratio = Math.exp(Tablets.CASES.stream()
                .mapToDouble(each -> Math.log(Tablets.calibrate(tablets, each.property(), each.steps(), "fspa(max=20)")
                                .test()
                                .orElseThrow()
                                .figures()
                                .error()
                        / each.sep()))
                .average()
                .orElseThrow());

        assertTrue(ratio <= 1.02, "The geometric mean of the RMSEP ratios is " + ratio);
    }

    private static double[] jIndex(int rows) {
        return Inputs.evidence(
                        Inputs.select("fspa(thresholds=thesis,elimination=ranked)", Inputs.formula(rows)),
                        PointScores.class)
                .scores();
    }
}
