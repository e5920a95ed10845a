package org.specwright.sampling.internal;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;

/** A fold for each replicate group. */
public final class LeaveOneOut implements FoldScheme<NoSettings> {
    @Override
    public List<List<int[]>> folds(Samples samples, NoSettings settings, Notes notes) {
        Groups.requireTwo(samples);
        return List.of(samples.groups());
    }
}
