package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.io.spi.Limits;

/** Finds the rows among the samples that hold an axis: that of the header again, or one for the spectra below them. */
final class RepeatedAxes {

    private final Table table;
    private final Hints hints;
    private final Notes notes;
    private final AxisSpan axis;
    private final List<Row> spectra;

    RepeatedAxes(Table table, Hints hints, Notes notes) {
        this.table = table;
        this.hints = hints;
        this.notes = notes;
        axis = AxisSpan.find(table.header(), table.style());
        spectra = table.first();
    }

    /** Several only if the user asked to resample, since they cannot be streamed. */
    List<Table> tables() {
        if (hints.extras() == Extras.KEEP || axis.size() < 3 || axis.likeness() < 2) {
            return List.of(table);
        }
        Table plain = table.only(row -> !repeatsHeader(row));
        if (!hints.resample()) {
            // The rows are judged as they stream past, after those above them.
            return List.of(
                    withSamples(table.header(), plain.first(), plain.body().peek(this::requireSpectrum)));
        }
        Map<Row, List<Row>> blocks = new LinkedHashMap<>();
        List<Row> block = new ArrayList<>();
        blocks.put(table.header(), block);
        for (Row row : (Iterable<Row>) plain.body()::iterator) {
            if (axisIn(row).isPresent()) {
                block = new ArrayList<>();
                blocks.put(new Patched(row, table.header(), cell -> cell < axis.from()), block);
            } else {
                block.add(row);
                Limits.values(block.size(), row.size());
            }
        }
        blocks.values().removeIf(List::isEmpty);
        return blocks.entrySet().stream()
                .map(one -> withSamples(one.getKey(), one.getValue(), one.getValue().stream()))
                .toList();
    }

    private Table withSamples(Row header, List<Row> first, Stream<Row> body) {
        return new Table(header, table.units(), first, body, table.style(), false, table.preamble());
    }

    private boolean repeatsHeader(Row row) {
        boolean repeats = axisIn(row).filter(axis::hasPositionsOf).isPresent();
        if (repeats) {
            notes.add(Note.of("The " + (row.text(0).equals(table.header().text(0)) ? "header" : "axis")
                    + " is repeated in " + row.place() + ", which was skipped."));
        }
        return repeats;
    }

    private void requireSpectrum(Row row) {
        if (axisIn(row).isPresent()) {
            throw new InputException(Note.warning(
                            "There is a second axis in " + row.place() + ", which differs from that in "
                                    + table.header().place()
                                    + ". Save each axis with its spectra as a file of its own, or resample them to the range that they share.")
                    .settledBy(Remedy.Choice.RESAMPLING));
        }
    }

    private Optional<AxisSpan> axisIn(Row row) {
        // Nearly every row is settled by this one value.
        double ratio = row.number(axis.from(), table.style()) / axis.at(0);
        if (!(ratio > 0.2 && ratio < 5)) {
            return Optional.empty();
        }
        boolean headed = Headings.mentionsAxis(row.text(0))
                || axis.from() > 0 && row.text(0).equals(table.header().text(0));
        AxisSpan own = AxisSpan.startingAt(axis.from(), row, table.style()).upTo(headed ? row.size() : axis.size());
        boolean alike = own.size() == axis.size()
                && Math.abs((own.at(own.size() - 1) - own.at(0)) / (axis.at(axis.size() - 1) - axis.at(0)) - 1) < 0.1
                && Math.abs(ratio - 1) < 0.1;
        // An axis needs a spectrum under it, so the only row of a table is none, unless it repeats the header.
        return Optional.of(own)
                .filter(span -> spectra.size() > 1 || axis.hasPositionsOf(span))
                .filter(span -> headed
                        ? span.size() > 2 && span.isNearlyOrdered()
                        : alike && span.isAxisAmong(spectra, table.style()));
    }
}
