package org.specwright.transfer.internal;

import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transform;
import org.specwright.core.text.Words;

/** Orthogonal signal correction as a pretreatment, fitted to the calibration rows. */
public final class OscStep implements Preprocessor<OscStep.Settings> {

    public record Settings(
            @Setting(label = "Components", help = "How many are removed.", initial = "1", min = 1)
            int components,

            @Setting(label = "Algorithm", help = OrthogonalSignal.HELP, initial = "fearn")
            OrthogonalSignal algorithm) {}

    @Override
    public boolean learns(Settings settings) {
        return true;
    }

    @Override
    public State learn(Training calibration, Settings settings) {
        return calibration
                .reference()
                .map(y -> settings.algorithm()
                        .removal(calibration.spectra().values(), y, settings.components(), Notes.NONE)
                        .state())
                .orElse(State.EMPTY);
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, Settings settings, Notes notes) {
        if (state.equals(State.EMPTY)) {
            notes.add(
                    "There is no property to learn from, so the spectra stay as they are. It acts only in a quantification model.");
            return new Transform(axis, signal, (in, out) -> System.arraycopy(in, 0, out, 0, out.length));
        }
        LowRankMap removal = LowRankMap.of(state);
        if (removal.weights().rows() < settings.components()) {
            notes.add("The spectra allow only " + Words.count(removal.weights().rows(), "component") + ".");
        }
        return new Transform(axis, signal, removal);
    }
}
