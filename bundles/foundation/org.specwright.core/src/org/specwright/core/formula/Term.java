package org.specwright.core.formula;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.specwright.core.arithmetic.Values;

/** A part of an expression, ready to be worked out or written down. */
record Term(ToDoubleFunction<double[]> value, Function<List<Values>, Values> written) {
    /** A function of one value, in both forms. */
    record OfOne(DoubleUnaryOperator value, UnaryOperator<Values> written) {}

    /** A function of two values, in both forms. */
    record OfTwo(DoubleBinaryOperator value, BinaryOperator<Values> written) {}

    static Term constant(double number) {
        return new Term(inputs -> number, inputs -> Values.constant(number)).checked();
    }

    static Term input(int index) {
        return new Term(inputs -> inputs[index], inputs -> inputs.get(index)).checked();
    }

    Term join(Term right, OfTwo function) {
        return new Term(
                        inputs -> {
                            double one = value.applyAsDouble(inputs);
                            double other = right.value.applyAsDouble(inputs);
                            return Double.isNaN(one) || Double.isNaN(other)
                                    ? Double.NaN
                                    : function.value.applyAsDouble(one, other);
                        },
                        inputs -> function.written.apply(written.apply(inputs), right.written.apply(inputs)))
                .checked();
    }

    Term then(OfOne function) {
        return new Term(
                        inputs -> function.value.applyAsDouble(value.applyAsDouble(inputs)),
                        written.andThen(function.written))
                .checked();
    }

    /** Java would turn 1/∞ or a missing value to the power of 0 into a number again, so each step is checked. */
    private Term checked() {
        return new Term(
                inputs -> {
                    double result = value.applyAsDouble(inputs);
                    // Adding 0 turns −0 into 0.
                    return Double.isFinite(result) ? result + 0.0 : Double.NaN;
                },
                written.andThen(result -> result.ifFinite(result)));
    }
}
