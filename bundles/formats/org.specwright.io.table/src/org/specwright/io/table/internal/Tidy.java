package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.io.spi.UnitGuess;

/** The tidy table of a data set: a row for each spectrum, with its name, its columns and then its values. */
final class Tidy {

    private Tidy() {}

    /** The columns in front of the spectra. Unit and signal get one only where bare headings would lose them. */
    static List<Column> columns(DataSet data, Notes notes) {
        Spectra spectra = data.spectra();
        List<Column> columns = new ArrayList<>(List.of(new Column(Headings.SAMPLE, spectra.names())));
        for (Column column : data.columns()) {
            boolean reserved = column.name().equalsIgnoreCase(Headings.UNIT)
                    || column.name().equalsIgnoreCase(Headings.SIGNAL);
            if (reserved) {
                notes.add("The column \"" + column.name() + "\" was written as \"" + column.name()
                        + " (2)\", since its name is reserved.");
            }
            columns.add(reserved ? new Column(column.name() + " (2)", column.cells()) : column);
        }
        if (spectra.signal() != Signal.UNKNOWN) {
            columns.add(new Column(Headings.SIGNAL, Collections.nCopies(data.count(), Words.of(spectra.signal()))));
        }
        if (!speaksForItself(columns, spectra.axis())) {
            columns.add(new Column(Headings.UNIT, Collections.nCopies(data.count(), unitText(spectra.axis()))));
        }
        if (Arrays.stream(spectra.values().backingArray()).anyMatch(Double::isInfinite)) {
            notes.add("Infinite values were written as missing.");
        }
        return columns;
    }

    static List<String> header(List<Column> columns, Axis axis) {
        return Stream.concat(
                        columns.stream().map(Column::name),
                        IntStream.range(0, axis.size()).mapToObj(axis::label))
                .toList();
    }

    /** Whether the reader finds this very axis in the header, with no hint. */
    private static boolean speaksForItself(List<Column> columns, Axis axis) {
        AxisSpan found = AxisSpan.find(TextRow.of(header(columns, axis)), NumberStyle.POINT);
        boolean numberedProperty = columns.stream().anyMatch(column -> !Double.isNaN(Numbers.parse(column.name())));
        boolean namesLikeAxis = columns.size() == 1
                && AxisSpan.find(TextRow.of(columns.get(0).cells()), NumberStyle.POINT)
                                .likeness()
                        >= 2
                && AxisSpan.find(TextRow.of(columns.get(0).cells()), NumberStyle.POINT)
                        .isBare();
        return axis.unit() != AxisUnit.NONE
                && UnitGuess.of(axis.positions()) == axis.unit()
                && found.from() == columns.size()
                && found.size() == axis.size()
                && !numberedProperty
                && !namesLikeAxis;
    }

    private static String unitText(Axis axis) {
        return switch (axis.unit()) {
            case NANOMETRE -> "nm";
            case MICROMETRE -> "um";
            case WAVENUMBER -> "cm-1";
            case NONE -> axis.names().isEmpty() ? "none" : Headings.NAMED;
        };
    }
}
