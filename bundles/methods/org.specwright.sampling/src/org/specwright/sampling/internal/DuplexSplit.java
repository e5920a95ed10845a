package org.specwright.sampling.internal;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;

/** A calibration and a validation set that both span the spectra. */
public final class DuplexSplit implements StepwiseSplitter {
    @Override
    public List<Role> split(Samples samples, SizeSettings settings, Notes notes, Progress progress) {
        SetSizes sizes = SetSizes.of(settings.calibration(), settings.validation(), samples);
        return sizes.roles(Duplex.divide(samples, progress, sizes.calibration(), sizes.validation()), notes);
    }
}
