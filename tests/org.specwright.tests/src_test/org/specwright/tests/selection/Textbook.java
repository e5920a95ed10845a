package org.specwright.tests.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.specwright.core.spi.SelectionInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** SPA as the papers state it: explicit projections, and a new regression for every subset and every left-out group. */
record Textbook(Matrix x, double[] y, ToDoubleFunction<int[]> cost, int errors) {
    static Textbook leavingOut(SelectionInput input) {
        Matrix x = input.spectra().values();
        double[] y = input.reference();
        return new Textbook(
                x,
                y,
                points -> Math.sqrt(input.groups().stream()
                                .mapToDouble(out -> {
                                    int[] rest = Vectors.complement(out, y.length);
                                    return squares(
                                            x.selectRows(rest),
                                            Vectors.select(y, rest),
                                            x.selectRows(out),
                                            Vectors.select(y, out),
                                            points);
                                })
                                .sum()
                        / y.length),
                y.length);
    }

    /** The sum of the squared errors on other rows. */
    static double squares(Matrix x, double[] y, Matrix others, double[] theirs, int[] points) {
        double[] b = regress(x, y, points);
        double[] slopes = Arrays.copyOfRange(b, 1, b.length);
        Matrix narrow = others.selectColumns(points);
        return IntStream.range(0, theirs.length)
                .mapToDouble(row -> Math.pow(theirs[row] - b[0] - Vectors.dot(slopes, narrow.row(row)), 2))
                .sum();
    }

    static int[] chain(Matrix vectors, int start, int length) {
        double[][] left =
                IntStream.range(0, vectors.rows()).mapToObj(vectors::row).toArray(double[][]::new);
        int[] chain = new int[length];
        chain[0] = start;
        for (int k = 1; k < length; k++) {
            double[] last = left[chain[k - 1]].clone();
            Arrays.stream(left)
                    .forEach(each -> Vectors.addScaled(each, -Vectors.dot(each, last) / Vectors.dot(last, last), last));
            chain[k] = IntStream.range(0, left.length)
                    .boxed()
                    .max(Comparator.comparingDouble(j -> Vectors.norm(left[j])))
                    .orElseThrow();
        }
        return chain;
    }

    int[] spa(int most) {
        Matrix vectors = x.minusRow(x.columnMeans()).transpose();
        int[] best = IntStream.range(0, x.columns())
                .mapToObj(start -> chain(vectors, start, most))
                .flatMap(chain -> IntStream.rangeClosed(1, most).mapToObj(k -> Arrays.copyOf(chain, k)))
                .map(points -> Map.entry(points, cost.applyAsDouble(points)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        double[] b = regress(x, y, best);
        int[] ranked = IntStream.range(0, best.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -Math.abs(b[j + 1]) * Vectors.deviation(x.column(best[j]))))
                .mapToInt(j -> best[j])
                .toArray();
        double[] press = IntStream.rangeClosed(1, best.length)
                .mapToDouble(k -> Math.pow(cost.applyAsDouble(Arrays.copyOf(ranked, k)), 2))
                .toArray();
        double bound = Arrays.stream(press).min().orElseThrow()
                * new FDistribution(errors, errors).inverseCumulativeProbability(0.75);
        return Arrays.stream(ranked)
                .limit(1 + Arrays.stream(press).takeWhile(each -> each > bound).count())
                .sorted()
                .toArray();
    }

    private static double[] regress(Matrix x, double[] y, int[] points) {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                y,
                IntStream.range(0, y.length)
                        .mapToObj(x.selectColumns(points)::row)
                        .toArray(double[][]::new));
        return regression.estimateRegressionParameters();
    }
}
