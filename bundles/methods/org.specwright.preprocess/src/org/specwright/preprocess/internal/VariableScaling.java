package org.specwright.preprocess.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transform;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** (x − offset) / spread for each variable, both learnt from the calibration rows. */
public abstract class VariableScaling implements Preprocessor<NoSettings> {
    /** A spread below this share of the values is rounding error. */
    private static final double CONSTANT = 1e-12;

    /** Subtracts the mean. */
    public static final class Center extends VariableScaling {
        public Center() {
            super(Vectors::mean, column -> 1);
        }

        @Override
        public boolean isAffine(NoSettings settings) {
            return true;
        }
    }

    /** Divides by the standard deviation. */
    public static final class Scale extends VariableScaling {
        public Scale() {
            super(column -> 0, VariableScaling::deviation);
        }
    }

    /** Subtracts the mean and divides by the standard deviation. */
    public static final class Autoscale extends VariableScaling {
        public Autoscale() {
            super(Vectors::mean, VariableScaling::deviation);
        }
    }

    /** Takes the least value to 0 and the greatest to 1. */
    public static final class RangeScale extends VariableScaling {
        public RangeScale() {
            super(column -> Arrays.stream(column).min().orElseThrow(), VariableScaling::range);
        }
    }

    private final ToDoubleFunction<double[]> offset;
    private final ToDoubleFunction<double[]> spread;

    VariableScaling(ToDoubleFunction<double[]> offset, ToDoubleFunction<double[]> spread) {
        this.offset = offset;
        this.spread = spread;
    }

    @Override
    public boolean learns(NoSettings settings) {
        return true;
    }

    @Override
    public State learn(Training calibration, NoSettings settings) {
        Matrix values = calibration.spectra().values();
        double[] offsets = new double[values.columns()];
        double[] spreads = new double[values.columns()];
        for (int j = 0; j < values.columns(); j++) {
            double[] column = values.column(j);
            offsets[j] = offset.applyAsDouble(column);
            spreads[j] = spread.applyAsDouble(column);
        }
        return State.EMPTY.with("offsets", offsets).with("spreads", spreads);
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, NoSettings settings, Notes notes) {
        double[] offsets = state.vector("offsets");
        double[] spreads = state.vector("spreads");
        int[] constant =
                IntStream.range(0, spreads.length).filter(j -> spreads[j] == 0).toArray();
        if (constant.length > 0) {
            notes.add("Not scaled, since constant in the calibration set: " + Places.of(axis, constant) + ".");
        }
        Arrays.stream(constant).forEach(j -> spreads[j] = 1);
        RowOperation operation = (in, out) -> {
            for (int j = 0; j < out.length; j++) {
                out[j] = (in[j] - offsets[j]) / spreads[j];
            }
        };
        return new Transform(
                axis, signal, operation.writtenAs(in -> in.minus(offsets).over(spreads)));
    }

    private static double deviation(double[] column) {
        return range(column) == 0 ? 0 : Vectors.deviation(column);
    }

    private static double range(double[] column) {
        double least = column[0];
        double greatest = column[0];
        for (double value : column) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return greatest - least > CONSTANT * Math.abs(greatest) ? greatest - least : 0;
    }
}
