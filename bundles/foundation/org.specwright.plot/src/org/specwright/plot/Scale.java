package org.specwright.plot;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;

/**
 * One axis of a plot.
 *
 * @param title with its unit
 * @param names what whole positions are called, where they stand for named variables or classes
 */
public record Scale(String title, Kind kind, Map<Double, String> names) {
    /** How values are laid along it. */
    public enum Kind {
        LINEAR,
        /** Linear, and always reaching zero. */
        FROM_ZERO,
        /** Ticks at whole numbers only. */
        COUNT,
        /** From high to low, as wavenumbers run. */
        DESCENDING,
        /** Positions mean nothing, so there are no ticks. */
        BLANK,
        /** Clock time, as seconds since 1970 began on that clock. */
        SECONDS,
        /** The same in minutes. Ticks lie at round numbers, so the unit should suit the span. */
        MINUTES,
        /** The same in hours. */
        HOURS,
        /** The same in days. */
        DAYS
    }

    public Scale(String title, Kind kind) {
        this(title, kind, Map.of());
    }

    public static Scale of(String title) {
        return new Scale(title, Kind.LINEAR);
    }

    public static Scale of(Axis axis) {
        if (!axis.names().isEmpty()) {
            Map<Double, String> names = IntStream.range(0, axis.size())
                    .boxed()
                    .collect(Collectors.toUnmodifiableMap(axis::at, axis::label));
            return new Scale(axis.unit().title(), Kind.COUNT, names);
        }
        return new Scale(axis.unit().title(), axis.unit() == AxisUnit.WAVENUMBER ? Kind.DESCENDING : Kind.LINEAR);
    }
}
