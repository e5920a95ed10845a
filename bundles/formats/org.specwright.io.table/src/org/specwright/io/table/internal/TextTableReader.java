package org.specwright.io.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Detectors;
import org.specwright.io.spi.Encodings;
import org.specwright.io.spi.Stacking;
import org.specwright.io.spi.TabularReader;

/** Reads delimited text. */
public final class TextTableReader implements TabularReader<TextTableReader.Settings> {

    /** Whatever is left open is detected. */
    public record Settings(
            @Setting(label = "Separator", initial = "auto", help = "What stands between the cells.")
            Separator separator,

            @Setting(label = "Decimal mark", initial = "auto", help = "Whether a half is 0.5 or 0,5.")
            Decimal decimal,

            @Setting(label = "Encoding", help = "Such as UTF-8, windows-1252 or Shift_JIS.")
            String encoding,

            @Setting(label = "Spectra in", initial = "auto", help = Hints.LAYOUT_HELP)
            Layout layout,

            @Setting(label = "Header line", min = 0, help = Hints.HEADER_HELP)
            OptionalInt header,

            @Setting(label = "Sample names", help = Hints.NAMES_HELP)
            String names,

            @Setting(label = "Variables", help = Hints.VARIABLES_HELP)
            String variables,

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

    @FunctionalInterface
    private interface GridWork {
        void on(Grid grid, NumberStyle style) throws IOException;
    }

    private static final int START_CHARACTERS = 1 << 18;
    private static final int START_LINES = 600;
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*(<\\?xml|<!doctype|<html|%PDF-|\\{\\s*\"|\\{\\\\rtf)");
    private static final List<String> USUAL_ENCODINGS = List.of(
            "UTF-8", "windows-1252", "windows-1250", "windows-1251", "x-MacRoman", "IBM850", "Shift_JIS", "GB18030");

    @Override
    public Confidence recognise(Source source) {
        boolean text = source.size() > 0 && Encodings.isText(source.head());
        return text && !MARKUP.matcher(Encodings.ofHead(source.head())).lookingAt()
                ? Confidence.POSSIBLE
                : Confidence.NO;
    }

    @Override
    public DataSet read(Source source, Settings settings) throws IOException {
        Stacking stack = new Stacking();
        withGrid(source, settings, (grid, style) -> {
            List<Table> tables = Table.of(grid, style, settings.hints(), source);
            stack.expect(tables.size() == 1 ? LineCount.samplesIn(tables.get(0), source) : 0);
            SpectraBatches.read(tables, settings.hints(), source, stack::add);
        });
        return stack.whole();
    }

    @Override
    public void readInBatches(Source source, Settings settings, Consumer<DataSet> batches) throws IOException {
        Hints hints = settings.hints();
        withGrid(
                source,
                settings,
                (grid, style) -> SpectraBatches.read(Table.of(grid, style, hints, source), hints, source, batches));
    }

    @Override
    public List<Column> readColumns(Source source, Settings settings) throws IOException {
        List<Column> columns = new ArrayList<>();
        withGrid(source, settings, (grid, style) -> columns.addAll(ReferenceTable.read(grid, style, source)));
        return columns;
    }

    private static void withGrid(Source source, Settings settings, GridWork work) throws IOException {
        Charset charset =
                settings.encoding().isBlank() ? Encodings.detect(source) : Encodings.named(settings.encoding());
        source.detected(Encodings.KEY, charset.name(), USUAL_ENCODINGS);
        String start = startOf(source, charset);
        List<String> lines = start.lines().limit(START_LINES).toList();
        Optional<Separator> declared = lines.stream().findFirst().flatMap(Separator::declaredBy);
        Separator separator = settings.separator() != Separator.AUTO
                ? settings.separator()
                : declared.orElseGet(() -> Separator.detect(lines));
        source.detected("separator", Words.of(separator), List.of());
        boolean spacesAroundQuotes =
                start.contains(separator.character() + " \"") || start.contains("\" " + separator.character());
        boolean plain = !spacesAroundQuotes && PlainRows.canSplit(charset, separator);
        try (InputStream bytes = source.open()) {
            Iterator<Row> rows = plain
                    ? new PlainRows(bytes, charset, separator, PlainRows.BLOCK_BYTES)
                    : new TextRows(Encodings.decode(bytes, charset), 0, separator, spacesAroundQuotes);
            if (declared.isPresent() && rows.hasNext()) {
                rows.next();
            }
            Grid grid = Grid.of(rows);
            work.on(grid, settings.decimal().styleOf(grid.top(), separator, source));
        }
    }

    private static String startOf(Source source, Charset charset) throws IOException {
        char[] start = new char[(int) Math.min(START_CHARACTERS, source.size())];
        int length = 0;
        try (Reader text = Encodings.open(source, charset)) {
            for (int read = 0; read >= 0 && length < start.length; length += Math.max(read, 0)) {
                read = text.read(start, length, start.length - length);
            }
        }
        return new String(start, 0, length);
    }
}
