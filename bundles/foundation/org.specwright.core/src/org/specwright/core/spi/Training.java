package org.specwright.core.spi;

import java.util.Optional;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Vectors;

/**
 * The calibration rows that a step may learn from, as the steps before it left them.
 *
 * @param reference the property of each row; absent while spectra are explored or converted
 */
public record Training(Spectra spectra, Optional<double[]> reference) {
    public Training select(int[] rows) {
        return new Training(spectra.select(rows), reference.map(values -> Vectors.select(values, rows)));
    }
}
