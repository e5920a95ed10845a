package org.specwright.preprocess.internal.scatter;

import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.RowScaling;
import org.specwright.core.spi.Training;
import org.specwright.linalg.Vectors;

/** Extended MSC (Martens and Stark 1991): x = polynomial + b · reference gives (x − polynomial) / b. */
public final class Emsc implements ScatterCorrection<Emsc.Settings> {
    public record Settings(
            @Setting(
                    label = "Polynomial order",
                    help = "The order of the baseline. 0 is plain MSC.",
                    initial = "2",
                    min = 0,
                    max = 6)
            int order) {}

    @Override
    public RowOperation towards(double[] reference, Axis axis, Settings settings, Notes notes) {
        return correction(reference, axis, settings.order());
    }

    @Override
    public Optional<RowScaling> rowScaling(Training calibration, Settings settings) {
        return ScatterFactors.of(calibration.spectra(), settings.order());
    }

    /** With the polynomial projected out of both spectra, the regression has one term left. */
    static RowOperation correction(double[] reference, Axis axis, int order) {
        if (axis.size() < order + 3) {
            throw new InputException(
                    "This step needs at least " + (order + 3) + " points, but has " + axis.size() + ".");
        }
        Polynomials baseline = new Polynomials(axis.positions(), order);
        double[] shape = baseline.residual(reference);
        double[] referenceBaseline = Vectors.minus(reference, shape);
        double length = Vectors.norm(shape);
        if (Flatness.isNegligible(length, Vectors.norm(reference))) {
            throw new InputException(
                    "The mean calibration spectrum is itself a polynomial of order " + order + ". Lower the order.");
        }
        RowOperation operation = (in, out) -> {
            double[] residual = baseline.residual(in);
            double slope = Vectors.dot(residual, shape) / (length * length);
            if (Flatness.isNegligible(slope * length, Vectors.norm(in))) {
                throw Flatness.isFlat(in)
                        ? Flatness.refusal()
                        : new InputException(
                                "The spectrum has nothing of the mean spectrum's shape. Check it or exclude it.");
            }
            for (int i = 0; i < out.length; i++) {
                out[i] = referenceBaseline[i] + residual[i] / slope;
            }
        };
        return operation.writtenAs(in -> {
            Values residual = baseline.residual(in);
            Values slope = residual.dot(shape).over(length * length);
            return residual.over(slope.onlyWhere(Flatness.counts(slope.times(length), in.length())))
                    .plus(referenceBaseline);
        });
    }
}
