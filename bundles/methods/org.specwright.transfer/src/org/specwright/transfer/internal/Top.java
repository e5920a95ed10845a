package org.specwright.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.components.Centred;

/**
 * Transfer by orthogonal projection. The first directions are the principal components of the instruments' mean
 * spectra, of which n instruments give n − 1. Further ones are those of what that leaves of the samples' own differences.
 */
public final class Top implements Transfer<Top.Settings> {

    public record Settings(
            @Setting(
                    label = "Directions",
                    help =
                            "Each instrument besides the first gives one, from its mean spectrum. Others are the ways in which the differences vary.",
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
        Matrix means = Matrix.ofRows(Stream.concat(Stream.of(input.primary().values()), Differences.others(input))
                .map(Matrix::columnMeans)
                .toArray(double[][]::new));
        Matrix directions = Differences.directions(means.minusRow(means.columnMeans()), settings.components(), primary);
        int more = Math.min(settings.components(), means.columns() - 1) - directions.rows();
        if (directions.rows() > 0 && more > 0) {
            Matrix differences = Differences.of(input);
            directions = directions.above(Differences.directions(
                    differences.minus(differences.timesTransposed(directions).times(directions)), more, primary));
        }
        return Differences.removing(directions, settings.components(), primary, notes);
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return LowRankMap.of(state);
    }

    @Override
    public List<String> trials() {
        return List.of("components=1", "components=2", "components=4", "components=8");
    }

    @Override
    public Optional<Sweep> sweep(Settings settings) {
        return Sweep.of("components", 1, 2, 3, 4, 6, 8);
    }

    @Override
    public boolean usesFurtherInstruments(Settings settings) {
        return true;
    }
}
