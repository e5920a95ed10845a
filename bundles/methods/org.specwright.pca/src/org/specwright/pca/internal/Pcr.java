package org.specwright.pca.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.ComponentCandidates;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Regressor;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/** Principal component regression: least squares on the leading scores, taken in the order of their variance. */
public final class Pcr implements Regressor<Pcr.Settings> {
    public record Settings(
            @Setting(
                    label = "Components",
                    help = "If empty, cross-validation suggests the number.",
                    min = 1,
                    max = 1000)
            OptionalInt components,

            @Setting(label = "Most components", help = "How many are compared.", initial = "15", min = 1, max = 1000)
            int max) {}

    @Override
    public boolean ignoresShift(Settings settings) {
        return true;
    }

    @Override
    public Complexity complexity(Settings settings) {
        return new Complexity(settings.max(), settings.components());
    }

    @Override
    public Candidates fit(Matrix spectra, double[] reference, int most, Settings settings) {
        PrincipalComponents components = PrincipalComponents.first(spectra, most);
        LatentSpace space = Pca.spaceOf(components);
        double[] y = Vectors.centred(reference);
        double[] slopes = new double[components.count()];
        for (int a = 0; a < slopes.length; a++) {
            double[] t = components.scores().column(a);
            slopes[a] = Vectors.dot(t, y) / Vectors.dot(t, t);
            // Changes nothing in exact arithmetic; keeps the large terms' rounding out of the small ones.
            Vectors.addScaled(y, -slopes[a], t);
        }
        return new ComponentCandidates(space, slopes, Vectors.mean(reference));
    }

    @Override
    public Optional<Matrix> crossValidate(
            Matrix spectra, double[] reference, List<int[]> folds, int most, Settings settings, Progress progress) {
        return folds.size() == spectra.rows()
                ? PcrLeaveOneOut.predict(spectra, reference, most, progress)
                : Optional.empty();
    }
}
