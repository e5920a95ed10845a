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

/** The finite impulse response filter of Blank and others: MSC in a moving window, which corrects the point in its middle. */
public final class Fir implements Transfer<Fir.Settings> {
    public record Settings(
            @Setting(
                    label = "Window",
                    help = "In points. A narrow one removes the samples' own bands too.",
                    initial = "101",
                    min = 5,
                    max = 2001)
            int window,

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
        return TowardsMean.fit(input, settings.refit(), true);
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return TowardsMean.inWindows(axis, state, settings.window());
    }

    @Override
    public Optional<Sweep> sweep(Settings settings) {
        return Sweep.of("window", 11, 25, 51, 101, 201, 401);
    }
}
