package org.specwright.sampling.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Samples;
import org.specwright.linalg.Matrix;

/** The settings of a split that needs only the size of one set. */
public record SizeSettings(
        @Setting(label = "Validation set", help = SetSizes.VALIDATION_HELP)
        OptionalDouble validation,

        @Setting(label = "Calibration set", help = SetSizes.CALIBRATION_HELP)
        OptionalDouble calibration) {
    public SizeSettings {
        SetSizes.check(calibration, validation);
    }

    /**
     * Fills the calibration set with whole replicate groups.
     *
     * @param order given the centred mean spectrum of each group, names the groups one after another
     */
    public List<Role> fill(Samples samples, Function<Matrix, IntSupplier> order, Notes notes, Progress progress) {
        SetSizes sizes = SetSizes.of(calibration, validation, samples);
        return sizes.fill(samples, order.apply(Points.ofSpectra(samples).centred()), notes, progress);
    }
}
