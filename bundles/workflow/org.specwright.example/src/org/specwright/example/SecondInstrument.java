package org.specwright.example;

import java.util.List;
import java.util.Random;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.instrument.simulator.grain.Grain;
import org.specwright.linalg.Matrix;

/**
 * A simulated spectrometer that differs from the first in its axis, its wavelength scale, its bandwidth, its gain and
 * its baseline.
 */
final class SecondInstrument {

    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1050, 5, 301);
    private static final double NOISE = 3e-4;

    /** How far to either side its wider slit reaches, in nm. */
    private static final double SLIT = 7;

    private final Random random = new Random(3);

    /** The same samples with the same columns; {@code grains} runs beside the rows. */
    DataSet measure(DataSet first, List<Grain> grains) {
        Matrix values = Matrix.generate(
                first.count(), AXIS.size(), (row, point) -> absorbance(grains.get(row), AXIS.at(point)));
        return first.with(new Spectra(AXIS, Signal.ABSORBANCE, first.spectra().names(), values));
    }

    private double absorbance(Grain grain, double nominal) {
        double along = (nominal - AXIS.first()) / (AXIS.last() - AXIS.first());
        double actual = nominal + 6 + 3 * along;
        double seen =
                (grain.absorbance(actual - SLIT) + 2 * grain.absorbance(actual) + grain.absorbance(actual + SLIT)) / 4;
        return (0.88 + 0.1 * along) * seen + 0.06 + 0.012 * StrictMath.sin(9 * along) + NOISE * random.nextGaussian();
    }
}
