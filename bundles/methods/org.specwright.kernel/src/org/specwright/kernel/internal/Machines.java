package org.specwright.kernel.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.specwright.core.Progress;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Solves ε-regression through libsvm, with the kernel exp(−d²). Its time grows faster than the square of the rows, so a
 * large set is dealt out into parts, and their machines are averaged.
 */
record Machines(Matrix points, double[] target) {
    private static final int MOST_IN_A_PART = 2000;
    private static final double TOLERANCE = 1e-3;

    /** Holds the whole kernel of a part. */
    private static final int CACHE_MB = 40;

    static {
        svm.svm_set_print_string_function(text -> {});
    }

    /** With a weight for each row. */
    Penalised.Solution solve(double cost, double epsilon, Progress progress) {
        int parts = (target.length + MOST_IN_A_PART - 1) / MOST_IN_A_PART;
        // At random, since rows often come in a cycle of instruments or scans.
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, target.length).boxed().toList());
        Collections.shuffle(order, new Random(1));
        double[] weights = new double[target.length];
        double[] intercepts = IntStream.range(0, parts)
                .parallel()
                .mapToDouble(part -> {
                    progress.checkCancelled();
                    int[] rows = IntStream.iterate(part, i -> i < target.length, i -> i + parts)
                            .map(order::get)
                            .sorted()
                            .toArray();
                    svm_model model = svm.svm_train(problem(rows), parameter(cost, epsilon));
                    for (int i = 0; i < model.l; i++) {
                        weights[rows[model.sv_indices[i] - 1]] = model.sv_coef[0][i] / parts;
                    }
                    return -model.rho[0];
                })
                .toArray();
        return new Penalised.Solution(weights, Vectors.mean(intercepts));
    }

    private svm_problem problem(int[] rows) {
        svm_node[][] nodes = new svm_node[rows.length][points.columns()];
        for (int i = 0; i < rows.length; i++) {
            for (int a = 0; a < points.columns(); a++) {
                nodes[i][a] = new svm_node();
                nodes[i][a].index = a;
                nodes[i][a].value = points.get(rows[i], a);
            }
        }
        svm_problem problem = new svm_problem();
        problem.l = rows.length;
        problem.x = nodes;
        problem.y = Vectors.select(target, rows);
        return problem;
    }

    private static svm_parameter parameter(double cost, double epsilon) {
        svm_parameter parameter = new svm_parameter();
        parameter.svm_type = svm_parameter.EPSILON_SVR;
        parameter.kernel_type = svm_parameter.RBF;
        parameter.gamma = 1;
        parameter.C = cost;
        parameter.p = epsilon;
        parameter.cache_size = CACHE_MB;
        parameter.eps = TOLERANCE;
        parameter.shrinking = 1;
        return parameter;
    }
}
