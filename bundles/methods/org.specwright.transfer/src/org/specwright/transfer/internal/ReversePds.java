package org.specwright.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;

/** PDS from the primary to the secondary, which moves the calibration set. */
public final class ReversePds implements Transfer<Pds.Settings> {

    @Override
    public Set<Need> needs(Pds.Settings settings) {
        return settings.place().needs(Need.CALIBRATION);
    }

    @Override
    public Adaptation fit(TransferInput input, Pds.Settings settings, Notes notes) {
        return new Adaptation.Reversal(
                settings.map(input.primary().spectra(), input.secondary().spectra()));
    }

    @Override
    public List<String> trials() {
        return List.of("window=3", "window=15,components=3");
    }

    @Override
    public Optional<Sweep> sweep(Pds.Settings settings) {
        return new Pds().sweep(settings);
    }
}
