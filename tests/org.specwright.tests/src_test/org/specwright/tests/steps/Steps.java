package org.specwright.tests.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;

/** Runs steps on small simulated spectra. */
final class Steps {
    private Steps() {}

    static Axis even(int points) {
        return Axis.even(AxisUnit.NANOMETRE, 1100, 2, points);
    }

    /** An axis that is even in wavenumbers. */
    static Axis uneven(int points) {
        return Axis.of(
                AxisUnit.NANOMETRE,
                IntStream.range(0, points)
                        .mapToDouble(i -> 1e7 / (9000 - 20 * i))
                        .toArray());
    }

    /** Named s1, s2, ... */
    static Spectra spectra(Axis axis, double[]... rows) {
        return new Spectra(
                axis,
                Signal.UNKNOWN,
                IntStream.rangeClosed(1, rows.length).mapToObj(i -> "s" + i).toList(),
                Matrix.generate(rows.length, axis.size(), (i, j) -> rows[i][j]));
    }

    static Spectra spectra(double[]... rows) {
        return spectra(even(rows[0].length), rows);
    }

    /** Four broad bands and a little noise, between 0 and 1. */
    static double[][] bands(int rows, int points) {
        Random random = new Random(7);
        double[][] values = new double[rows][points];
        for (double[] row : values) {
            double[] heights = random.doubles(4, 0.1, 0.5).toArray();
            Arrays.setAll(
                    row,
                    j -> 0.1
                            + 1e-4 * random.nextGaussian()
                            + IntStream.range(0, 4)
                                    .mapToDouble(band ->
                                            heights[band] * Math.exp(-Math.pow(10.0 * j / points - 2 - 2 * band, 2)))
                                    .sum());
        }
        return values;
    }

    static Treatment.Fitted fit(String steps, Spectra spectra, Notes notes) {
        return Treatment.fit(Call.parseChain(steps), new Training(spectra, Optional.empty()), notes, Progress.NONE);
    }

    static Treated run(String steps, Spectra spectra) {
        return fit(steps, spectra, Notes.NONE).calibration();
    }

    static Matrix values(String steps, Spectra spectra) {
        Treated treated = run(steps, spectra);
        assertEquals(List.of(), treated.failureNotes());
        return treated.spectra().values();
    }

    static String notes(String steps, Spectra spectra) {
        List<String> notes = new ArrayList<>();
        fit(steps, spectra, notes::add);
        return String.join(" ", notes);
    }

    static void assertContains(String part, String text) {
        assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text);
    }
}
