package org.specwright.preprocess.internal;

import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transform;

/** The logarithm to base 10. */
public final class Logarithm implements Preprocessor<NoSettings> {
    @Override
    public boolean learns(NoSettings settings) {
        return false;
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, NoSettings settings, Notes notes) {
        return new Transform(
                axis,
                Signal.UNKNOWN,
                new PositiveValues(axis, Math::log10, in -> in.log().over(Math.log(10))));
    }

    @Override
    public MissingValues missingValues() {
        return MissingValues.PASSED_ON;
    }
}
