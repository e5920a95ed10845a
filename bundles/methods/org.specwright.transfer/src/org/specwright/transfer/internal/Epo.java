package org.specwright.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.components.Centred;

/** External parameter orthogonalisation: projects out the leading directions of the pairs' differences, not centred. */
public final class Epo implements Transfer<Epo.Settings> {
    public record Settings(
            @Setting(label = "Directions", help = "How many are removed.", initial = "3", min = 1)
            int components) {}

    @Override
    public Set<Need> needs(Settings settings) {
        return Set.of(Need.PAIRS, Need.CALIBRATION);
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        Centred primary = Centred.of(input.primary().values());
        return Differences.removing(
                Differences.directions(Differences.of(input), settings.components(), primary),
                settings.components(),
                primary,
                notes);
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return LowRankMap.of(state);
    }

    @Override
    public List<String> trials() {
        return List.of("components=3", "components=6");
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
