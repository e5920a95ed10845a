package org.specwright.instrument;

import java.util.stream.IntStream;
import org.specwright.instrument.spi.Scan;

/**
 * The light that came from a target, at ascending wavelengths.
 *
 * @param flux counts above the dark level for each millisecond, or for finished spectra the share of the light; NaN
 *     where the detector was saturated or saw nothing
 * @param scan the mean scan that it comes from
 */
record Reading(double[] flux, Scan scan) {
    /** A = log₁₀(S₀ / S). */
    double[] absorbance(double[] reference) {
        return IntStream.range(0, flux.length)
                .mapToDouble(i -> Math.log10(reference[i] / flux[i]))
                .toArray();
    }
}
