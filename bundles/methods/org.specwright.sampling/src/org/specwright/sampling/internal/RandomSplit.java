package org.specwright.sampling.internal;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Splitter;

/** Draws the calibration set by lot. */
public final class RandomSplit implements Splitter<RandomSplit.Settings> {
    public record Settings(
            @Setting(label = "Validation set", help = SetSizes.VALIDATION_HELP)
            OptionalDouble validation,

            @Setting(label = "Calibration set", help = SetSizes.CALIBRATION_HELP)
            OptionalDouble calibration,

            @Setting(label = "Seed", help = "The same seed gives the same split.", initial = "1")
            int seed) {
        public Settings {
            SetSizes.check(calibration, validation);
        }
    }

    @Override
    public List<Role> split(Samples samples, Settings settings, Notes notes) {
        SetSizes sizes = SetSizes.of(settings.calibration(), settings.validation(), samples);
        Iterator<Integer> order =
                Groups.shuffled(samples, new Random(settings.seed())).iterator();
        return sizes.fill(samples, order::next, notes, Progress.NONE);
    }
}
