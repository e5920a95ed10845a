package org.specwright.sampling.internal;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Splitter;

/** Kennard and Stone (1969): the farthest pair of spectra, then always the one farthest from those chosen. */
public final class KennardStone implements Splitter<SizeSettings> {
    @Override
    public List<Role> split(Samples samples, SizeSettings settings, Notes notes) {
        SetSizes sizes = SetSizes.of(settings.calibration(), settings.validation(), samples);
        Points points = Points.ofSpectra(samples);
        return sizes.fill(samples, new SpreadSet(points, SpreadSet.allFree(points))::grow, notes);
    }
}
