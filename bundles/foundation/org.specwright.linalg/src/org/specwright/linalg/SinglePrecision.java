package org.specwright.linalg;

import java.util.Arrays;

/** Matrices rounded to about seven digits, which take half the room in a file. No spectrometer measures more. */
public final class SinglePrecision {
    /** The rows, the columns, and the power of two that all cells were divided by. */
    private static final int HEADER = 3;

    private SinglePrecision() {}

    /** Of a finite matrix. Packing and unpacking the result changes nothing more. */
    public static Matrix round(Matrix matrix) {
        return unpack(pack(matrix));
    }

    /** One row, in which each number after the header holds the bits of two cells. Those of finite cells are never NaN. */
    public static Matrix pack(Matrix matrix) {
        double[] cells = matrix.backingArray();
        int exponent =
                Math.getExponent(Arrays.stream(cells).map(Math::abs).max().orElse(0));
        double[] packed = new double[HEADER + (cells.length + 1) / 2];
        packed[0] = matrix.rows();
        packed[1] = matrix.columns();
        packed[2] = exponent;
        for (int cell = 0; cell < cells.length; cell += 2) {
            long low = cell + 1 < cells.length ? bits(cells[cell + 1], exponent) : 0;
            packed[HEADER + cell / 2] = Double.longBitsToDouble(bits(cells[cell], exponent) << Integer.SIZE | low);
        }
        return Matrix.wrap(1, packed.length, packed);
    }

    public static Matrix unpack(Matrix packed) {
        double[] numbers = packed.backingArray();
        if (numbers.length < HEADER || numbers.length != HEADER + ((long) (numbers[0] * numbers[1]) + 1) / 2) {
            throw new IllegalArgumentException("A " + packed + " is no packed matrix");
        }
        int columns = (int) numbers[1];
        return Matrix.generate((int) numbers[0], columns, (row, column) -> {
            int cell = row * columns + column;
            long both = Double.doubleToRawLongBits(numbers[HEADER + cell / 2]);
            return Math.scalb((double) Float.intBitsToFloat((int) (cell % 2 == 0 ? both >> Integer.SIZE : both)), (int)
                    numbers[2]);
        });
    }

    private static long bits(double value, int exponent) {
        return Integer.toUnsignedLong(Float.floatToRawIntBits((float) Math.scalb(value, -exponent)));
    }
}
