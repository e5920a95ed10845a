package org.specwright.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.specwright.fixtures.SimulatedSamples.assertRefused;
import static org.specwright.fixtures.SimulatedSamples.column;
import static org.specwright.fixtures.SimulatedSamples.noise;
import static org.specwright.fixtures.SimulatedSamples.samples;
import static org.specwright.fixtures.SimulatedSamples.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.specwright.core.Notes;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.fixtures.SimulatedSamples;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

class SplitsTest {
    static List<String> bySize() {
        return List.of("duplex", "kennard-stone", "leverage", "random", "spa");
    }

    @ParameterizedTest
    @MethodSource("bySize")
    void aSizeIsAShareOrACountOfEitherSetAlsoAmongIdenticalRows(String method) {
        Map<String, Integer> calibrationRows = Map.of(
                "",
                15,
                "validation=0.4",
                12,
                "calibration=0.4",
                8,
                "validation=1",
                19,
                "calibration=1",
                1,
                "validation=19",
                1,
                "calibration=19",
                19,
                "validation=0.001",
                19,
                "validation=0.999",
                1);
        for (Matrix values : List.of(
                noise(20, 6, 1),
                Matrix.generate(20, 6, (i, j) -> 0.1 * j),
                Matrix.generate(20, 6, (i, j) -> i % 2 * j))) {
            calibrationRows.forEach((size, count) ->
                    assertEquals(count, calibration(method + "(" + size + ")", samples(values)).length, size));
        }
    }

    @ParameterizedTest
    @MethodSource("bySize")
    void aSizeThatLeavesASetEmptyIsRefused(String method) {
        Samples samples = samples(noise(20, 6, 1));
        for (String set : List.of("(calibration=", "(validation=")) {
            assertRefused("from 1 up, not 0", () -> calibration(method + set + "0)", samples));
            assertRefused("whole number", () -> calibration(method + set + "2.5)", samples));
            assertRefused("Ask for 1 to 19", () -> calibration(method + set + "20)", samples));
        }
        assertRefused("not both", () -> calibration(method + "(calibration=5,validation=5)", samples));
        assertRefused("At least 2 spectra", () -> calibration(method, samples(noise(1, 6, 1))));
    }

    @Property(seed = "1", tries = 100)
    void replicatesStayTogetherAndAnotherSizeIsNoted(@ForAll @IntRange(min = 2, max = 30) int rows, @ForAll long seed) {
        Samples samples = SimulatedSamples.inRandomGroups(rows, seed);
        int asked = 1 + Math.floorMod(seed, rows - 1);
        for (String method : bySize()) {
            List<String> notes = new ArrayList<>();
            List<Role> roles = split(method + "(calibration=" + asked + ")", samples, notes::add);
            assertEquals(Set.of(Role.CALIBRATION, Role.VALIDATION), Set.copyOf(roles));
            samples.groups()
                    .forEach(group -> assertEquals(
                            1,
                            Arrays.stream(group).mapToObj(roles::get).distinct().count()));
            assertEquals(Role.CALIBRATION.rowsIn(roles).length == asked, notes.isEmpty());
        }
    }

    @Property(seed = "2", tries = 50)
    void kennardStoneStartsWithTheFarthestOfAllPairs(
            @ForAll @IntRange(min = 1, max = 40) int points, @ForAll long seed) {
        Matrix values = noise(30, points, seed);
        int[] pair = calibration("kennard-stone(calibration=2)", samples(values));
        double longest = Arrays.stream(Matrix.generate(30, 30, (a, b) -> distance(values, a, b))
                        .backingArray())
                .max()
                .orElseThrow();
        assertEquals(longest, distance(values, pair[0], pair[1]));
    }

    /** After 0 and 20 come 9, which is 9 from them, and 14, which is 5 from 9. */
    @Test
    void kennardStoneTakesTheRowFarthestFromThoseChosen() {
        assertArrayEquals(
                new int[] {0, 3, 4, 6},
                calibration("kennard-stone(calibration=4)", samples(SimulatedSamples.onALine(0, 1, 4, 9, 14, 17, 20))));
    }

    /** The mean is zero. Once the first row is projected out, only the second coordinate counts; then nothing is left. */
    @Test
    void leverageTakesNewDirectionsBeforeLongRowsAndThenStartsAfresh() {
        Samples samples = samples(Matrix.ofRows(new double[][] {{10, 0}, {-1, -2}, {-9, -1}, {0, 3}}));
        assertArrayEquals(new int[] {0, 3}, calibration("leverage(calibration=2)", samples));
        assertArrayEquals(new int[] {0, 2, 3}, calibration("leverage(calibration=3)", samples));
    }

    @Test
    void theSeedDecidesARandomSplit() {
        Samples samples = samples(noise(40, 2, 1));
        assertArrayEquals(calibration("random(seed=3)", samples), calibration("random(seed=3)", samples));
        assertFalse(Arrays.equals(calibration("random(seed=3)", samples), calibration("random(seed=4)", samples)));
    }

    @Test
    void aColumnNamesTheSetsOrMarksTheValidationRows() {
        Samples samples = samples(
                noise(4, 2, 1), column("use", "Cal,val,test,"), column("lot", "A,B,C,A"), column("group", "x,y,y,x"));
        assertEquals(
                List.of(Role.CALIBRATION, Role.VALIDATION, Role.TEST, Role.CALIBRATION),
                split("column(name=use)", Samples.grouped(samples.data(), Optional.empty()), Notes.NONE));
        assertArrayEquals(new int[] {0, 3}, calibration("column(name=lot,validation=B; C)", samples));
        assertRefused("\"s2\" and \"s3\"", () -> calibration("column(name=use)", samples));
        assertRefused("names no set", () -> calibration("column(name=lot)", samples));
        assertRefused("Its values are: A, B, C", () -> calibration("column(name=lot,validation=D)", samples));
        assertRefused("no row for calibration", () -> calibration("column(name=lot,validation=A;B;C)", samples));
    }

    /** A matrix of all their distances would take 20 GB. */
    @ParameterizedTest
    @MethodSource("bySize")
    void fiftyThousandSpectraCanBeSplit(String method) {
        assertEquals(100, calibration(method + "(calibration=100)", samples(noise(50_000, 4, 1))).length);
    }

    private static double distance(Matrix values, int a, int b) {
        return Vectors.norm(Vectors.minus(values.row(a), values.row(b)));
    }

    private static int[] calibration(String call, Samples samples) {
        return Role.CALIBRATION.rowsIn(split(call, samples, Notes.NONE));
    }
}
