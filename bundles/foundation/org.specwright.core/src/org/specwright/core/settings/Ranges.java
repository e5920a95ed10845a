package org.specwright.core.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;

/** Stretches of an axis, written {@code 1100..1650;1800..2200}. None at all stands for the whole axis. */
public record Ranges(List<Range> parts) {
    public static final Ranges ALL = new Ranges(List.of());

    /** Both ends are included; they may be given in either order. */
    public record Range(double from, double to) {
        public Range {
            double lower = Math.min(from, to);
            to = Math.max(from, to);
            from = lower;
        }

        public boolean contains(double position) {
            // Computed axes, such as 0.1 + 0.2, miss a typed end by rounding.
            double slack = 1e-12 * Math.abs(position);
            return position >= from - slack && position <= to + slack;
        }

        @Override
        public String toString() {
            return Numbers.exact(from) + ".." + Numbers.exact(to);
        }
    }

    public Ranges {
        parts = List.copyOf(parts);
    }

    public static Ranges parse(String text) {
        List<Range> parts = new ArrayList<>();
        for (String part : text.split(";")) {
            if (part.isBlank()) {
                continue;
            }
            double[] ends = Arrays.stream(part.split("\\.\\.", -1))
                    .mapToDouble(Numbers::parseTyped)
                    .toArray();
            if (ends.length != 2 || !Vectors.isFinite(ends) || part.contains("...")) {
                throw new InputException(
                        "\"" + part.strip() + "\" is not a range. Write it like 1100..1650;1800..2200.");
            }
            parts.add(new Range(ends[0], ends[1]));
        }
        return new Ranges(parts);
    }

    /** The ascending indices of the points inside. A range that holds no point is an error. */
    public int[] indicesOn(Axis axis) {
        for (Range part : parts) {
            if (Arrays.stream(axis.positions()).noneMatch(part::contains)) {
                throw new InputException(
                        "The range " + part + " holds no point of the axis, " + axis.rangeText() + ".");
            }
        }
        return IntStream.range(0, axis.size())
                .filter(i -> parts.isEmpty() || parts.stream().anyMatch(part -> part.contains(axis.at(i))))
                .toArray();
    }

    @Override
    public String toString() {
        return parts.stream().map(Range::toString).collect(Collectors.joining(";"));
    }
}
