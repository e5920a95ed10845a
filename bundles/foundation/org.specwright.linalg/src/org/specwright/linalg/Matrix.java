package org.specwright.linalg;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.linalg.internal.Kernels;
import org.specwright.linalg.internal.RowBlocks;

/** An immutable dense matrix, stored row after row. A result never depends on the number of threads. */
public final class Matrix {
    /** The value of one cell. */
    @FunctionalInterface
    public interface Cells {
        double at(int row, int column);
    }

    private final int rows;
    private final int columns;
    private final double[] values;

    private Matrix(int rows, int columns, double[] values) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
    }

    /** Takes over {@code values} without copying: the caller must not change them afterwards. */
    public static Matrix wrap(int rows, int columns, double[] values) {
        if (rows < 0 || columns < 0 || (long) rows * columns != values.length) {
            throw new IllegalArgumentException(values.length + " values do not fill " + rows + " x " + columns);
        }
        return new Matrix(rows, columns, values);
    }

    /** Copies rows of equal length. */
    public static Matrix ofRows(double[]... rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        double[] values = allocate(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            requireEqual(rows[i].length, columns);
            System.arraycopy(rows[i], 0, values, i * columns, columns);
        }
        return new Matrix(rows.length, columns, values);
    }

    /** Fills a matrix row after row, on the calling thread. */
    public static Matrix generate(int rows, int columns, Cells cells) {
        double[] values = allocate(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                values[i * columns + j] = cells.at(i, j);
            }
        }
        return new Matrix(rows, columns, values);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public double get(int row, int column) {
        if (column < 0 || column >= columns) {
            throw new IndexOutOfBoundsException("Column " + column + " of " + columns);
        }
        return values[row * columns + column];
    }

    /** A copy of one row. */
    public double[] row(int row) {
        double[] copy = new double[columns];
        copyRow(row, copy);
        return copy;
    }

    public void copyRow(int row, double[] into) {
        System.arraycopy(values, row * columns, into, 0, columns);
    }

    /** A copy of one column. */
    public double[] column(int column) {
        double[] copy = new double[rows];
        Arrays.setAll(copy, i -> get(i, column));
        return copy;
    }

    /** The storage itself, for loops that cannot afford a copy. Never write to it. */
    public double[] backingArray() {
        return values;
    }

    public Matrix selectRows(int[] indices) {
        if (indices.length == rows && Arrays.equals(indices, Vectors.indices(rows))) {
            return this;
        }
        double[] selected = allocate(indices.length, columns);
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(values, indices[i] * columns, selected, i * columns, columns);
        }
        return new Matrix(indices.length, columns, selected);
    }

    public Matrix firstRows(int count) {
        return selectRows(Vectors.indices(count));
    }

    /** These rows, and then the other's. */
    public Matrix above(Matrix other) {
        requireEqual(columns, other.columns);
        double[] both = Arrays.copyOf(values, Math.addExact(values.length, other.values.length));
        System.arraycopy(other.values, 0, both, values.length, other.values.length);
        return wrap(rows + other.rows, columns, both);
    }

    public Matrix selectColumns(int[] indices) {
        return generate(rows, indices.length, (i, j) -> get(i, indices[j]));
    }

    public Matrix transpose() {
        return generate(columns, rows, (i, j) -> values[j * columns + i]);
    }

    /** AB. */
    public Matrix times(Matrix other) {
        requireEqual(columns, other.rows);
        return product(false, other, false, rows, other.columns, columns);
    }

    /** ABᵀ: the dot products of this matrix's rows with the other's rows. */
    public Matrix timesTransposed(Matrix other) {
        requireEqual(columns, other.columns);
        return product(false, other, true, rows, other.rows, columns);
    }

    /** AᵀB: the dot products of this matrix's columns with the other's columns. */
    public Matrix transposedTimes(Matrix other) {
        requireEqual(rows, other.rows);
        return product(true, other, false, columns, other.columns, rows);
    }

    /** AAᵀ, exactly symmetric. */
    public Matrix rowProducts() {
        return gram(false, rows, columns);
    }

    /** AᵀA, exactly symmetric. */
    public Matrix columnProducts() {
        return gram(true, columns, rows);
    }

    /** Av. */
    public double[] times(double[] vector) {
        requireEqual(columns, vector.length);
        double[] result = new double[rows];
        RowBlocks.forEach(this, (block, from, to) -> {
            for (int i = from; i < to; i++) {
                result[i] = Vectors.dot(values, i * columns, vector, 0, columns);
            }
        });
        return result;
    }

    /** Aᵀv: the sum of the rows, weighted by {@code vector}. */
    public double[] transposedTimes(double[] vector) {
        requireEqual(rows, vector.length);
        return RowBlocks.weightedSums(this, vector)[0];
    }

    public double[] columnMeans() {
        double[] ones = new double[rows];
        Arrays.fill(ones, 1);
        double[] means = transposedTimes(ones);
        Arrays.setAll(means, j -> means[j] / rows);
        return means;
    }

    /** Subtracts {@code row} from every row. */
    public Matrix minusRow(double[] row) {
        requireEqual(columns, row.length);
        double[] result = new double[values.length];
        RowBlocks.forEach(this, (block, from, to) -> {
            for (int start = from * columns; start < to * columns; start += columns) {
                for (int j = 0; j < columns; j++) {
                    result[start + j] = values[start + j] - row[j];
                }
            }
        });
        return new Matrix(rows, columns, result);
    }

    public Matrix minus(Matrix other) {
        requireEqual(rows, other.rows);
        requireEqual(columns, other.columns);
        return new Matrix(rows, columns, Vectors.minus(values, other.values));
    }

    /** The same function of every cell. */
    public Matrix map(DoubleUnaryOperator function) {
        double[] result = new double[values.length];
        RowBlocks.forEach(this, (block, from, to) -> {
            for (int cell = from * columns; cell < to * columns; cell++) {
                result[cell] = function.applyAsDouble(values[cell]);
            }
        });
        return new Matrix(rows, columns, result);
    }

    public double sumOfSquares() {
        return Vectors.dot(values, values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that
                && rows == that.rows
                && columns == that.columns
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * rows + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "Matrix " + rows + " x " + columns;
    }

    private Matrix product(boolean transposeThis, Matrix other, boolean transposeOther, int m, int n, int depth) {
        double[] result = allocate(m, n);
        Kernels.forWork((double) m * n * depth)
                .multiply(values, transposeThis, other.values, transposeOther, m, n, depth, result);
        return new Matrix(m, n, result);
    }

    private Matrix gram(boolean transposeFirst, int size, int depth) {
        double[] result = allocate(size, size);
        Kernels.forWork(0.5 * size * size * depth).lowerGram(values, transposeFirst, size, depth, result);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                result[j * size + i] = result[i * size + j];
            }
        }
        return new Matrix(size, size, result);
    }

    private static double[] allocate(int rows, int columns) {
        long cells = (long) rows * columns;
        if (cells > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("A matrix of " + rows + " x " + columns + " is too large");
        }
        return new double[(int) cells];
    }

    private static void requireEqual(int size, int other) {
        if (size != other) {
            throw new IllegalArgumentException("Sizes differ: " + size + " and " + other);
        }
    }
}
