package org.specwright.sampling.internal;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Splitter;

/** A calibration and a validation set that both span the spectra. */
public final class DuplexSplit implements Splitter<SizeSettings> {
    @Override
    public List<Role> split(Samples samples, SizeSettings settings, Notes notes) {
        SetSizes sizes = SetSizes.of(settings.calibration(), settings.validation(), samples);
        return sizes.roles(Duplex.divide(samples, sizes.calibration(), sizes.validation()), notes);
    }
}
