package org.specwright.transfer.internal;

import java.util.Optional;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;

/** One model for both instruments: the secondary's transfer spectra join the calibration set. */
public final class Global implements Transfer<NoSettings> {

    @Override
    public Set<Need> needs(NoSettings settings) {
        return Set.of(Need.CALIBRATION);
    }

    @Override
    public Adaptation fit(TransferInput input, NoSettings settings, Notes notes) {
        return new Adaptation.Pooling(new Training(input.secondary().spectra(), Optional.of(input.secondaryTargets())));
    }
}
