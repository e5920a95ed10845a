package org.specwright.transfer.internal;

import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;

/** Leaves the model as it is. It is the yardstick of the other methods. */
public final class NoTransfer implements Transfer<NoSettings> {

    @Override
    public Set<Need> needs(NoSettings settings) {
        return Set.of();
    }

    @Override
    public Adaptation fit(TransferInput input, NoSettings settings, Notes notes) {
        return new Adaptation.Standardisation(State.EMPTY, false);
    }

    @Override
    public RowOperation restore(Axis axis, State state, NoSettings settings) {
        RowOperation copying = (in, out) -> System.arraycopy(in, 0, out, 0, out.length);
        return copying.writtenAs(in -> in);
    }
}
