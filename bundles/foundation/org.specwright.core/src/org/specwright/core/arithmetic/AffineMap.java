package org.specwright.core.arithmetic;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** x ↦ Lx + c. */
record AffineMap(Matrix weights, double[] offset) {
    /** A band is written as its diagonals while it is this much narrower than the matrix. */
    private static final int NARROW = 6;

    static AffineMap of(BiConsumer<double[], double[]> map, int from, int to) {
        double[] offset = new double[to];
        map.accept(new double[from], offset);
        double[][] images = new double[from][];
        Arrays.parallelSetAll(images, column -> {
            double[] unit = new double[from];
            unit[column] = 1;
            double[] image = new double[to];
            map.accept(unit, image);
            return Vectors.minus(image, offset);
        });
        return new AffineMap(Matrix.ofRows(images).transpose(), offset);
    }

    /** A choice of points stays one, so that a gap in a point that is dropped does no harm. */
    Values appliedTo(Values input) {
        int[][] used = IntStream.range(0, offset.length)
                .mapToObj(row -> IntStream.range(0, weights.columns())
                        .filter(column -> weights.get(row, column) != 0)
                        .toArray())
                .toArray(int[][]::new);
        int band = Arrays.stream(used).mapToInt(columns -> columns.length).max().orElse(0);
        if (band > Math.max(2, weights.columns() / NARROW)) {
            return input.dot(weights).plus(offset);
        }
        return IntStream.range(0, Math.max(1, band))
                .mapToObj(place -> diagonal(input, used, place))
                .reduce(Values::plus)
                .orElseThrow()
                .plus(offset);
    }

    private Values diagonal(Values input, int[][] used, int place) {
        int[] columns = Arrays.stream(used)
                .mapToInt(own -> own.length == 0 ? 0 : own[Math.min(place, own.length - 1)])
                .toArray();
        return input.select(columns)
                .times(IntStream.range(0, columns.length)
                        .mapToDouble(row -> place < used[row].length ? weights.get(row, columns[row]) : 0)
                        .toArray());
    }
}
