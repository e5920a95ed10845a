package org.specwright.sampling.internal;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;

/** Kennard and Stone (1969): the farthest pair of spectra, then always the one farthest from those chosen. */
public final class KennardStone implements StepwiseSplitter {
    @Override
    public List<Role> split(Samples samples, SizeSettings settings, Notes notes, Progress progress) {
        SetSizes sizes = SetSizes.of(settings.calibration(), settings.validation(), samples);
        Points points = Points.ofSpectra(samples);
        return sizes.fill(samples, new SpreadSet(points, SpreadSet.allFree(points))::grow, notes, progress);
    }
}
