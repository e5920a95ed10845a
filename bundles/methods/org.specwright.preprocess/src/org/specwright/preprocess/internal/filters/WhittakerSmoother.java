package org.specwright.preprocess.internal.filters;

import org.specwright.core.data.Axis;

/**
 * Solves (W + λDᵀD) z = Wx in linear time (Eilers 2003). D takes second divided differences, in units of the mean step,
 * so an uneven axis needs nothing more.
 */
final class WhittakerSmoother {
    /** λDᵀD: {@code penalty[d][i]} is its cell in row i, d places left of the diagonal. */
    private final double[][] penalty;

    WhittakerSmoother(Axis axis, double lambda) {
        penalty = new double[3][axis.size()];
        for (int i = 0; i + 2 < axis.size(); i++) {
            double left = (axis.at(i + 1) - axis.at(i)) / axis.meanStep();
            double right = (axis.at(i + 2) - axis.at(i + 1)) / axis.meanStep();
            double[] difference = {2 / (left * (left + right)), -2 / (left * right), 2 / (right * (left + right))};
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b <= a; b++) {
                    penalty[a - b][i + a] += lambda * difference[a] * difference[b];
                }
            }
        }
    }

    /** By the factors L diag(pivot) Lᵀ, where L has ones on its diagonal, and {@code near} and {@code far} below it. */
    double[] smooth(double[] x, double[] weights) {
        int size = x.length;
        double[] pivot = new double[size];
        double[] near = new double[size];
        double[] far = new double[size];
        double[] z = new double[size];
        for (int i = 0; i < size; i++) {
            pivot[i] = weights[i] + penalty[0][i];
            z[i] = weights[i] * x[i];
            if (i >= 2) {
                far[i] = penalty[2][i] / pivot[i - 2];
                pivot[i] -= far[i] * penalty[2][i];
                z[i] -= far[i] * z[i - 2];
            }
            if (i >= 1) {
                near[i] = (penalty[1][i] - penalty[2][i] * near[i - 1]) / pivot[i - 1];
                pivot[i] -= near[i] * near[i] * pivot[i - 1];
                z[i] -= near[i] * z[i - 1];
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            z[i] /= pivot[i];
            z[i] -= i + 1 < size ? near[i + 1] * z[i + 1] : 0;
            z[i] -= i + 2 < size ? far[i + 2] * z[i + 2] : 0;
        }
        return z;
    }
}
