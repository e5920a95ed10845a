package org.specwright.selection.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Variable importance in projection: VIPⱼ² = p Σₐ SSₐ wₐⱼ² / Σₐ SSₐ, where SSₐ is what component a explains of y. */
public final class Vip implements Selector<Vip.Settings> {
    public record Settings(
            @Setting(label = "Threshold", help = "The squares of all scores average 1.", initial = "1", min = 0)
            double threshold,

            @Setting(label = InnerPls.COMPONENTS, help = InnerPls.COMPONENTS_HELP, initial = "10", min = 1)
            int components,

            @Setting(label = InnerPls.FOLDS, help = InnerPls.FOLDS_HELP, initial = "5", min = 2)
            int folds) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        InnerPls pls = new InnerPls(input, settings.components(), settings.folds(), progress);
        Matrix spectra = input.spectra().values();
        LatentSpace space =
                pls.fit(spectra, pls.best(spectra).components()).space().orElseThrow();
        Matrix centred = spectra.minusRow(space.mean());
        double[] y = Vectors.centred(input.reference());
        double[] weighted = new double[spectra.columns()];
        double total = 0;
        List<double[]> weights = new ArrayList<>();
        for (int a = 0; a < space.components(); a++) {
            double[] scores = centred.times(space.weights().row(a));
            double explained = Math.pow(Vectors.dot(scores, y), 2) / Vectors.dot(scores, scores);
            double[] w = nextWeight(space.weights().row(a), weights);
            weights.add(w);
            Vectors.addScaled(
                    weighted,
                    explained,
                    Arrays.stream(w).map(value -> value * value).toArray());
            total += explained;
        }
        double[] vip = Arrays.stream(Vectors.scaled(weighted, weighted.length / total))
                .map(Math::sqrt)
                .toArray();
        return PointRanking.keep(new PointScores("VIP", vip, settings.threshold()), input, pls, notes);
    }

    /** The weights of NIPALS are those that give the scores, made orthonormal in turn. */
    private static double[] nextWeight(double[] direction, List<double[]> earlier) {
        earlier.forEach(w -> Vectors.addScaled(direction, -Vectors.dot(w, direction), w));
        return Vectors.scaled(direction, 1 / Vectors.norm(direction));
    }
}
