package org.specwright.io.table.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Remedy;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.io.spi.CommonAxis;
import org.specwright.io.spi.Limits;
import org.specwright.io.spi.Stacking;
import org.specwright.linalg.Matrix;

/** Makes data sets of a table's rows, a few at a time. */
final class SpectraBatches {

    /** Small enough for a batch's rows to die young. */
    private static final int VALUES_IN_BATCH = 1 << 18;

    private static final int ROWS_IN_BATCH = 4096;
    private static final Pattern FAILED_VALUE =
            Pattern.compile("(?i)[+-]?(inf|infinity|∞|nan(\\(ind\\))?|1\\.#(inf|ind|qnan)0*)|#[\\p{L}/0]+[!?]|[–—]");

    private final Table table;
    private final Source source;
    private final Variables variables;
    private final SideColumns properties;
    private final List<Integer> statingCells;
    private final boolean namesAreHeadings;
    private final Signal signal;
    private final Extras extras;
    private final boolean alone;
    private final List<Row> batch = new ArrayList<>();
    private final List<String> emptySpectra = new ArrayList<>();
    private long count;
    private long missing;
    private String firstMissing = "";

    /** @param before the samples of the file's earlier tables; negative if this is its only one */
    private SpectraBatches(Table whole, Hints hints, Source source, long before) {
        this.source = source;
        if (whole.first().isEmpty()) {
            throw noSpectra();
        }
        variables = Variables.of(whole, hints, source);
        table = new Channels(whole, variables, source).choose(hints.block());
        extras = hints.block().isBlank() ? hints.extras() : Extras.KEEP;
        alone = before < 0 && table.first().size() == 1;
        count = Math.max(0, before);
        OptionalInt signalCell = Variables.cellOf(table.header(), Headings.SIGNAL);
        statingCells = IntStream.concat(signalCell.stream(), Variables.cellOf(table.header(), Headings.UNIT).stream())
                .boxed()
                .toList();
        BitSet others = new BitSet();
        others.set(0, table.width());
        others.andNot(variables.taken());
        statingCells.forEach(others::clear);
        properties = new SideColumns(table, others.stream().boxed().toList(), hints.names(), source);
        namesAreHeadings = properties.nameCell().filter(this::describesValues).isPresent();
        signal = IntStream.concat(
                        signalCell.stream(),
                        others.stream()
                                .filter(cell -> properties.nameCell().equals(Optional.of(cell))
                                        || Headings.isOfAxis(table.header().text(cell)))
                                .filter(this::describesValues))
                .mapToObj(cell -> Headings.signalOf(table.first().get(0).text(cell)))
                .filter(found -> found != Signal.UNKNOWN)
                .findFirst()
                .or(() -> Optional.of(
                                Headings.signalOf(table.units().text(variables.cells()[0])))
                        .filter(found -> found != Signal.UNKNOWN))
                .or(table.preamble()::signal)
                .orElse(Signal.UNKNOWN);
    }

    /** The tables of one file. Several are brought to one axis, and so cannot be streamed. */
    static void read(List<Table> tables, Hints hints, Source source, Consumer<DataSet> batches) {
        if (tables.isEmpty()) {
            throw noSpectra();
        }
        if (tables.size() == 1) {
            new SpectraBatches(tables.get(0), hints, source, -1).passTo(batches);
            return;
        }
        List<CommonAxis.Part> parts = new ArrayList<>();
        long before = 0;
        for (Table table : tables) {
            Stacking stack = new Stacking();
            SpectraBatches part = new SpectraBatches(table, hints, source, before);
            part.passTo(stack::add);
            before = part.count;
            parts.add(new CommonAxis.Part(table.header().place(), stack.whole()));
        }
        batches.accept(CommonAxis.join(parts, hints.resample(), source.notes()));
    }

    private static InputException noSpectra() {
        return new InputException("There are no spectra below the header.");
    }

    /** Whether all spectra in columns have one heading, such as "Absorbance", in that line. */
    private boolean describesValues(int cell) {
        String first = table.first().get(0).text(cell);
        return table.turned()
                && !Headings.isOfSamples(table.header().text(cell))
                && Headings.isOfValues(first)
                && table.first().stream().allMatch(row -> row.text(cell).equals(first));
    }

