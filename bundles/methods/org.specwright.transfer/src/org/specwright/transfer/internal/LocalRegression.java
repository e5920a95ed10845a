package org.specwright.transfer.internal;

import java.util.Arrays;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;

/** The coefficients of a few centred variables that vary, from XᵀX and Xᵀy. */
record LocalRegression(Matrix products, double[] covariances) {

    private static final double EXPLAINED = 0.99;
    private static final double CONVERGED = 1e-20;

    /** On the fewest principal components that explain 99 % of the variance. */
    double[] pcr() {
        SymmetricEigen eigen = SymmetricEigen.of(products);
        double wanted = EXPLAINED * Arrays.stream(eigen.values()).sum();
        double[] b = new double[covariances.length];
        double explained = 0;
        for (int a = 0; explained < wanted; a++) {
            double[] loading = eigen.vectors().row(a);
            Vectors.addScaled(b, Vectors.dot(loading, covariances) / eigen.values()[a], loading);
            explained += eigen.values()[a];
        }
        return b;
    }

    /** PLS-1, whose solutions are the iterates of conjugate gradients on the normal equations. */
    double[] pls(int components) {
        double[] b = new double[covariances.length];
        double[] gradient = covariances.clone();
        double[] direction = covariances.clone();
        double squared = Vectors.dot(gradient, gradient);
        double floor = CONVERGED * squared;
        for (int a = 0; a < Math.min(components, b.length) && squared > floor; a++) {
            double[] image = products.times(direction);
            double step = squared / Vectors.dot(direction, image);
            Vectors.addScaled(b, step, direction);
            Vectors.addScaled(gradient, -step, image);
            double next = Vectors.dot(gradient, gradient);
            direction = Vectors.scaled(direction, next / squared);
            Vectors.addScaled(direction, 1, gradient);
            squared = next;
        }
        return b;
    }
}
