package org.specwright.preprocess.internal;

import java.util.function.DoubleUnaryOperator;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.RowOperation;

/** Applies to each point a function that is defined above zero only. */
record PositiveValues(Axis axis, DoubleUnaryOperator function) implements RowOperation {
    @Override
    public void apply(double[] in, double[] out) {
        for (int i = 0; i < in.length; i++) {
            if (in[i] <= 0) {
                throw new InputException(
                        "The value at " + Places.of(axis, i)
                                + " is not above 0, so it cannot be converted. Cut such points off with a range before this step.");
            }
            out[i] = Double.isFinite(in[i]) ? function.applyAsDouble(in[i]) : Double.NaN;
        }
    }
}
