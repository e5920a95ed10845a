package org.specwright.preprocess.internal.filters;

import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transform;
import org.specwright.preprocess.internal.Stretches;

/** A step that treats each spectrum by itself and one stretch at a time, and keeps the axis and the kind of signal. */
public interface AxisFilter<S extends Record> extends Preprocessor<S> {
    RowOperation on(Axis axis, Stretches stretches, S settings, Notes notes);

    @Override
    default boolean learns(S settings) {
        return false;
    }

    @Override
    default Transform prepare(Axis axis, Signal signal, State state, S settings, Notes notes) {
        return new Transform(axis, signal, on(axis, new Stretches(axis, notes), settings, notes));
    }
}
