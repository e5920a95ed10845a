package org.specwright.sampling.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.specwright.core.Notes;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;

/** Shuffles the replicate groups, and gives each to the fold that is smallest so far. */
public final class RandomFolds implements FoldScheme<RandomFolds.Settings> {
    public record Settings(
            @Setting(label = "Folds", help = "Each is left out once.", initial = "5", min = 2)
            int folds,

            @Setting(
                    label = "Repeats",
                    help = "How often the folds are drawn. Predictions are averaged.",
                    initial = "1",
                    min = 1,
                    max = 1000)
            int repeats,

            @Setting(label = "Seed", help = "The same seed gives the same folds.", initial = "1")
            int seed) {}

    @Override
    public List<List<int[]>> folds(Samples samples, Settings settings, Notes notes) {
        int count = Groups.foldCount(samples, settings.folds(), notes);
        Random random = new Random(settings.seed());
        List<List<int[]>> repeats = new ArrayList<>();
        while (repeats.size() < settings.repeats()) {
            Division division = new Division(samples, count);
            Groups.shuffled(samples, random).forEach(group -> division.assign(group, division.smallest()));
            repeats.add(division.rows());
        }
        return repeats;
    }
}
