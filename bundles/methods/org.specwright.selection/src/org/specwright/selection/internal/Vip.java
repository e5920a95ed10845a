package org.specwright.selection.internal;

import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.linalg.Matrix;

/** Keeps the points whose {@link LatentSpace#importanceInProjection} reaches a threshold. */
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
        double[] vip = space.importanceInProjection(spectra, input.reference());
        return PointRanking.keep(new PointScores("VIP", vip, settings.threshold()), input, pls, notes);
    }
}
