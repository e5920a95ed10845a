package org.specwright.selection.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** A t-test of each PLS coefficient b, with the variance (M − 1)/M · Σ(bₘ − b)² over the M folds. */
public final class JackKnife implements Selector<JackKnife.Settings> {
    public record Settings(
            @Setting(
                    label = "Significance",
                    help = "Of the two-sided t-test of each coefficient.",
                    initial = "0.05",
                    min = 1e-6,
                    max = 0.5)
            double alpha,

            @Setting(label = InnerPls.COMPONENTS, help = InnerPls.COMPONENTS_HELP, initial = "10", min = 1)
            int components,

            @Setting(label = InnerPls.FOLDS, help = InnerPls.FOLDS_HELP, initial = "10", min = 3)
            int folds) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        InnerPls pls = new InnerPls(input, settings.components(), settings.folds(), progress);
        Matrix spectra = input.spectra().values();
        int components = pls.best(spectra).components();
        double[] b = pls.fit(spectra, components).coefficients().orElseThrow();
        Matrix deviations =
                pls.coefficientsWithoutEachFold(spectra, components, progress).minusRow(b);
        double folds = deviations.rows();
        double[] t = IntStream.range(0, b.length)
                .mapToDouble(
                        j -> Math.abs(b[j]) / (Vectors.norm(deviations.column(j)) * Math.sqrt((folds - 1) / folds)))
                .toArray();
        double threshold = new TDistribution(folds - 1).inverseCumulativeProbability(1 - settings.alpha() / 2);
        return PointRanking.keep(
                new PointScores("|t| of the coefficient", PointRanking.ofVarying(t, input), threshold),
                input,
                pls,
                notes);
    }
}
