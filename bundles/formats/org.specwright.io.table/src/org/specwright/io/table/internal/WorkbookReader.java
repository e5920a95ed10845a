package org.specwright.io.table.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Detectors;
import org.specwright.io.spi.Doubt;
import org.specwright.io.spi.TabularReader;
import org.specwright.io.spi.ZipArchive;

/** Reads one sheet of an Excel workbook. */
public final class WorkbookReader implements TabularReader<WorkbookReader.Settings> {

    /** Whatever is left open is detected. */
    public record Settings(
            @Setting(
                    label = "Sheet",
                    help = "Its name or number. Otherwise the first sheet that holds spectra is read.")
            String sheet,

            @Setting(label = "Decimal mark", initial = "auto", help = "Of numbers that are stored as text.")
            Decimal decimal,

            @Setting(label = "Spectra in", initial = "auto", help = Hints.LAYOUT_HELP)
            Layout layout,

            @Setting(label = "Header row", min = 0, help = Hints.HEADER_HELP)
            OptionalInt header,

            @Setting(label = "Sample names", help = Hints.NAMES_HELP)
            String names,

            @Setting(label = "Variables", help = Hints.VARIABLES_HELP)
            String variables,

            @Setting(
                    label = "Hidden rows",
                    initial = "auto",
                    help = "Whether rows that are hidden or filtered out are read.")
            Extras hidden,

            @Setting(label = "Only spectrum", help = Hints.BLOCK_HELP)
            String block,

            @Setting(label = "Summary rows", initial = "auto", help = Hints.EXTRAS_HELP)
            Extras extras,

            @Setting(label = "Overlap", initial = "auto", help = Detectors.HELP)
            Detectors.Overlap overlap,

            @Setting(label = "Resample onto the first axis", initial = "false", help = Hints.RESAMPLE_HELP)
            boolean resample) {

        Hints hints() {
            return new Hints(layout, header, names, variables, block, extras, overlap, resample);
        }
    }

    @Override
    public Confidence recognise(Source source) throws IOException {
        if (ZipArchive.isOne(source)) {
            List<String> names = ZipArchive.namesIn(source);
            boolean damaged = names.isEmpty()
                    && Stream.of("xl/", "[Content_Types].xml")
                            .anyMatch(new String(source.head(), StandardCharsets.ISO_8859_1)::contains);
            if (names.stream().anyMatch(name -> name.matches("xl/workbook\\d*\\.xml"))) {
                return Confidence.LIKELY;
            }
            return damaged || names.stream().anyMatch(name -> name.startsWith("xl/"))
                    ? Confidence.POSSIBLE
                    : Confidence.NO;
        }
        return XlsBook.isOne(source) ? Confidence.LIKELY : Confidence.NO;
    }

    @Override
    public void readInBatches(Source source, Settings settings, Consumer<DataSet> batches) throws IOException {
        Hints hints = settings.hints();
        withGrid(
                source,
                settings,
                true,
                (grid, style) -> SpectraBatches.read(Table.of(grid, style, hints, source), hints, source, batches));
    }

    @Override
    public List<Column> readColumns(Source source, Settings settings) throws IOException {
        List<Column> columns = new ArrayList<>();
        withGrid(source, settings, false, (grid, style) -> columns.addAll(ReferenceTable.read(grid, style, source)));
        return columns;
    }

    private static void withGrid(Source source, Settings settings, boolean spectra, BiConsumer<Grid, NumberStyle> work)
            throws IOException {
        try (Book book = ZipArchive.isOne(source) ? new XlsxBook(source) : new XlsBook(source)) {
            List<Book.Page> sheets = book.pages();
            if (sheets.isEmpty()) {
                throw new InputException("The workbook has no sheet, so it is corrupt. Copy or save it again.");
            }
            Book.Page sheet = settings.sheet().isBlank()
                    ? likeliest(sheets, spectra, source)
                    : named(sheets, settings.sheet().strip());
            source.detected(
                    "sheet", sheet.name(), sheets.stream().map(Book.Page::name).toList());
            List<String> hidden = new ArrayList<>();
            try (Stream<SheetRow> rows = sheet.rows().open()) {
                Grid grid = Grid.of(rows.filter(row -> isRead(row, settings.hidden(), hidden))
                        .map(Row.class::cast)
                        .iterator());
                work.accept(grid, settings.decimal().styleOf(grid.top(), Separator.AUTO, source));
            } catch (InputException e) {
                throw e.in("sheet \"" + sheet.name() + "\"");
            }
            noteHidden(hidden, settings.hidden(), spectra, source.notes());
        }
    }

