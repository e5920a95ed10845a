package org.specwright.selection.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Keeps the points whose coefficients are steadier from fold to fold than those of added noise. */
public final class Uve implements Selector<Uve.Settings> {
    /** The noise is so small against the spectra that it leaves the model as it is. */
    private static final double NOISE = 1e-10;

    public record Settings(
            @Setting(
                    label = "Share of noise beaten",
                    help = "A variable must be more reliable than this share of the noise variables.",
                    initial = "0.99",
                    min = 0.5,
                    max = 1)
            double quantile,

            @Setting(label = InnerPls.COMPONENTS, help = InnerPls.COMPONENTS_HELP, initial = "10", min = 1)
            int components,

            @Setting(label = InnerPls.FOLDS, help = InnerPls.FOLDS_HELP, initial = "10", min = 3)
            int folds,

            @Setting(label = "Seed", help = Subsets.SEED_HELP, initial = "1")
            int seed) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        InnerPls pls = new InnerPls(input, settings.components(), settings.folds(), progress);
        Matrix spectra = input.spectra().values();
        int p = spectra.columns();
        int added = Math.max(p, 100);
        double size = NOISE * Math.sqrt(spectra.minusRow(spectra.columnMeans()).sumOfSquares() / spectra.rows() / p);
        Random random = new Random(settings.seed());
        Matrix widened = Matrix.generate(
                spectra.rows(), p + added, (i, j) -> j < p ? spectra.get(i, j) : size * (random.nextDouble() - 0.5));
        Matrix coefficients =
                pls.coefficientsWithoutEachFold(widened, pls.best(spectra).components(), progress);
        double[] reliability = IntStream.range(0, p + added)
                .mapToObj(coefficients::column)
                .mapToDouble(b -> Math.abs(Vectors.mean(b)) / Vectors.deviation(b))
                .toArray();
        double[] noise = Arrays.stream(reliability, p, p + added).sorted().toArray();
        double threshold = noise[(int) Math.ceil(settings.quantile() * added) - 1];
        return PointRanking.keep(
                new PointScores(
                        "Reliability",
                        PointRanking.ofVarying(Arrays.copyOf(reliability, p), input),
                        threshold,
                        Arrays.copyOfRange(reliability, p, p + added)),
                input,
                pls,
                notes);
    }
}
