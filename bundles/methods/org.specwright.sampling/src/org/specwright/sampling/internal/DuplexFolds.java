package org.specwright.sampling.internal;

import java.util.Arrays;
import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;

/** Folds of equal size that each span the spectra. */
public final class DuplexFolds implements FoldScheme<DuplexFolds.Settings> {
    public record Settings(
            @Setting(label = "Folds", help = "Each is left out once.", initial = "5", min = 2)
            int folds) {}

    @Override
    public List<List<int[]>> folds(Samples samples, Settings settings, Notes notes) {
        return folds(samples, settings, notes, Progress.NONE);
    }

    @Override
    public List<List<int[]>> folds(Samples samples, Settings settings, Notes notes, Progress progress) {
        int count = Groups.foldCount(samples, settings.folds(), notes);
        if (count == samples.groups().size()) {
            return List.of(samples.groups());
        }
        int rows = samples.data().count();
        int[] capacities = new int[count];
        Arrays.setAll(capacities, fold -> rows / count + (fold < rows % count ? 1 : 0));
        return List.of(Duplex.divide(samples, progress, capacities).rows());
    }
}
