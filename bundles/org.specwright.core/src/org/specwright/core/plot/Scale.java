package org.specwright.core.plot;

import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;

/**
 * One axis of a plot.
 *
 * @param title with its unit
 */
public record Scale(String title, Kind kind) {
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
        BLANK
    }

    public static Scale of(String title) {
        return new Scale(title, Kind.LINEAR);
    }

    public static Scale of(Axis axis) {
        return new Scale(axis.unit().title(), axis.unit() == AxisUnit.WAVENUMBER ? Kind.DESCENDING : Kind.LINEAR);
    }
}
