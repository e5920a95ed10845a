package org.specwright.model.input;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;

/** Sets aside the spectra that no class model may learn from or accept. */
public final class FlatLines {
    /** Fewer points are a few variables, which may well be equal. */
    public static final int LEAST_POINTS = 10;

    private static final double ROUNDING = 1e-12;

    private FlatLines() {}

    /** A flat line fails whatever the steps make of it: it is what a blocked or dead detector gives. */
    public static Treated screen(Spectra spectra, Treatment treatment, Treated treated) {
        SortedMap<Integer, String> failures = new TreeMap<>(treated.failures());
        int[] needed = treatment.neededPoints();
        IntStream.range(0, spectra.count())
                .filter(row -> isFlat(Vectors.select(spectra.values().row(row), needed)))
                .forEach(row -> failures.put(row, "The spectrum is a flat line."));
        return new Treated(treated.spectra(), failures);
    }

    private static boolean isFlat(double[] values) {
        return values.length >= LEAST_POINTS
                && Arrays.stream(values)
                        .allMatch(value -> Math.abs(value - values[0]) <= ROUNDING * Math.abs(values[0]));
    }
}
