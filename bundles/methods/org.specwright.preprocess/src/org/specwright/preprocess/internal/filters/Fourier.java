package org.specwright.preprocess.internal.filters;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.settings.Width;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.text.Numbers;
import org.specwright.preprocess.internal.Stretches;

/**
 * A low-pass filter that sets the Fourier coefficients of short periods to zero. The line between the two ends is taken
 * out first and put back after, and zeros are added, so that one end does not ring into the other.
 */
public final class Fourier implements AxisFilter<Fourier.Settings> {
    public record Settings(
            @Setting(
                    label = "Shortest period",
                    help = "Ripples shorter than this are removed. In points, or in axis units such as 16nm.",
                    initial = "8")
            Width period) {}

    @Override
    public boolean isAffine(Settings settings) {
        return true;
    }

    @Override
    public RowOperation on(Axis axis, Stretches stretches, Settings settings, Notes notes) {
        double period = settings.period().stepsOn(axis);
        if (period <= 2 || period > stretches.longest()) {
            throw new InputException("The shortest period must be more than 2 points and at most " + stretches.longest()
                    + ", but " + settings.period() + " is " + Numbers.rounded(period, 4) + " points.");
        }
        return stretches.eachOnEvenGrid(
                part -> lowPass(part.size(), settings.period().stepsOn(part)), notes);
    }

    private static RowOperation lowPass(int points, double period) {
        int length = 2 * Integer.highestOneBit(2 * points - 1);
        int highestKept = (int) Math.min(length / 2, length / period + 1e-9);
        return (in, out) -> {
            double slope = (in[points - 1] - in[0]) / Math.max(1, points - 1);
            double[][] realAndImaginary = new double[2][length];
            for (int i = 0; i < points; i++) {
                realAndImaginary[0][i] = in[i] - (in[0] + slope * i);
            }
            FastFourierTransformer.transformInPlace(realAndImaginary, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = highestKept + 1; k < length - highestKept; k++) {
                realAndImaginary[0][k] = 0;
                realAndImaginary[1][k] = 0;
            }
            FastFourierTransformer.transformInPlace(realAndImaginary, DftNormalization.STANDARD, TransformType.INVERSE);
            Arrays.setAll(out, i -> realAndImaginary[0][i] + (in[0] + slope * i));
        };
    }
}
