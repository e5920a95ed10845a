package org.specwright.local.internal;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.specwright.core.InputException;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.Stored;
import org.specwright.core.learning.Tuning;
import org.specwright.core.settings.Setting;

/** Locally weighted PLS on the nearest neighbours, averaged over the numbers of components. */
public final class LocalPls implements LearningMethod<LocalPls.Settings> {
    private static final double[] NEIGHBOURS = {400, 200, 100, 50, 25};

    public record Settings(
            @Setting(
                    label = "Neighbours",
                    help =
                            "How many calibration spectra each prediction rests on. Leave it empty to take the number with the least error.",
                    min = 5)
            OptionalInt neighbours,

            @Setting(
                    label = "Components for distance",
                    help = "Neighbours are sought in so many components of a PLS model of all samples.",
                    initial = "10",
                    min = 1,
                    max = KeptSamples.MOST_SCORES)
            int dimensions,

            @Setting(
                    label = "Reach",
                    help =
                            "With a small one, the nearest neighbours count far more than the others. With a large one, all count alike.",
                    initial = "2",
                    min = 0.1)
            double reach,

            @Setting(
                    label = "Fewest components",
                    help = "The predictions with this number of components up to the most are averaged.",
                    initial = "3",
                    min = 1)
            int min,

            @Setting(label = "Most components", initial = "20", min = 1, max = KeptSamples.MOST_SCORES)
            int max) {
        public Settings {
            if (min > max) {
                throw new InputException(
                        "The fewest components, " + min + ", must not be more than the most, " + max + ".");
            }
        }
    }

    @Override
    public Learner learner(Settings settings) {
        OptionalDouble chosen = settings.neighbours().stream().asDoubleStream().findFirst();
        Tuning tuning = Tuning.of("neighbours", chosen, NEIGHBOURS).byLeastError();
        return Learner.tuning(tuning, (rows, context) -> {
            KeptSamples samples = KeptSamples.of(rows, settings.dimensions());
            return neighbours -> new LocalEquation(samples, (int) neighbours, settings);
        });
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        return new LocalEquation(
                KeptSamples.of(stored.state()), (int) stored.state().number("neighbours"), settings);
    }
}
