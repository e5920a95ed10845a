package org.specwright.sampling.internal;

import java.util.OptionalDouble;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Samples;

/** The settings of a split that needs only the size of one set. */
public record SizeSettings(
        @Setting(label = "Validation set", help = SetSizes.VALIDATION_HELP)
        OptionalDouble validation,

        @Setting(label = "Calibration set", help = SetSizes.CALIBRATION_HELP)
        OptionalDouble calibration) {
    public SizeSettings {
        SetSizes.check(calibration, validation);
    }

    SetSizes on(Samples samples) {
        return SetSizes.of(calibration, validation, samples);
    }
}
