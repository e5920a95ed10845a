package org.specwright.transfer.internal;

import java.util.List;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;

/** Multiplicative signal correction towards the primary's mean spectrum. */
public final class Msc implements Transfer<Msc.Settings> {
    public record Settings(
            @Setting(label = TowardsMean.REFIT, help = TowardsMean.REFIT_HELP, initial = "false")
            boolean refit,

            @Setting(
                    label = Place.LABEL,
                    help = Place.HELP,
                    choices = {"after the steps", "before the steps"},
                    initial = "before")
            Place place) {}

    @Override
    public Set<Need> needs(Settings settings) {
        return TowardsMean.needs(settings.place(), settings.refit());
    }

    @Override
    public boolean learnsFromSpectraAlone(Settings settings) {
        return true;
    }

    @Override
    public List<String> trials() {
        return List.of("", "refit=true");
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        return TowardsMean.fit(input, settings.refit(), false);
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return TowardsMean.whole(state);
    }
}
