package org.specwright.sampling.internal;

import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Splitter;

/** A split that chooses one sample after another, which takes long where there are many. */
public interface StepwiseSplitter extends Splitter<SizeSettings> {
    @Override
    List<Role> split(Samples samples, SizeSettings settings, Notes notes, Progress progress);

    @Override
    default List<Role> split(Samples samples, SizeSettings settings, Notes notes) {
        return split(samples, settings, notes, Progress.NONE);
    }
}
