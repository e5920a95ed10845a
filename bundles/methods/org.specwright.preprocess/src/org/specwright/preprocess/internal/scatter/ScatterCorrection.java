package org.specwright.preprocess.internal.scatter;

import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transform;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** A step that regresses each spectrum on the mean calibration spectrum, and takes out the offset and the slope. */
public interface ScatterCorrection<S extends Record> extends Preprocessor<S> {
    RowOperation towards(double[] reference, Axis axis, S settings, Notes notes);

    @Override
    default boolean learns(S settings) {
        return true;
    }

    /** A flat spectrum cannot be corrected, so it takes no part in the mean either. */
    @Override
    default State learn(Training calibration, S settings) {
        Matrix all = calibration.spectra().values();
        int[] shaped = IntStream.range(0, all.rows())
                .filter(row -> !Flatness.isFlat(all.row(row)))
                .toArray();
        if (shaped.length == 0) {
            throw new InputException("All calibration spectra are flat, so there is no shape to correct towards.");
        }
        double[] mean = (shaped.length == all.rows() ? all : all.selectRows(shaped)).columnMeans();
        if (Flatness.isNegligible(Vectors.norm(Vectors.centred(mean)), Math.sqrt(all.sumOfSquares() / all.rows()))) {
            throw new InputException("The mean calibration spectrum is flat. Put this step before any centring.");
        }
        return State.EMPTY.with("reference", mean);
    }

    @Override
    default Transform prepare(Axis axis, Signal signal, State state, S settings, Notes notes) {
        return new Transform(axis, signal, towards(state.vector("reference"), axis, settings, notes));
    }
}
