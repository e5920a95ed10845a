package org.specwright.io.table.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Remedy;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Limits;
import org.specwright.io.spi.TabularReader;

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
            String variables) {}

    /** Real sheets unpack to less than 100 times their size, even when every cell is the same. */
    private static final int GREATEST_RATIO = 200;

    private static final long ALWAYS_UNPACKED = 1 << 26;
    private static final int LONGEST_INDEX = 1 << 20;
    private static final Pattern SHARED_TEXTS = Pattern.compile("PartName=\"/(xl/sharedStrings\\.xml)\"");

    @Override
    public Confidence recognise(Source source) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        if (head.startsWith("PK\3\4")) {
            return head.contains("xl/") || isOpenDocument(source)
                    ? Confidence.LIKELY
                    : head.contains("[Content_Types].xml") ? Confidence.POSSIBLE : Confidence.NO;
        }
        return isOldOrLocked(source) ? Confidence.POSSIBLE : Confidence.NO;
    }

    @Override
    public void readInBatches(Source source, Settings settings, Consumer<DataSet> batches) throws IOException {
        Hints hints = new Hints(settings.layout(), settings.header(), settings.names(), settings.variables());
        withGrid(
                source,
                settings,
                true,
                (grid, style) ->
                        new SpectraBatches(Table.of(grid, style, hints, source), hints, source).passTo(batches));
    }

    @Override
    public List<Column> readColumns(Source source, Settings settings) throws IOException {
        List<Column> columns = new ArrayList<>();
        withGrid(source, settings, false, (grid, style) -> columns.addAll(ReferenceTable.read(grid, style, source)));
        return columns;
    }

    private static void withGrid(Source source, Settings settings, boolean spectra, BiConsumer<Grid, NumberStyle> work)
            throws IOException {
        if (isOldOrLocked(source) || isOpenDocument(source)) {
            throw new InputException(
                    "This is an .xls or .ods file, a workbook with a password, or another Office document. "
                            + "Save the table as .xlsx without a password, or as CSV.");
        }
        byte[] bytes = source.bytes();
        requireSound(bytes);
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = settings.sheet().isBlank()
                    ? likeliest(sheets, spectra, source)
                    : named(sheets, settings.sheet().strip());
            source.detected(
                    "sheet",
                    sheet.getName(),
                    sheets.stream().map(Sheet::getName).toList());
            try (Stream<Row> rows = rowsOf(sheet)) {
                Grid grid = Grid.of(rows.iterator());
                work.accept(grid, settings.decimal().styleOf(grid.top(), Separator.AUTO, source));
            } catch (InputException e) {
                throw e.in("sheet \"" + sheet.getName() + "\"");
            }
        }
    }

    private static Stream<Row> rowsOf(Sheet sheet) throws IOException {
        Map<String, SheetRow.Format> formats = new HashMap<>();
        return sheet.openStream().map(row -> new SheetRow(row, formats));
    }

    /** The first sheet with an axis or, for reference values, without one; failing that, the first with numbers. */
    private static Sheet likeliest(List<Sheet> sheets, boolean spectra, Source source) throws IOException {
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        Map<Sheet, Integer> ranks = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = rowsOf(sheet)) {
                List<Row> top = rows.filter(row -> row.extent() > 0).limit(100).toList();
                if (!top.isEmpty()) {
                    ranks.put(sheet, rank(top, spectra) - (sheet.getVisibility() == SheetVisibility.VISIBLE ? 0 : 2));
                }
            }
        }
        Sheet best = ranks.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(sheets.get(0));
        List<String> others = ranks.keySet().stream()
                .filter(sheet -> sheet != best)
                .map(Sheet::getName)
                .toList();
        if (!others.isEmpty()) {
            String read = "The sheet \"" + best.getName() + "\" was read, and not " + Words.list(others) + ".";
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

    private static Sheet named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException("There is no sheet \"" + name + "\". The sheets are: "
                        + Words.list(sheets.stream().map(Sheet::getName).toList(), 30) + "."));
    }

    /** Unpacks every part once, since the library checks neither how large they are nor their checksums. */
    private static void requireSound(byte[] bytes) throws IOException {
        long allowed = Math.min(Limits.UNPACKED_BYTES, Math.max(ALWAYS_UNPACKED, (long) GREATEST_RATIO * bytes.length));
        try (SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel(bytes);
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            requireSharedTexts(zip);
            long unpacked = 0;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                CRC32 checksum = new CRC32();
                try (InputStream in = new CheckedInputStream(
                        Limits.unpacked(zip.getInputStream(part), unpacked, allowed), checksum)) {
                    unpacked += in.transferTo(OutputStream.nullOutputStream());
                }
                if (checksum.getValue() != part.getCrc()) {
                    throw new IOException("Wrong checksum of " + part.getName());
                }
            }
        }
    }

    /** Without the part that holds them, the library would read every text as empty. */
    private static void requireSharedTexts(ZipFile zip) throws IOException {
        ZipArchiveEntry index = zip.getEntry("[Content_Types].xml");
        if (index == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(index)) {
            Matcher part = SHARED_TEXTS.matcher(new String(in.readNBytes(LONGEST_INDEX), StandardCharsets.UTF_8));
            if (part.find() && zip.getEntry(part.group(1)) == null) {
                throw new IOException("No part " + part.group(1));
            }
        }
    }

    private static boolean isOldOrLocked(Source source) {
        return source.head().length >= 8 && ReadableWorkbook.isOLE2Header(source.head());
    }

    private static boolean isOpenDocument(Source source) {
        return new String(source.head(), StandardCharsets.ISO_8859_1).contains("opendocument.spreadsheet");
    }
}
