package org.specwright.io.table.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Limits;

/** Passes rows on, and brings to one scale each column of a sheet in which only some cells are formatted as percentages. */
final class Percentages {

    /** The sizes of the numbers in a column, as the file stores them. */
    private record Sizes(DoubleSummaryStatistics plain, DoubleSummaryStatistics percent) {
        boolean mixed() {
            return plain.getCount() > 0 && percent.getCount() > 0;
        }

        /** Someone who types 12.5% beside 15.5 means the number that is shown. */
        boolean closerAsStored() {
            return plain.getAverage() < 10 * percent.getAverage();
        }
    }

    private final Table table;
    private final Notes notes;
    private final Consumer<Row> next;

    /** For each cell. The cells of the spectrum share theirs. */
    private final List<Sizes> sizes = new ArrayList<>();

    private final Sizes ofSpectra = none();
    private final List<Row> held = new ArrayList<>();

    Percentages(Table table, int[] spectrum, Notes notes, Consumer<Row> next) {
        this.table = table;
        this.notes = notes;
        this.next = next;
        if (IntStream.range(0, table.width()).anyMatch(table.first().get(0)::isStoredNumber)
                || table.first().get(0).mayEndEarly()) {
            Stream.generate(Percentages::none).limit(table.width()).forEach(sizes::add);
            Arrays.stream(spectrum).forEach(cell -> sizes.set(cell, ofSpectra));
        }
    }

    /** Plain cells never change, so the rows before the first percentage need not wait. */
    void add(Row row) {
        boolean waits = !held.isEmpty();
        for (int cell = 0; cell < sizes.size(); cell++) {
            if (row.isPercent(cell)) {
                sizes.get(cell).percent().accept(Math.abs(row.number(cell, table.style())) / 100);
                waits = true;
            } else if (row.isStoredNumber(cell) && row.number(cell, table.style()) != 0) {
                sizes.get(cell).plain().accept(Math.abs(row.number(cell, table.style())));
            }
        }
        if (waits) {
            held.add(row);
            Limits.values(held.size(), sizes.size());
        } else {
            next.accept(row);
        }
    }

    void finish() {
        IntStream.range(0, sizes.size())
                .filter(cell -> sizes.get(cell).mixed())
                .mapToObj(cell -> "In "
                        + (sizes.get(cell) == ofSpectra
                                ? "the spectra"
                                : "\"" + table.header().text(cell) + "\"") + ", only "
                        + Words.count(sizes.get(cell).percent().getCount(), "cell is", "cells are")
                        + " formatted as a percentage. To fit the others, "
                        + (sizes.get(cell).closerAsStored()
                                ? "12.5 % was read as it is stored: 0.125."
                                : "12.5 % was read as it is shown: 12.5.")
                        + " Give all cells one format to be sure.")
                .distinct()
                .map(Note::warning)
                .forEach(notes::add);
        boolean anyAsStored = sizes.stream().anyMatch(column -> column.mixed() && column.closerAsStored());
        held.forEach(row -> next.accept(anyAsStored ? asStored(row) : row));
    }

    private Row asStored(Row row) {
        IntPredicate changes = cell -> cell < sizes.size()
                && row.isPercent(cell)
                && sizes.get(cell).mixed()
                && sizes.get(cell).closerAsStored();
        SheetRow stored = new SheetRow(0, sizes.size(), false);
        IntStream.range(0, sizes.size())
                .filter(changes)
                .forEach(cell -> stored.put(
                        cell,
                        BigDecimal.valueOf(row.number(cell, table.style()))
                                .movePointLeft(2)
                                .doubleValue()));
        return new Patched(row, stored, changes);
    }

    private static Sizes none() {
        return new Sizes(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    }
}
