package org.specwright.preprocess.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Ranges;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.RowFilter;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transform;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;

/**
 * Removes the jumps where one detector hands over to the next. A line through the last points of one and a line through
 * the first points of the other should meet between them, and whole stretches are shifted until they do. The second
 * detector stays where it is, since in field spectrometers it drifts least.
 */
public final class Splice implements RowFilter<Splice.Settings> {

    /** Where the detectors meet. */
    public record Settings(
            @Setting(
                    label = "Jumps after",
                    axisUnit = true,
                    help = "The last position of each detector but the last, such as 1000;1800.")
            String at,

            @Setting(
                    label = "Points each side",
                    initial = "5",
                    min = 1,
                    max = 1000,
                    help = "How many points a line is fitted to. With 1, the two neighbours are made equal.")
            int points) {

        public Settings {
            if (!Vectors.isFinite(positions(at))) {
                throw new InputException("\"" + at + "\" is not a list of positions. Write it like 1000;1800.");
            }
        }

        private static double[] positions(String text) {
            return Arrays.stream(text.split(";"))
                    .filter(part -> !part.isBlank())
                    .mapToDouble(Numbers::parseTyped)
                    .sorted()
                    .toArray();
        }
    }

    /** A jump, as weights of the points from {@code from} on. */
    private record Jump(int from, double[] weights) {
        double in(double[] spectrum) {
            return Vectors.dot(weights, 0, spectrum, from, weights.length);
        }
    }

    @Override
    public boolean isAffine(Settings settings) {
        return true;
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, Settings settings, Notes notes) {
        if (settings.at().isBlank()) {
            notes.add("No position of a jump is given, so nothing was changed.");
        }
        return new Transform(axis, signal, on(axis, settings));
    }

    @Override
    public RowOperation on(Axis axis, Settings settings) {
        int[] bounds = Stream.of(
                        IntStream.of(0),
                        Arrays.stream(Settings.positions(settings.at())).mapToInt(at -> pointAfter(at, axis)),
                        IntStream.of(axis.size()))
                .flatMapToInt(part -> part)
                .distinct()
                .toArray();
        List<Jump> jumps = IntStream.range(1, bounds.length - 1)
                .mapToObj(i -> jump(
                        axis,
                        Math.max(bounds[i - 1], bounds[i] - settings.points()),
                        bounds[i],
                        Math.min(bounds[i + 1], bounds[i] + settings.points())))
                .toList();
        return (in, out) -> {
            double shift = jumps.isEmpty() ? 0 : jumps.get(0).in(in);
            for (int part = 0; part < bounds.length - 1; part++) {
                for (int i = bounds[part]; i < bounds[part + 1]; i++) {
                    out[i] = in[i] + shift;
                }
                shift -= part < jumps.size() ? jumps.get(part).in(in) : 0;
            }
        };
    }

    private static int pointAfter(double at, Axis axis) {
        Ranges.Range upTo = new Ranges.Range(Math.min(at, axis.first()), at);
        int next = (int) Arrays.stream(axis.positions()).filter(upTo::contains).count();
        if (next == 0 || next == axis.size()) {
            throw new InputException("A jump after " + Numbers.exact(at)
                    + " needs points on both sides, but the axis runs from " + axis.rangeText() + ".");
        }
        return next;
    }

    private static Jump jump(Axis axis, int from, int next, int to) {
        double[] positions = axis.positions();
        double between = (positions[next - 1] + positions[next]) / 2;
        double[] left = Vectors.scaled(lineAt(between, Arrays.copyOfRange(positions, from, next)), -1);
        return new Jump(
                from,
                DoubleStream.concat(
                                Arrays.stream(left),
                                Arrays.stream(lineAt(between, Arrays.copyOfRange(positions, next, to))))
                        .toArray());
    }

    /** The weights that give the value of a least-squares line at a position. */
    private static double[] lineAt(double position, double[] positions) {
        double[] centred = Vectors.centred(positions);
        double lever = positions.length == 1 ? 0 : (position - Vectors.mean(positions)) / Vectors.dot(centred, centred);
        return Arrays.stream(centred)
                .map(offset -> 1.0 / positions.length + lever * offset)
                .toArray();
    }
}
