package org.specwright.transfer.internal;

import java.util.List;
import java.util.Set;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/**
 * Transfer by orthogonal projection. Two instruments give one direction, the difference of their means. Further ones
 * are the principal components of what that leaves of the samples' own differences.
 */
public final class Top implements Transfer<Top.Settings> {

    public record Settings(
            @Setting(
                    label = "Directions",
                    help =
                            "The first is the mean difference between the instruments. Others are the ways in which it varies.",
                    initial = "1",
                    min = 1)
            int components) {}

    @Override
    public Set<Need> needs(Settings settings) {
        return Set.of(Need.PAIRS, Need.CALIBRATION);
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        Centred primary = Centred.of(input.primary().values());
        Matrix differences = input.secondary().values().minus(input.primary().values());
        double[] mean = differences.columnMeans();
        if (Vectors.norm(mean) <= Rounding.noise(primary)) {
            throw new InputException("The two instruments give the same spectra, so there is no difference to remove.");
        }
        Matrix first = Matrix.ofRows(Vectors.scaled(mean, 1 / Vectors.norm(mean)));
        Svd rest = Svd.of(differences.minus(differences.timesTransposed(first).times(first)));
        int count = Math.min(
                settings.components(), Math.min(1 + Rounding.rank(primary, rest), Math.max(1, mean.length - 1)));
        if (count < settings.components()) {
            notes.add("The differences span only " + Words.count(count, "direction") + ", so no more are removed.");
        }
        Matrix directions = first.above(rest.right().firstRows(count - 1));
        return new Adaptation.Filter(
                LowRankMap.removing(primary.mean(), directions, directions).state());
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return LowRankMap.of(state);
    }

    @Override
    public List<String> trials() {
        return List.of("components=1", "components=2", "components=4", "components=8");
    }
}
