package org.specwright.preprocess.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.RowOperation;

/** Applies to each point a function that is defined above zero only. */
record PositiveValues(Axis axis, DoubleUnaryOperator function, UnaryOperator<Values> arithmetic)
        implements RowOperation {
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

    @Override
    public Optional<Values> written(Values in) {
        Values notPositive = Values.constant(Double.MIN_NORMAL).above(in).sum();
        return Optional.of(arithmetic.apply(in).onlyWhere(Values.constant(1).above(notPositive)));
    }
}
