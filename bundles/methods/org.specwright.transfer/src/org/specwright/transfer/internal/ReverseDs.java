package org.specwright.transfer.internal;

import java.util.List;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;

/** DS from the primary to the secondary, which moves the calibration set. */
public final class ReverseDs implements Transfer<Ds.Settings> {

    @Override
    public Set<Need> needs(Ds.Settings settings) {
        return settings.place().needs(Need.CALIBRATION);
    }

    @Override
    public Adaptation fit(TransferInput input, Ds.Settings settings, Notes notes) {
        return new Adaptation.Reversal(
                settings.map(input.primary().values(), input.secondary().values(), notes));
    }

    @Override
    public List<String> trials() {
        return List.of("", "rest=keep");
    }
}
