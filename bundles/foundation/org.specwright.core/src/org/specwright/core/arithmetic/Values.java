package org.specwright.core.arithmetic;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * A table with a row for each spectrum, given by the arithmetic that leads to it. It is immutable. NaN stands for a
 * spectrum that has no result, and every method but {@link #above} passes it on.
 */
public final class Values {
    private static final Matrix NONE = Matrix.wrap(0, 0, new double[0]);

    private final Operation operation;
    private final List<Values> inputs;
    private final Matrix numbers;
    private final int width;

    private Values(Operation operation, List<Values> inputs, Matrix numbers, int width) {
        this.operation = operation;
        this.inputs = inputs;
        this.numbers = numbers;
        this.width = width;
    }

    public static Values spectra(int points) {
        return new Values(Operation.SPECTRA, List.of(), NONE, points);
    }

    public static Values constant(double... row) {
        return new Values(Operation.CONSTANT, List.of(), Matrix.ofRows(row.clone()), row.length);
    }

    /** These and all that they rest on, each once and after its inputs. */
    public static List<Values> inOrder(Collection<Values> wanted) {
        Set<Values> ordered = new LinkedHashSet<>();
        wanted.forEach(each -> each.addTo(ordered));
        return List.copyOf(ordered);
    }

    public Operation operation() {
        return operation;
    }

    public List<Values> inputs() {
        return inputs;
    }

    /** What its operation needs besides the inputs. */
    public Matrix numbers() {
        return numbers;
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    /** Works out the row of one spectrum. */
    public double[] of(double[] spectrum) {
        Map<Values, double[]> known = new HashMap<>();
        double[] last = spectrum;
        for (Values each : inOrder(List.of(this))) {
            last = each.operation == Operation.SPECTRA
                    ? spectrum
                    : each.operation.apply(each.inputs.stream().map(known::get).toList(), each.numbers);
            known.put(each, last);
        }
        return last.clone();
    }

    public Values plus(Values other) {
        return with(Operation.ADD, other);
    }

    public Values plus(double... row) {
        return plus(constant(row));
    }

    public Values minus(Values other) {
        return with(Operation.SUBTRACT, other);
    }

    public Values minus(double... row) {
        return minus(constant(row));
    }

    public Values times(Values other) {
        return with(Operation.MULTIPLY, other);
    }

    public Values times(double... row) {
        return times(constant(row));
    }

    public Values over(Values other) {
        return with(Operation.DIVIDE, other);
    }

    public Values over(double... row) {
        return over(constant(row));
    }

    /** 1 or 0, and 0 for NaN. */
    public Values above(Values other) {
        return with(Operation.ABOVE, other);
    }

    public Values above(double... row) {
        return above(constant(row));
    }

    public Values power(Values exponent) {
        return with(Operation.POWER, exponent).ifFinite(plus(exponent));
    }

    public Values min(Values other) {
        return with(Operation.LESSER, other).ifFinite(plus(other));
    }

    public Values max(Values other) {
        return with(Operation.GREATER, other).ifFinite(plus(other));
    }

    public Values squared() {
        return times(this);
    }

    public Values sqrt() {
        return then(Operation.ROOT, width);
    }

    public Values exp() {
        return then(Operation.EXPONENTIAL, width);
    }

    /** The natural logarithm. */
    public Values log() {
        return then(Operation.LOGARITHM, width);
    }

    public Values abs() {
        return then(Operation.MAGNITUDE, width);
    }

    /** Of each row. So are the mean, the length, the least and the greatest. */
    public Values sum() {
        return then(Operation.SUM, 1);
    }

    public Values mean() {
        return sum().over(width);
    }

    public Values length() {
        return squared().sum().sqrt();
    }

    public Values least() {
        return then(Operation.LEAST, 1).ifFinite(sum());
    }

    public Values greatest() {
        return then(Operation.GREATEST, 1).ifFinite(sum());
    }

    public Values select(int... columns) {
        if (Arrays.stream(columns).anyMatch(column -> column < 0 || column >= width)) {
            throw new IllegalArgumentException("A column outside the " + width + " that there are");
        }
        return Arrays.equals(columns, Vectors.indices(width))
                ? this
                : new Values(
                        Operation.SELECT,
                        List.of(this),
                        Matrix.ofRows(Arrays.stream(columns).asDoubleStream().toArray()),
                        columns.length);
    }

    public Values dot(double[] weights) {
        return dot(Matrix.ofRows(weights.clone()));
    }

    /** A column for each row of the weights. */
    public Values dot(Matrix weights) {
        if (weights.columns() != width) {
            throw new IllegalArgumentException("A " + weights + " for " + width + " columns");
        }
        return new Values(Operation.PRODUCT, List.of(this), weights, weights.rows());
    }

    /** A column for each row of the points. It sums differences, which keeps its digits where a distance is small. */
    public Values squaredDistancesTo(Matrix points) {
        return IntStream.range(0, width)
                .mapToObj(column -> select(column).minus(points.column(column)).squared())
                .reduce(Values::plus)
                .orElseThrow();
    }

    /** NaN where the condition, which is 1 or 0, is 0. */
    public Values onlyWhere(Values condition) {
        return plus(constant(0).over(condition));
    }

    /** NaN where the other is not finite. */
    public Values ifFinite(Values other) {
        return plus(other.times(0));
    }

    /**
     * The image under a map x ↦ Lx + c, which is found by trying it on each unit vector.
     *
     * @param map fills its second argument, which has {@code size} places
     */
    public Values through(BiConsumer<double[], double[]> map, int size) {
        return AffineMap.of(map, width, size).appliedTo(this);
    }

    private Values with(Operation joining, Values other) {
        if (width != other.width && width != 1 && other.width != 1) {
            throw new IllegalArgumentException(width + " columns beside " + other.width);
        }
        return new Values(joining, List.of(this, other), NONE, Math.max(width, other.width));
    }

    private Values then(Operation next, int columns) {
        return new Values(next, List.of(this), NONE, columns);
    }

    private void addTo(Set<Values> ordered) {
        if (!ordered.contains(this)) {
            inputs.forEach(input -> input.addTo(ordered));
            ordered.add(this);
        }
    }
}
