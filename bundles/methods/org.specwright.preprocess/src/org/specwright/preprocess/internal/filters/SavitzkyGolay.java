package org.specwright.preprocess.internal.filters;

import java.util.Arrays;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.settings.Width;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;
import org.specwright.preprocess.internal.Stretches;
import org.specwright.preprocess.internal.Window;

/**
 * Savitzky and Golay (1964): the value or a derivative of a least-squares polynomial through each window. On an uneven
 * axis each window has its own weights, from its true positions.
 */
public final class SavitzkyGolay implements AxisFilter<SavitzkyGolay.Settings> {
    /** How many times more a window may magnify noise than one on even steps. */
    private static final double GREATEST_GAIN = 10;

    public record Settings(
            @Setting(label = "Window", help = Window.HELP, initial = "11")
            Width window,

            @Setting(label = "Polynomial order", help = "A lower order smooths more.", initial = "2", min = 0, max = 10)
            int order,

            @Setting(
                    label = "Derivative",
                    help = "0 only smooths, 1 removes offsets, 2 removes slopes too.",
                    initial = "0",
                    min = 0,
                    max = 4)
            int derivative) {
        public Settings {
            Window.check(window);
            if (derivative > order) {
                throw new InputException("Derivative " + derivative + " needs a polynomial order of at least "
                        + derivative + ", not " + order + ".");
            }
        }
    }

    @Override
    public boolean isAffine(Settings settings) {
        return true;
    }

    @Override
    public RowOperation on(Axis axis, Stretches stretches, Settings settings, Notes notes) {
        Window window = Window.of(settings.window(), axis, stretches, notes);
        if (window.size() <= settings.order()) {
            throw new InputException("A polynomial of order " + settings.order() + " needs more than the "
                    + window.size() + " points of the window. Widen the window or lower the order.");
        }
        return stretches.each(part -> {
            double[][] weights = weights(part, window, settings);
            return (in, out) -> {
                // Working from the first value makes the derivative of a flat spectrum exactly zero.
                double[] padded = window.padded(in);
                for (int i = 0; i < padded.length; i++) {
                    padded[i] -= in[0];
                }
                double level = settings.derivative() == 0 ? in[0] : 0;
                for (int i = 0; i < out.length; i++) {
                    out[i] = level + Vectors.dot(weights[i], 0, padded, i, window.size());
                }
            };
        });
    }

    private static double[][] weights(Axis axis, Window window, Settings settings) {
        double[][] weights = new double[axis.size()][];
        if (axis.isEven()) {
            Arrays.fill(weights, evenWeights(axis.meanStep(), window, settings));
            return weights;
        }
        double evenGain = gain(evenWeights(1, window, settings));
        double[] offsets = new double[window.size()];
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < offsets.length; j++) {
                offsets[j] = continuedPosition(axis, i + j - window.half()) - axis.at(i);
            }
            weights[i] = weights(offsets, settings);
            double scale = Math.pow(stepAround(axis, i, window), settings.derivative());
            if (gain(weights[i]) * scale > GREATEST_GAIN * evenGain) {
                throw new InputException("Points of the axis nearly coincide near " + Numbers.rounded(axis.at(i), 6)
                        + ", so a window of " + window.size() + " points would magnify their noise. "
                        + "Widen the window, lower the order, or put resample before this step.");
            }
        }
        return weights;
    }

    private static double[] evenWeights(double step, Window window, Settings settings) {
        double[] offsets = new double[window.size()];
        Arrays.setAll(offsets, j -> (j - window.half()) * step);
        return weights(offsets, settings);
    }

    private static double gain(double[] weights) {
        return Arrays.stream(weights).map(Math::abs).sum();
    }

    /** The mean step from a little before the window to a little after it. */
    private static double stepAround(Axis axis, int centre, Window window) {
        int from = Math.max(0, centre - window.half() - 2);
        int to = Math.min(axis.size() - 1, centre + window.half() + 2);
        return (axis.at(to) - axis.at(from)) / (to - from);
    }

    /** The d-th derivative at the centre is d! times the polynomial's d-th coefficient. */
    private static double[] weights(double[] offsets, Settings settings) {
        double reach = Math.max(-offsets[0], offsets[offsets.length - 1]);
        Matrix powers = Matrix.generate(
                offsets.length, settings.order() + 1, (j, power) -> Math.pow(offsets[j] / reach, power));
        double factor = 1;
        for (int d = 1; d <= settings.derivative(); d++) {
            factor *= d / reach;
        }
        return Vectors.scaled(Svd.of(powers).pseudoInverse().row(settings.derivative()), factor);
    }

    /** Beyond an end, the axis goes on with its outermost step. */
    private static double continuedPosition(Axis axis, int index) {
        int last = axis.size() - 1;
        if (index < 0) {
            return axis.first() + index * (axis.at(1) - axis.first());
        }
        return index > last ? axis.last() + (index - last) * (axis.last() - axis.at(last - 1)) : axis.at(index);
    }
}
