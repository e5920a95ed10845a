package org.specwright.selection.internal;

import java.util.Random;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.selection.spa.RobustCost;

/** Simulated annealing with the {@link RobustCost}. */
public final class RobustAnnealing implements Transfer<Annealing.Settings> {
    @Override
    public Set<Need> needs(Annealing.Settings settings) {
        return Set.of(Need.CALIBRATION);
    }

    @Override
    public Adaptation fit(TransferInput input, Annealing.Settings settings, Notes notes) {
        Random random = new Random(settings.seed());
        Subsets subsets = new Subsets(RobustCost.of(input, notes), settings.max(), random);
        return new Adaptation.Points(
                Annealing.anneal(subsets, settings, random, Progress.NONE).points());
    }
}
