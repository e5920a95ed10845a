package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Training;
import org.specwright.testkit.internal.Bands;

/** What holds for every selector, on noise in which three neighbouring points follow the reference value. */
record SelectorContract(Call call) {
    private static final int ROWS = 60;
    private static final int POINTS = 24;
    private static final int FIRST_TELLING = 9;
    private static final int MOST = 12;

    List<Clause> clauses() {
        return List.of(
                new Clause("it finds a point that tells, and drops most that do not", () -> {
                    int[] points = select();
                    assertTrue(
                            Arrays.stream(points).anyMatch(SelectorContract::tells) && points.length <= MOST,
                            Arrays.toString(points));
                }),
                new Clause("its points lie on the axis, each once", () -> {
                    int[] points = select();
                    assertArrayEquals(
                            Arrays.stream(points)
                                    .filter(point -> point >= 0 && point < POINTS)
                                    .distinct()
                                    .toArray(),
                            points);
                }),
                new Clause("the same rows give the same points", () -> assertArrayEquals(select(), select())));
    }

    private static boolean tells(int point) {
        return point >= FIRST_TELLING && point < FIRST_TELLING + 3;
    }

    private int[] select() {
        Training rows = rows(1);
        return Registry.configure(ExtensionPoint.SELECTORS, call)
                .use((selector, settings) -> selector.select(
                        new SelectionInput(
                                rows.spectra(),
                                rows.reference().orElseThrow(),
                                IntStream.range(0, ROWS)
                                        .mapToObj(row -> new int[] {row})
                                        .toList(),
                                Optional.of(rows(2)).filter(any -> selector.usesValidationRows(settings)),
                                OptionalInt.of(MOST)),
                        settings,
                        Notes.NONE,
                        Progress.NONE))
                .points();
    }

    private static Training rows(long seed) {
        Random random = new Random(seed);
        double[] reference = random.doubles(ROWS, 5, 15).toArray();
        double[][] values = new double[ROWS][POINTS];
        for (int row = 0; row < ROWS; row++) {
            double own = reference[row];
            Arrays.setAll(values[row], point -> 0.5 + 0.002 * random.nextGaussian() + (tells(point) ? 0.01 * own : 0));
        }
        return new Training(Bands.spectra(Bands.even(POINTS), values), Optional.of(reference));
    }
}