    private void passTo(Consumer<DataSet> batches) {
        int rows = Math.max(1, Math.min(ROWS_IN_BATCH, VALUES_IN_BATCH / Limits.points(table.width())));
        SummaryRows summaries = new SummaryRows(table, variables, this::ownName, extras, source.notes(), row -> {
            batch.add(row);
            if (batch.size() == rows) {
                batches.accept(takeBatch());
            }
        });
        Percentages percentages = new Percentages(table, variables.cells(), source.notes(), summaries::add);
        SampleRows.forEach(table, extras, source.notes(), percentages::add);
        percentages.finish();
        summaries.finish();
        if (!batch.isEmpty()) {
            batches.accept(takeBatch());
        }
        if (count == 0) {
            throw noSpectra();
        }
        report();
    }

    private DataSet takeBatch() {
        int points = variables.axis().size();
        double[] values = new double[batch.size() * points];
        // Faults are looked for afterwards and in order, so that the first in the file is the one reported.
        boolean[] whole = new boolean[batch.size()];
        IntStream.range(0, batch.size())
                .parallel()
                .forEach(i -> whole[i] = readSpectrum(batch.get(i), values, i * points));
        List<String> names = new ArrayList<>();
        for (Row row : batch) {
            count++;
            requireSameStatements(row);
            long missingBefore = missing;
            if (!whole[names.size()]) {
                checkGaps(row, values, names.size() * points);
            }
            String name = nameOf(row);
            names.add(name);
            if (missing - missingBefore == points && emptySpectra.size() < ROWS_IN_BATCH) {
                emptySpectra.add(SampleRows.shortened(name));
            }
        }
        DataSet data = new DataSet(
                new Spectra(variables.axis(), signal, names, Matrix.wrap(names.size(), points, values)),
                properties.columns(batch));
        batch.clear();
        return data;
    }

    /** Returns whether every cell was a number. */
    private boolean readSpectrum(Row row, double[] into, int start) {
        int[] cells = variables.cells();
        NumberStyle style = table.style();
        boolean whole = true;
        for (int point = 0; point < cells.length; point++) {
            into[start + point] = row.number(cells[point], style);
            whole &= !Double.isNaN(into[start + point]);
        }
        return whole;
    }

    private void checkGaps(Row row, double[] values, int start) {
        int[] cells = variables.cells();
        for (int point = 0; point < cells.length; point++) {
            if (Double.isNaN(values[start + point])) {
                requireMissing(row, cells[point]);
            }
        }
    }

    private void requireMissing(Row row, int cell) {
        String text = row.text(cell);
        if (!Column.isMissing(text) && !FAILED_VALUE.matcher(text).matches()) {
            String heading = table.header().text(cell);
            String fault = "\"" + SampleRows.shortened(text) + "\" in " + row.place(cell)
                    + (heading.isEmpty() ? "" : " (at " + heading + ")") + " is in a spectrum but is not a number. ";
            throw new InputException(
                    Double.isNaN(table.style().other().parse(text))
                            ? Note.warning(fault + "Correct the cell, or empty it if the value is missing.")
                            : Note.warning(fault + "The other numbers have a decimal "
                                            + (table.style().mark() == '.' ? "point" : "comma")
                                            + ". Correct the cell, or give the decimal mark.")
                                    .settledBy(Remedy.Choice.READER_SETTING, "decimal=point", "decimal=comma"));
        }
        if (missing++ == 0) {
            firstMissing = row.place(cell);
        }
    }

    private void requireSameStatements(Row row) {
        for (int cell : statingCells) {
            String first = table.first().get(0).text(cell);
            if (!row.text(cell).equalsIgnoreCase(first)) {
                throw new InputException("\"" + row.text(cell) + "\" in " + row.place(cell) + " differs from \"" + first
                        + "\" above. All spectra of a table must have the same "
                        + table.header().text(cell) + ".");
            }
        }
    }

    private String ownName(Row row) {
        return namesAreHeadings ? "" : properties.nameCell().map(row::text).orElse("");
    }

    private String nameOf(Row row) {
        String name = ownName(row);
        if (!name.isEmpty()) {
            return name;
        }
        return alone ? source.stem() : Long.toString(count);
    }

    private void report() {
        if (missing > 0) {
            source.notes()
                    .add(Words.count(missing, "value is", "values are") + " missing from the spectra, first in "
                            + firstMissing + ".");
        }
        if (!emptySpectra.isEmpty()) {
            source.notes().add("There are no values at all for " + Words.list(emptySpectra) + ".");
        }
        properties.report(source.notes());
    }
}
