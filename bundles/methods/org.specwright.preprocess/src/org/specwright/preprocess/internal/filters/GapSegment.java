package org.specwright.preprocess.internal.filters;

import java.util.Arrays;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.settings.Width;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.text.Words;
import org.specwright.preprocess.internal.Stretches;

/**
 * Norris and Williams (1984): the mean or the difference of two segments either side of a gap. Each point stands for a
 * cell one step wide and counts with the part of it that a segment covers, so any width stays centred.
 */
public final class GapSegment implements AxisFilter<GapSegment.Settings> {
    public record Settings(
            @Setting(
                    label = "Segment",
                    help = "The width of each segment, in points or in axis units such as 10nm.",
                    initial = "5")
            Width segment,

            @Setting(label = "Gap", help = "The width between the segments, in points or in axis units.", initial = "3")
            Width gap,

            @Setting(
                    label = "Derivative",
                    help = "0 only smooths, 1 removes offsets, 2 removes slopes too.",
                    initial = "1",
                    min = 0,
                    max = 2)
            int derivative) {}

    @Override
    public boolean isAffine(Settings settings) {
        return true;
    }

    @Override
    public RowOperation on(Axis axis, Stretches stretches, Settings settings, Notes notes) {
        double segment = settings.segment().stepsOn(axis);
        double gap = settings.gap().stepsOn(axis);
        if (segment < 1 - 1e-6) {
            throw new InputException("The segment of " + settings.segment() + " is narrower than one point. Widen it.");
        }
        if (2 * segment + gap > stretches.longest() + 1e-6) {
            throw new InputException(
                    "Two segments and the gap are wider than the " + Words.count(stretches.longest(), "point")
                            + " that the spectra have in one stretch. Narrow them.");
        }
        return stretches.eachOnEvenGrid(
                part -> {
                    double[] weights = weights(steps(settings.segment(), part), steps(settings.gap(), part));
                    return (in, out) -> {
                        double[] source = in;
                        if (settings.derivative() == 2) {
                            source = new double[in.length];
                            combine(in, weights, true, source);
                        }
                        combine(source, weights, settings.derivative() > 0, out);
                    };
                },
                notes);
    }

    private static double steps(Width width, Axis part) {
        return part.size() == 1 ? 1 : width.stepsOn(part);
    }

    /** The weight in a segment's mean of the point at each distance from the centre. */
    private static double[] weights(double segment, double gap) {
        double inner = gap / 2;
        double outer = inner + segment;
        double[] weights = new double[(int) Math.ceil(outer + 0.5)];
        Arrays.setAll(weights, j -> Math.max(0, Math.min(outer, j + 0.5) - Math.max(inner, j - 0.5)) / segment);
        return weights;
    }

    private static void combine(double[] in, double[] weights, boolean difference, double[] out) {
        for (int i = 0; i < in.length; i++) {
            double below = 0;
            double above = 0;
            for (int j = 0; j < weights.length; j++) {
                below += i - j >= 0 ? weights[j] * in[i - j] : 0;
                above += i + j < in.length ? weights[j] * in[i + j] : 0;
            }
            out[i] = difference ? above - below : (above + below) / 2;
        }
    }
}
