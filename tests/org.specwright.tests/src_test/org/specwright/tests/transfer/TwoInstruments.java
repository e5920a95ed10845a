package org.specwright.tests.transfer;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.tests.Mixtures;

/** Simulated mixtures on a second instrument, whose axis, wavelength scale, gain and baseline differ. */
final class TwoInstruments {

    static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1091, 3, 47);

    private TwoInstruments() {}

    /** The same seed gives the same samples as {@link Mixtures#of}, under the same names. */
    static DataSet second(int rows, long seed) {
        return second(AXIS, rows, seed);
    }

    static DataSet second(Axis axis, int rows, long seed) {
        Axis actual = Axis.of(
                axis.unit(),
                Arrays.stream(axis.positions()).map(position -> position + 1.5).toArray());
        DataSet seen = Mixtures.on(actual, rows, seed, 0);
        Random noise = new Random(seed + 100);
        Matrix values = Matrix.generate(
                rows,
                axis.size(),
                (row, point) -> 0.93 * seen.spectra().values().get(row, point)
                        + 0.2
                        + 0.002 * point
                        + 1e-3 * noise.nextGaussian());
        return seen.with(
                new Spectra(axis, seen.spectra().signal(), seen.spectra().names(), values));
    }

    static DataSet renamed(DataSet data, IntFunction<String> name) {
        Spectra old = data.spectra();
        return data.with(new Spectra(
                old.axis(),
                old.signal(),
                IntStream.range(0, old.count()).mapToObj(name).toList(),
                old.values()));
    }

    static DataSet first(DataSet data, int rows) {
        return data.select(Vectors.indices(rows));
    }
}
