package org.specwright.preprocess.internal.scatter;

import java.util.Optional;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.RowScaling;
import org.specwright.core.spi.Training;

/** Multiplicative scatter correction (Geladi, MacDougall and Martens 1985): x = a + b · reference gives (x − a) / b. */
public final class Msc implements ScatterCorrection<NoSettings> {
    @Override
    public RowOperation towards(double[] reference, Axis axis, NoSettings settings, Notes notes) {
        return Emsc.correction(reference, axis, 0);
    }

    @Override
    public Optional<RowScaling> rowScaling(Training calibration, NoSettings settings) {
        return ScatterFactors.of(calibration.spectra(), 0);
    }
}
