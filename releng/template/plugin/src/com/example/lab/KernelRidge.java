package com.example.lab;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.Stored;
import org.specwright.core.learning.Tuning;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;

/** Ridge regression with a Gaussian kernel. Specwright tunes the penalty, and adds outlier limits and intervals. */
public final class KernelRidge implements LearningMethod<KernelRidge.Settings> {
    public record Settings(
            @Setting(label = "Penalty", help = "A larger one gives a smoother fit.", min = 1e-12)
            OptionalDouble penalty) {}

    @Override
    public Learner learner(Settings settings) {
        Tuning penalties = Tuning.of("penalty", settings.penalty(), 1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8);
        return Learner.tuning(penalties, (rows, context) -> {
            Matrix x = rows.spectra().values();
            double width = 20 * x.minusRow(x.columnMeans()).sumOfSquares() / x.rows() + Double.MIN_NORMAL;
            double[][] similarities = new double[x.rows()][];
            Arrays.setAll(similarities, i -> kernel(x, x.row(i), width));
            // One eigendecomposition serves every penalty.
            SymmetricEigen eigen = SymmetricEigen.of(Matrix.ofRows(similarities));
            double[] along = eigen.vectors().times(Vectors.centred(rows.reference()));
            return penalty -> {
                double[] shrunk = new double[along.length];
                Arrays.setAll(shrunk, a -> along[a] / (Math.max(0, eigen.values()[a]) + penalty));
                return new Equation(x, eigen.vectors().transposedTimes(shrunk), width, Vectors.mean(rows.reference()));
            };
        });
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        State kept = stored.state();
        return new Equation(kept.matrix("x"), kept.vector("weights"), kept.number("width"), kept.number("mean"));
    }

    private record Equation(Matrix x, double[] weights, double width, double mean) implements Fitted {
        @Override
        public double predict(double[] spectrum) {
            return mean + Vectors.dot(weights, kernel(x, spectrum, width));
        }

        @Override
        public State state() {
            State arrays = State.EMPTY.with("x", x).with("weights", weights);
            return arrays.with("width", width).with("mean", mean);
        }
    }

    /** How alike a spectrum is to each calibration spectrum, from 0 to 1. */
    private static double[] kernel(Matrix x, double[] spectrum, double width) {
        double[] alike = new double[x.rows()];
        for (int row = 0; row < alike.length; row++) {
            double squared = 0;
            for (int point = 0; point < spectrum.length; point++) {
                squared += Math.pow(x.get(row, point) - spectrum[point], 2);
            }
            alike[row] = Math.exp(-squared / width);
        }
        return alike;
    }
}
