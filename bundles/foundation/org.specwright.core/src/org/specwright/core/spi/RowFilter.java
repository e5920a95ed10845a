package org.specwright.core.spi;

import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;

/** A step that treats each spectrum by itself, and keeps the axis and the kind of signal. */
public interface RowFilter<S extends Record> extends Preprocessor<S> {
    RowOperation on(Axis axis, S settings);

    @Override
    default boolean learns(S settings) {
        return false;
    }

    @Override
    default Transform prepare(Axis axis, Signal signal, State state, S settings, Notes notes) {
        return new Transform(axis, signal, on(axis, settings));
    }
}