    private static boolean isRead(SheetRow row, Extras choice, List<String> hidden) {
        if (row.isHidden() && row.extent() > 0) {
            hidden.add(Long.toString(row.line()));
        }
        return !row.isHidden() || choice != Extras.SKIP;
    }

    /** A table of reference values is read without settings, so there is no choice to offer. */
    private static void noteHidden(List<String> lines, Extras choice, boolean settable, Notes notes) {
        if (!lines.isEmpty() && choice != Extras.KEEP) {
            String fact = Words.count(lines.size(), "row that is", "rows that are")
                    + " hidden or filtered out in the sheet (number " + Words.list(lines) + ")"
                    + (lines.size() == 1 ? " was" : " were");
            notes.add(
                    choice == Extras.SKIP
                            ? Note.of(fact + " skipped.")
                            : settable
                                    ? Doubt.between(
                                            fact + " read with the others. Say whether to keep or to skip such rows.",
                                            "hidden",
                                            "keep",
                                            "skip")
                                    : Note.warning(fact + " read with the others."));
        }
    }

    /** The first sheet with an axis or, for reference values, without one; failing that, the first with numbers. */
    private static Book.Page likeliest(List<Book.Page> sheets, boolean spectra, Source source) throws IOException {
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        Map<Book.Page, Integer> ranks = new LinkedHashMap<>();
        for (Book.Page sheet : sheets) {
            try (Stream<SheetRow> rows = sheet.rows().open()) {
                List<Row> top = rows.filter(row -> row.extent() > 0)
                        .limit(100)
                        .map(Row.class::cast)
                        .toList();
                if (!top.isEmpty()) {
                    ranks.put(sheet, rank(top, spectra) - (sheet.visible() ? 0 : 2));
                }
            }
        }
        Book.Page best = ranks.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(sheets.get(0));
        List<String> others = ranks.keySet().stream()
                .filter(sheet -> sheet != best)
                .map(Book.Page::name)
                .toList();
        if (!others.isEmpty()) {
            String read = "The sheet \"" + best.name() + "\" was read, and not " + Words.list(others) + ".";
            source.notes()
                    .add(
                            spectra
                                    ? Note.of(read + " To read another, name it.")
                                            .settledBy(Remedy.Choice.READER_SETTING, "sheet=NAME")
                                    : Note.of(read));
        }
        return best;
    }

    private static int rank(List<Row> top, boolean spectra) {
        boolean hasAxis = Stream.concat(top.stream().limit(20), Stream.of(new ColumnView(top, 0)))
                .filter(row -> !(row instanceof ColumnView) || !Headings.isOfSamples(row.text(0)))
                .map(row -> AxisSpan.find(row, NumberStyle.POINT))
                .anyMatch(span -> span.size() > 2 && span.likeness() >= 2 && span.isNearlyOrdered());
        boolean isTable = top.size() > 1
                && top.stream()
                                        .filter(row -> row.extent() > 1 && row.numbers(NumberStyle.POINT) > 0)
                                        .count()
                                * 2
                        >= top.size();
        return (hasAxis == spectra ? 2 : 0) + (isTable || hasAxis ? 3 : 0);
    }

    private static Book.Page named(List<Book.Page> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> name.equals(Integer.toString(sheets.indexOf(sheet) + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException("There is no sheet \"" + name + "\". The sheets are: "
                        + Words.list(sheets.stream().map(Book.Page::name).toList(), 30) + "."));
    }
}
