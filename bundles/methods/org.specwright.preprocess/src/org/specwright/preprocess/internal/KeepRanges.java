package org.specwright.preprocess.internal;

import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Ranges;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transform;

/** Keeps the points inside ranges. */
public final class KeepRanges implements Preprocessor<KeepRanges.Settings> {
    public record Settings(
            @Setting(
                    label = "Keep",
                    help = "Ranges such as 1100..1650;1800..2200. If empty, the whole axis.",
                    axisUnit = true)
            Ranges keep) {}

    @Override
    public boolean learns(Settings settings) {
        return false;
    }

    @Override
    public boolean isAffine(Settings settings) {
        return true;
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, Settings settings, Notes notes) {
        return Picking.of(axis, signal, settings.keep().indicesOn(axis));
    }

    @Override
    public MissingValues missingValues() {
        return MissingValues.PASSED_ON;
    }
}
