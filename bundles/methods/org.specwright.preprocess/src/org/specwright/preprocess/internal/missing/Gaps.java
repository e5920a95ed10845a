package org.specwright.preprocess.internal.missing;

import java.util.stream.IntStream;
import org.specwright.linalg.Vectors;

/** Which points of a spectrum have a value, and which have none. */
record Gaps(int[] present, int[] missing) {
    static Gaps of(double[] spectrum) {
        int[] missing = IntStream.range(0, spectrum.length)
                .filter(i -> !Double.isFinite(spectrum[i]))
                .toArray();
        return new Gaps(Vectors.complement(missing, spectrum.length), missing);
    }

    double percentMissing() {
        return 100.0 * missing.length / (missing.length + present.length);
    }
}
