package org.specwright.tests.search;

import java.util.Random;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.tests.Mixtures;

/** Simulated mixtures on a short axis, each multiplied by a factor of its own, which only a scatter correction undoes. */
final class Scattered {
    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 7, 18);

    private Scattered() {}

    static DataSet clean(int rows) {
        return clean(rows, 1);
    }

    static DataSet clean(int rows, long seed) {
        return Mixtures.on(AXIS, rows, seed, 1e-3);
    }

    static DataSet of(int rows) {
        return of(rows, 1);
    }

    static DataSet of(int rows, long seed) {
        DataSet clean = clean(rows, seed);
        double[] factors = new Random(2).doubles(rows, 0.5, 1.5).toArray();
        Matrix values = clean.spectra().values();
        // A strong band that never varies is what the correction scales by.
        return with(clean, (row, point) -> factors[row] * (values.get(row, point) + 100 * Math.sin(point)));
    }

    static DataSet with(DataSet data, Matrix.Cells values) {
        Spectra old = data.spectra();
        return data.with(new Spectra(
                old.axis(),
                old.signal(),
                old.names(),
                Matrix.generate(old.count(), old.axis().size(), values)));
    }
}
