package org.specwright.tests.selection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.IntervalCosts;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.spi.SelectionInput;
import org.specwright.linalg.Matrix;
import org.specwright.tests.Mixtures;

/** The expected numbers are from NumPy: deflating NIPALS, and least squares refitted for every subset. */
class SelectorsTest {
    private static final SelectionInput TABLE = Inputs.formula(30);

    @Test
    void vipEqualsNumPy() {
        ChosenPoints chosen = Inputs.select("vip(components=3)", TABLE);

        assertArrayEquals(
                new double[] {
                    0.512487, 0.5951751, 2.073236, 0.3741175, 0.8504759, 0.691056, 0.7395888, 1.605696, 0.7887243,
                    0.8393526, 0.8506328, 0.7540285
                },
                Inputs.evidence(chosen, PointScores.class).scores(),
                1e-6);
        assertArrayEquals(new int[] {2, 7}, chosen.points());
    }

    @Test
    void theJackKnifeEqualsNumPy() {
        ChosenPoints chosen = Inputs.select("jack-knife(components=3)", TABLE);
        PointScores t = Inputs.evidence(chosen, PointScores.class);

        assertArrayEquals(
                new double[] {
                    0.09503856,
                    0.2434939,
                    9.749665,
                    0.8482673,
                    0.1847878,
                    0.9199962,
                    1.244107,
                    6.189682,
                    0.4750467,
                    1.4687,
                    0.1596426,
                    0.7740636
                },
                t.scores(),
                1e-6);
        assertEquals(2.262157, t.threshold(), 1e-6);
        assertArrayEquals(new int[] {2, 7}, chosen.points());
    }

    @Test
    void theReliabilitiesOfUveEqualNumPyWithoutTheNoise() {
        ChosenPoints chosen = Inputs.select("uve(components=3)", TABLE);

        assertArrayEquals(
                new double[] {
                    0.259108, 0.7334065, 30.73039, 2.403472, 0.2734839, 2.499547, 3.453119, 17.63657, 1.183156,
                    4.254228, 0.2727669, 2.302797
                },
                Inputs.evidence(chosen, PointScores.class).scores(),
                1e-5);
        assertArrayEquals(new int[] {2, 7}, chosen.points());
    }

    @Test
    void theCostsOfIntervalsEqualNumPy() {
        ChosenPoints chosen = Inputs.select("ipls(intervals=4,components=3,search=single)", TABLE);
        IntervalCosts intervals = Inputs.evidence(chosen, IntervalCosts.class);

        assertArrayEquals(new double[] {0.9523862, 1.817979, 1.626845, 1.742785}, intervals.costs(), 1e-6);
        assertEquals(0.4928994, intervals.whole(), 1e-6);
        assertArrayEquals(new int[] {0, 1, 2}, chosen.points());
    }

    @ParameterizedTest
    @ValueSource(strings = {"forward", "backward"})
    void anIntervalSearchKeepsTheIntervalsThatMatter(String search) {
        Matrix x = Mixtures.noise(60, 20, new Random(1));
        double[] y = IntStream.range(0, 60)
                .mapToDouble(row -> x.get(row, 1) + x.get(row, 12) + 0.05 * Math.sin(row * row))
                .toArray();

        assertArrayEquals(
                new int[] {0, 1, 2, 3, 4, 10, 11, 12, 13, 14},
                Inputs.select("ipls(intervals=4,search=" + search + ")", Inputs.of(x, y, 1))
                        .points());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "forward|forward(enter=0.3)",
                "backward|backward(stay=0.3)",
                "stepwise|stepwise(enter=0.3,stay=0.3)"
            })
    void selectionByFTestsEqualsNumPy(String strict, String lenient) {
        assertArrayEquals(new int[] {2, 7, 9}, Inputs.select(strict, TABLE).points());
        assertArrayEquals(
                new int[] {0, 2, 3, 4, 5, 7, 9, 10},
                Inputs.select(lenient, TABLE).points());
    }

    @Test
    void stepwiseDropsAProxyThatForwardKeeps() {
        Matrix z = Mixtures.noise(50, 4, new Random(2));
        Matrix x =
                Matrix.generate(50, 3, (i, j) -> j < 2 ? z.get(i, j) : z.get(i, 0) + z.get(i, 1) + 0.5 * z.get(i, 2));
        SelectionInput input = Inputs.of(x, z.times(new double[] {1, 1, 0, 0.05}), 1);

        assertArrayEquals(new int[] {0, 1, 2}, Inputs.select("forward", input).points());
        assertArrayEquals(new int[] {0, 1}, Inputs.select("stepwise", input).points());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ga", "annealing"})
    void aRandomSearchFindsTheBestSmallSubsetAndFollowsItsSeed(String id) {
        ChosenPoints chosen = Inputs.select(id + "(max=3)", TABLE);
        assertArrayEquals(new int[] {2, 7, 9}, chosen.points());
        assertEquals(
                Textbook.leavingOut(TABLE).cost().applyAsDouble(chosen.points()),
                chosen.cost().orElseThrow(),
                1e-9);

        SelectionInput noise = Inputs.of(Mixtures.noise(30, 200, new Random(1)), TABLE.reference(), 1);
        int[] first = Inputs.select(id + "(seed=7)", noise).points();
        assertArrayEquals(first, Inputs.select(id + "(seed=7)", noise).points());
        assertFalse(Arrays.equals(first, Inputs.select(id + "(seed=8)", noise).points()));
    }
}
