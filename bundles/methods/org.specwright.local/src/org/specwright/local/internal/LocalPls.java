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
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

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
                    help =
                            "Neighbours are sought in so many components of a PLS model of all samples. Leave it empty to have it tuned.",
                    min = 1,
                    max = KeptSamples.MOST_SCORES)
            OptionalInt dimensions,

            @Setting(
                    label = "Reach",
                    help =
                            "With a small one, the nearest neighbours count far more than the others. With a large one, all count alike. Leave it empty to have it tuned.",
                    min = 0.1)
            OptionalDouble reach,

            @Setting(
                    label = "Fewest components",
                    help =
                            "The predictions with this number of components up to the most are averaged. Leave it empty to have it tuned.",
                    min = 1,
                    max = KeptSamples.MOST_SCORES)
            OptionalInt min,

            @Setting(
                    label = "Most components",
                    help = "Leave it empty to have it tuned.",
                    min = 1,
                    max = KeptSamples.MOST_SCORES)
            OptionalInt max) {
        public Settings {
            if (min.isPresent() && max.isPresent() && min.getAsInt() > max.getAsInt()) {
                throw new InputException("The fewest components, " + min.getAsInt()
                        + ", must not be more than the most, " + max.getAsInt() + ".");
            }
        }
    }

    @Override
    public Learner learner(Settings settings) {
        OptionalDouble chosen = settings.neighbours().stream().asDoubleStream().findFirst();
        return Learner.tuning(Tuning.of("neighbours", chosen, NEIGHBOURS).byLeastError(), (rows, context) -> {
            Matrix spectra = rows.spectra().values();
            PrincipalComponents components =
                    PrincipalComponents.first(spectra, KeptSamples.MOST_SCORES).rounded(spectra);
            Locality locality = new LocalityTuning(rows, components, settings, context.progress()).best();
            KeptSamples samples =
                    KeptSamples.of(rows, components, Vectors.indices(rows.count()), locality.dimensions());
            return neighbours -> new LocalEquation(samples, (int) neighbours, locality);
        });
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        State state = stored.state();
        return new LocalEquation(KeptSamples.of(state), (int) state.number("neighbours"), Locality.of(state));
    }
}
