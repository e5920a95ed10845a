package org.specwright.core.arithmetic;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.specwright.linalg.Matrix;

/** How {@link Values} come from their inputs. Where one of two inputs has a single column, it serves for every column. */
public enum Operation {
    /** What goes in. It has no inputs. */
    SPECTRA,
    /** The one row of {@link Values#numbers}, for every spectrum. It has no inputs. */
    CONSTANT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    LESSER,
    GREATER,
    /** 1 where the first input is above the second, and otherwise 0. */
    ABOVE,
    ROOT,
    EXPONENTIAL,
    /** The natural one. */
    LOGARITHM,
    MAGNITUDE,
    /** Of each row. */
    SUM,
    /** Of each row. */
    LEAST,
    /** Of each row. */
    GREATEST,
    /** The columns whose indices are the one row of {@link Values#numbers}. */
    SELECT,
    /** A column for each row of {@link Values#numbers}, which holds a weight for each column of the input. */
    PRODUCT;

    double[] apply(List<double[]> inputs, Matrix numbers) {
        double[] x = inputs.isEmpty() ? numbers.backingArray() : inputs.get(0);
        return switch (this) {
            case SPECTRA, CONSTANT -> x;
            case ADD -> pairs(inputs, Double::sum);
            case SUBTRACT -> pairs(inputs, (a, b) -> a - b);
            case MULTIPLY -> pairs(inputs, (a, b) -> a * b);
            case DIVIDE -> pairs(inputs, (a, b) -> a / b);
            case POWER -> pairs(inputs, Math::pow);
            case LESSER -> pairs(inputs, Math::min);
            case GREATER -> pairs(inputs, Math::max);
            case ABOVE -> pairs(inputs, (a, b) -> a > b ? 1 : 0);
            case ROOT -> Arrays.stream(x).map(Math::sqrt).toArray();
            case EXPONENTIAL -> Arrays.stream(x).map(Math::exp).toArray();
            case LOGARITHM -> Arrays.stream(x).map(Math::log).toArray();
            case MAGNITUDE -> Arrays.stream(x).map(Math::abs).toArray();
            case SUM -> new double[] {Arrays.stream(x).sum()};
            case LEAST -> Arrays.stream(x).min().stream().toArray();
            case GREATEST -> Arrays.stream(x).max().stream().toArray();
            case SELECT ->
                Arrays.stream(numbers.backingArray())
                        .map(index -> x[(int) index])
                        .toArray();
            case PRODUCT -> numbers.times(x);
        };
    }

    private static double[] pairs(List<double[]> inputs, DoubleBinaryOperator function) {
        double[] a = inputs.get(0);
        double[] b = inputs.get(1);
        double[] result = new double[Math.max(a.length, b.length)];
        Arrays.setAll(result, i -> function.applyAsDouble(a[i % a.length], b[i % b.length]));
        return result;
    }
}
