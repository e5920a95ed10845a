package org.specwright.io.table.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.spi.Source;
import org.specwright.io.spi.Labels;
import org.specwright.io.spi.UnitGuess;

/** The unit of an axis, wherever a table states it. */
final class StatedUnit {

    /** Pixels at the end of a detector can be labelled far below what it sees. */
    private static final double SHORTEST_NM = 100;

    private static final double LONGEST_NM = 30_000;

    private StatedUnit() {}

    /** With a guess, and a note, if the table states none. */
    static Axis axis(Table table, AxisSpan span, double[] ascending, Source source) {
        Optional<AxisUnit> stated = inOwnColumn(table)
                .or(span::unit)
                .or(() -> inHeadings(table, span))
                .or(() -> AxisUnit.ofSymbol(table.units().text(span.from()).replaceAll("[\\[\\]()]", "")))
                .or(table.preamble()::unit);
        if (stated.isPresent()) {
            return Axis.of(stated.get(), ascending);
        }
        Axis guessed = UnitGuess.axis(ascending, source);
        boolean wavelengths = span.from() > 0
                && Headings.letters(table.header().text(table.turned() ? span.from() - 1 : 0))
                        .matches("wavelengths?|wl|wvl|lambda|λ");
        if (guessed.unit() == AxisUnit.NONE
                && wavelengths
                && guessed.first() > SHORTEST_NM
                && guessed.last() < LONGEST_NM) {
            return Axis.of(AxisUnit.NANOMETRE, ascending);
        }
        if (guessed.unit() == AxisUnit.NONE && table.preamble().isOfAProgram()) {
            source.notes()
                    .add(
                            Note.warning(
                                    "The axis (" + guessed.rangeText()
                                            + ") is in the range of no unit, and was read as plain positions. The lines above the table may say how to turn them into wavelengths. If so, export the spectra with wavelengths."));
        }
        return guessed;
    }

    private static Optional<AxisUnit> inOwnColumn(Table table) {
        OptionalInt cell = Variables.cellOf(table.header(), Headings.UNIT);
        if (cell.isEmpty()) {
            return Optional.empty();
        }
        Row first = table.first().get(0);
        String symbol = first.text(cell.getAsInt());
        return Optional.of(
                Column.isMissing(symbol)
                        ? AxisUnit.NONE
                        : AxisUnit.ofSymbol(symbol)
                                .orElseThrow(
                                        () -> new InputException("\"" + symbol + "\" in " + first.place(cell.getAsInt())
                                                + " is not a unit. Write nm, um, cm-1, none or named.")));
    }

    /** Above an axis, any heading will do that is not that of a property, such as "grain size (µm)". */
    private static Optional<AxisUnit> inHeadings(Table table, AxisSpan span) {
        IntFunction<Optional<AxisUnit>> ofLine =
                cell -> Optional.of(Labels.unit(table.header().text(cell)))
                        .filter(unit -> table.turned()
                                && unit != AxisUnit.NONE
                                && new ColumnView(table.first(), cell).numbers(table.style()) == 0);
        return IntStream.range(0, table.turned() ? span.from() : Math.min(1, span.from()))
                .boxed()
                .flatMap(cell -> Headings.unitOf(table.header().text(cell)).or(() -> ofLine.apply(cell)).stream())
                .findFirst();
    }
}
