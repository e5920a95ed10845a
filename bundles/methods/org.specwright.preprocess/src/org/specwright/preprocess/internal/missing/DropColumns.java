package org.specwright.preprocess.internal.missing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transform;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.preprocess.internal.Picking;
import org.specwright.preprocess.internal.Places;

/** Leaves out each point at which a calibration spectrum lacks its value. Spectra with no value at all do not count. */
public final class DropColumns implements Preprocessor<NoSettings> {
    @Override
    public boolean learns(NoSettings settings) {
        return true;
    }

    /** A fold would keep the very points that its held-out spectra lack, and could not predict them. */
    @Override
    public boolean learnsInFolds(NoSettings settings) {
        return false;
    }

    @Override
    public State learn(Training calibration, NoSettings settings) {
        Matrix values = calibration.spectra().values();
        double[] dropped = new double[values.columns()];
        for (int row = 0; row < values.rows(); row++) {
            Gaps gaps = Gaps.of(values.row(row));
            if (gaps.present().length > 0) {
                Arrays.stream(gaps.missing()).forEach(j -> dropped[j] = 1);
            }
        }
        return State.EMPTY.with("dropped", dropped);
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, NoSettings settings, Notes notes) {
        double[] marks = state.vector("dropped");
        int[] dropped =
                IntStream.range(0, marks.length).filter(j -> marks[j] != 0).toArray();
        if (dropped.length == axis.size()) {
            throw new InputException("Every point is missing in some calibration spectrum, so none would be left. "
                    + "Fill the missing values, or drop the rows instead.");
        }
        if (dropped.length > 0) {
            notes.add("Left out for missing values: " + Places.of(axis, dropped) + ".");
        }
        return Picking.of(axis, signal, Vectors.complement(dropped, axis.size()));
    }

    @Override
    public MissingValues missingValues() {
        return MissingValues.PASSED_ON;
    }
}
