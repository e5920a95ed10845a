package org.specwright.core.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A part of an expression, ready to be worked out. */
@FunctionalInterface
interface Term {
    double of(double[] inputs);

    /** Java would turn 1/∞ or a missing value to the power of 0 into a number again, so each step is checked. */
    static Term joining(Term left, Term right, DoubleBinaryOperator operation) {
        return inputs -> {
            double one = left.of(inputs);
            double other = right.of(inputs);
            return Double.isNaN(one) || Double.isNaN(other) ? Double.NaN : finite(operation.applyAsDouble(one, other));
        };
    }

    static double finite(double value) {
        // Adding 0 turns −0 into 0.
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    default Term then(DoubleUnaryOperator function) {
        return inputs -> finite(function.applyAsDouble(of(inputs)));
    }
}
