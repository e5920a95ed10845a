package org.specwright.sampling.internal;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;

/** No cross-validation. */
public final class NoFolds implements FoldScheme<NoSettings> {
    @Override
    public List<List<int[]>> folds(Samples samples, NoSettings settings, Notes notes) {
        return List.of();
    }
}
