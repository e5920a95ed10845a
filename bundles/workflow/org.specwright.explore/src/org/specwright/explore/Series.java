package org.specwright.explore;

import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Column;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;

/**
 * A number for each sample, to plot against another.
 *
 * @param values NaN where a sample has none
 */
public record Series(String title, double[] values) {
    /** The place of each row in the data set, from 1. */
    public static Series runOrder(int count) {
        return new Series(
                "Run order", IntStream.rangeClosed(1, count).asDoubleStream().toArray());
    }

    public static Series of(Column column) {
        return new Series(column.name(), column.numbers());
    }

    /** The signal at the point nearest to a position. */
    public static Series at(Spectra spectra, double position) {
        Axis axis = spectra.axis();
        int point = axis.nearest(position);
        String title = axis.names().isEmpty()
                ? (spectra.signal().title() + " at " + Numbers.rounded(axis.at(point), 7) + " "
                                + axis.unit().symbol())
                        .strip()
                : axis.label(point);
        return new Series(title, spectra.values().column(point));
    }

    /** The rows that have a value. */
    public int[] rowsWithValue() {
        return IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row]))
                .toArray();
    }
}
