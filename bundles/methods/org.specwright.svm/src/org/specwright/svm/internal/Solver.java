package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.specwright.core.Memory;
import org.specwright.core.Progress;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Training rows as libsvm takes them. Several threads may solve on them at once. libsvm's shared random generator is
 * never reached: only its own cross-validation and probabilities draw from it.
 */
final class Solver {
    /** libsvm holds a kernel as an object for each cell. Past this many rows it computes the kernel itself. */
    static final int MOST_PRECOMPUTED = 2000;

    private static final double TOLERANCE = 1e-3;
    private static final int CACHE_MB = 40;

    /** An object of 24 bytes, and the reference to it. */
    private static final double NUMBERS_IN_NODE = 3.5;

    static {
        svm.svm_set_print_string_function(text -> {});
    }

    private final svm_node[][] rows;
    private final boolean precomputed;
    private double gamma;

    /** The decision value is Σ weight · kernel − ρ, with a weight for each training row. */
    record Solution(double[] weights, double rho) {}

    private Solver(int count, int width, boolean precomputed) {
        this.precomputed = precomputed;
        rows = new svm_node[count][width];
        for (svm_node[] row : rows) {
            for (int j = 0; j < width; j++) {
                row[j] = new svm_node();
                row[j].index = j;
            }
        }
    }

    /** Refuses spectra whose final machine cannot fit, before the search for its settings. */
    static void requireMemory(Matrix spectra) {
        double cells = (double) spectra.rows() * spectra.columns();
        double nodes = spectra.rows() <= MOST_PRECOMPUTED ? Math.pow(spectra.rows(), 2) : cells;
        Memory.require(
                "A support vector machine on", spectra.rows(), spectra.columns(), cells + NUMBERS_IN_NODE * nodes);
    }

    /** For kernels that are yet to be loaded. */
    static Solver ofSize(int count) {
        return new Solver(count, count + 1, true);
    }

    static Solver on(Matrix points, double gamma) {
        return points.rows() <= MOST_PRECOMPUTED
                ? ofSize(points.rows()).load(Rbf.squaredDistances(points, points), gamma)
                : withOwnKernel(points, gamma);
    }

    static Solver withOwnKernel(Matrix points, double gamma) {
        Solver solver = new Solver(points.rows(), points.columns(), false);
        solver.gamma = gamma;
        for (int i = 0; i < points.rows(); i++) {
            for (int j = 0; j < points.columns(); j++) {
                solver.rows[i][j].value = points.get(i, j);
            }
        }
        return solver;
    }

    /** Replaces the kernel, while nothing is being solved. Each row starts with its own number, from 1. */
    Solver load(Matrix squaredDistances, double kernelGamma) {
        for (int i = 0; i < rows.length; i++) {
            rows[i][0].value = i + 1;
            for (int j = 0; j <= i; j++) {
                rows[i][j + 1].value = Math.exp(-kernelGamma * squaredDistances.get(i, j));
                rows[j][i + 1].value = rows[i][j + 1].value;
            }
        }
        return this;
    }

    /** A machine for each product, positive for that product. With two, the second is the first's mirror. */
    List<Solution> againstTheRest(int[] products, int count, double cost, Progress progress) {
        IntFunction<Solution> machine = product -> {
            progress.checkCancelled();
            svm_parameter parameter = parameter(svm_parameter.C_SVC);
            parameter.C = cost;
            return solve(
                    Arrays.stream(products)
                            .mapToDouble(k -> k == product ? 1 : -1)
                            .toArray(),
                    parameter);
        };
        if (count == 2) {
            Solution first = machine.apply(0);
            return List.of(first, new Solution(Vectors.scaled(first.weights(), -1), -first.rho()));
        }
        return IntStream.range(0, count).parallel().mapToObj(machine).toList();
    }

    Solution oneClass(double nu) {
        svm_parameter parameter = parameter(svm_parameter.ONE_CLASS);
        parameter.nu = nu;
        return solve(new double[rows.length], parameter);
    }

    private svm_parameter parameter(int type) {
        svm_parameter parameter = new svm_parameter();
        parameter.svm_type = type;
        parameter.kernel_type = precomputed ? svm_parameter.PRECOMPUTED : svm_parameter.RBF;
        parameter.gamma = gamma;
        parameter.cache_size = CACHE_MB;
        parameter.eps = TOLERANCE;
        parameter.shrinking = 1;
        return parameter;
    }

    /** With the labels +1 and −1, libsvm makes +1 the positive side whichever comes first. */
    private Solution solve(double[] labels, svm_parameter parameter) {
        svm_problem problem = new svm_problem();
        problem.l = rows.length;
        problem.x = rows;
        problem.y = labels;
        svm_model model = svm.svm_train(problem, parameter);
        double[] weights = new double[rows.length];
        for (int i = 0; i < model.l; i++) {
            weights[model.sv_indices[i] - 1] = model.sv_coef[0][i];
        }
        return new Solution(weights, model.rho[0]);
    }
}
