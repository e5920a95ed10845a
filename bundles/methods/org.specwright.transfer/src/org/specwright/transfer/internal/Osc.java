package org.specwright.transfer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;

/** Orthogonal signal correction, fitted to the transfer samples of both instruments. */
public final class Osc implements Transfer<Osc.Settings> {

    public record Settings(
            @Setting(label = "Components", help = "How many are removed.", initial = "3", min = 1)
            int components,

            @Setting(
                    label = "Algorithm",
                    help = OrthogonalSignal.HELP,
                    initial = "wold",
                    choices = {"Wold", "Fearn"})
            OrthogonalSignal algorithm) {}

    @Override
    public Set<Need> needs(Settings settings) {
        return Set.of(Need.CALIBRATION);
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        Matrix both = input.primary().values().above(input.secondary().values());
        double[] y = DoubleStream.concat(Arrays.stream(input.primaryTargets()), Arrays.stream(input.secondaryTargets()))
                .toArray();
        return new Adaptation.Filter(settings.algorithm()
                .removal(both, y, settings.components(), notes)
                .state());
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return LowRankMap.of(state);
    }

    @Override
    public List<String> trials() {
        return List.of("components=3", "components=1,algorithm=fearn", "components=3,algorithm=fearn");
    }

    @Override
    public Optional<Sweep> sweep(Settings settings) {
        return Sweep.of("components", 1, 2, 3, 4, 5, 6);
    }
}
