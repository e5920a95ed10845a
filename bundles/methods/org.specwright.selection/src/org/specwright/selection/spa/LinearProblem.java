package org.specwright.selection.spa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.spi.SelectionInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Points among which to choose for MLR, and the rows on which the error of a choice is measured. Immutable. */
public final class LinearProblem {
    /** A variation below this share of the values is rounding error. */
    private static final double CONSTANT = 1e-11;

    /** Spectra that no equation is fitted to, with their reference values. */
    public record CheckSet(Matrix spectra, double[] reference) {}

    private final int rows;
    private final List<int[]> groups;
    private final int[] checkSizes;
    /** The calibration rows and then those of the check sets, all less the calibration mean. */
    private final double[][] columns;

    private final double[] reference;

    private LinearProblem(Matrix spectra, double[] y, List<int[]> groups, List<CheckSet> checks) {
        rows = y.length;
        this.groups = groups;
        checkSizes = checks.stream().mapToInt(set -> set.reference().length).toArray();
        columns = new double[spectra.columns()][];
        Arrays.setAll(
                columns,
                j -> centred(
                        spectra.column(j),
                        checks.stream().map(set -> set.spectra().column(j)).toList()));
        reference = centred(y, checks.stream().map(CheckSet::reference).toList());
    }

    /** The cost is the root mean square error of leaving out each replicate group in turn. */
    public static LinearProblem leavingOut(Matrix spectra, double[] reference, List<int[]> groups) {
        requireSamples(groups);
        return new LinearProblem(spectra, reference, groups, List.of());
    }

    /** Refuses too few replicate groups to leave any out. */
    public static void requireSamples(List<int[]> groups) {
        if (groups.size() < 3) {
            throw new InputException(
                    "Choosing variables needs at least 3 samples that are not replicates of each other, but has "
                            + groups.size() + ". Add samples, or check the column of the replicates.");
        }
    }

    /** The cost is the mean of the root mean square errors on one or more sets. */
    public static LinearProblem checkedOn(Matrix spectra, double[] reference, List<CheckSet> sets) {
        List<int[]> alone = IntStream.range(0, reference.length)
                .mapToObj(row -> new int[] {row})
                .toList();
        return new LinearProblem(spectra, reference, alone, sets);
    }

    /** Checked on the validation rows if the input has them, and else by leaving out. */
    public static LinearProblem of(SelectionInput input) {
        Matrix spectra = input.spectra().values();
        return input.validation()
                .map(set -> checkedOn(
                        spectra,
                        input.reference(),
                        List.of(new CheckSet(
                                set.spectra().values(), set.reference().orElseThrow()))))
                .orElseGet(() -> leavingOut(spectra, input.reference(), input.groups()));
    }

    public int points() {
        return columns.length;
    }

    /** The number of calibration samples, counting replicates once. */
    public int samples() {
        return groups.size();
    }

    /** The most variables that leave a degree of freedom, counting replicates once. */
    public int mostVariables() {
        return Math.max(1, Math.min(points(), samples() - 2));
    }

    /** The points that are not the same in all calibration spectra; there is at least one. */
    public int[] varying() {
        int[] varying = IntStream.range(0, points())
                .filter(j -> product(columns[j], columns[j]) > 0)
                .toArray();
        if (varying.length == 0) {
            throw new InputException(
                    "The treated spectra are all the same, so there is no variable to choose. Check the spectra and the steps.");
        }
        return varying;
    }

    /** |r| of a point with the property; 0 where either is constant. */
    public double correlation(int point) {
        double scale = Math.sqrt(product(columns[point], columns[point])) * Math.sqrt(product(reference, reference));
        return scale > 0 ? Math.abs(product(columns[point], reference)) / scale : 0;
    }

    /** A row for each of the points, with its centred calibration values. */
    public Matrix vectors(int[] points) {
        double[] values = new double[Math.multiplyExact(points.length, rows)];
        for (int i = 0; i < points.length; i++) {
            System.arraycopy(columns[points[i]], 0, values, i * rows, rows);
        }
        return Matrix.wrap(points.length, rows, values);
    }

    /** The dot product over the calibration rows. */
    double product(double[] a, double[] b) {
        return Vectors.dot(a, 0, b, 0, rows);
    }

    int rows() {
        return rows;
    }

    double[] column(int point) {
        return columns[point];
    }

    double[] reference() {
        return reference;
    }

    List<int[]> groups() {
        return groups;
    }

    int[] checkSizes() {
        return checkSizes;
    }

    /** The number of errors behind the cost. */
    int errorCount() {
        return checkSizes.length == 0 ? rows : reference.length - rows;
    }

    private static double[] centred(double[] calibration, List<double[]> checks) {
        double mean = Vectors.mean(calibration);
        double[] all = Arrays.copyOf(
                calibration,
                calibration.length + checks.stream().mapToInt(set -> set.length).sum());
        int end = calibration.length;
        for (double[] set : checks) {
            System.arraycopy(set, 0, all, end, set.length);
            end += set.length;
        }
        boolean constant = Vectors.norm(Vectors.centred(calibration)) <= CONSTANT * Vectors.norm(calibration);
        Arrays.setAll(all, i -> constant && i < calibration.length ? 0 : all[i] - mean);
        return all;
    }
}
