package org.specwright.preprocess.internal;

import java.util.Arrays;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.Transform;

/** Keeps some points of a spectrum. */
public final class Picking {
    private Picking() {}

    public static Transform of(Axis axis, Signal signal, int[] kept) {
        RowOperation picking = (in, out) -> Arrays.setAll(out, i -> in[kept[i]]);
        return new Transform(axis.select(kept), signal, picking.writtenAs(in -> in.select(kept)));
    }
}
