package org.specwright.preprocess.internal.scatter;

import java.util.Arrays;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.RowFilter;
import org.specwright.core.spi.RowOperation;
import org.specwright.linalg.Vectors;

/** Divides each spectrum by its norm. */
public final class Normalize implements RowFilter<Normalize.Settings> {
    /** A measure of a spectrum's size. */
    public enum Norm {
        L1,
        L2,
        MAX;

        double of(double[] values) {
            return switch (this) {
                case L1 -> Arrays.stream(values).map(Math::abs).sum();
                case L2 -> Vectors.norm(values);
                case MAX -> Arrays.stream(values).map(Math::abs).max().orElseThrow();
            };
        }

        Values of(Values values) {
            return switch (this) {
                case L1 -> values.abs().sum();
                case L2 -> values.length();
                case MAX -> values.abs().greatest();
            };
        }
    }

    public record Settings(
            @Setting(
                    label = "Norm",
                    choices = {"sum of magnitudes", "length", "largest value"},
                    help = "l1 is the sum of the magnitudes, l2 the length, max the largest magnitude.",
                    initial = "l2")
            Norm norm) {}

    @Override
    public RowOperation on(Axis axis, Settings settings) {
        RowOperation operation = (in, out) -> {
            double norm = settings.norm().of(in);
            if (norm == 0) {
                throw Flatness.refusal();
            }
            Arrays.setAll(out, i -> in[i] / norm);
        };
        return operation.writtenAs(in -> in.over(settings.norm().of(in)));
    }
}
