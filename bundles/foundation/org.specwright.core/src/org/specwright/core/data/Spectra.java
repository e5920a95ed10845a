package org.specwright.core.data;

import java.util.Arrays;
import java.util.List;
import org.specwright.linalg.Matrix;

/**
 * Spectra on one axis.
 *
 * @param names the sample name of each row; names may repeat
 * @param values a spectrum in each row; NaN is a missing value
 */
public record Spectra(Axis axis, Signal signal, List<String> names, Matrix values) {
    public Spectra {
        names = List.copyOf(names);
        if (values.rows() != names.size() || values.columns() != axis.size()) {
            throw new IllegalArgumentException(values + " for " + names.size() + " names and " + axis);
        }
    }

    /** The number of spectra. */
    public int count() {
        return names.size();
    }

    public Spectra select(int[] rows) {
        return new Spectra(
                axis, signal, Arrays.stream(rows).mapToObj(names::get).toList(), values.selectRows(rows));
    }
}
