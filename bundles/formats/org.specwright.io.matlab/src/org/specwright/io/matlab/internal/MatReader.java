package org.specwright.io.matlab.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Remedy;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Blocks;
import org.specwright.io.spi.Facts;
import org.specwright.io.spi.Grid;
import org.specwright.io.spi.Labels;
import org.specwright.io.spi.Limits;
import org.specwright.io.spi.Scan;
import org.specwright.io.spi.Scans;

/** MAT-files with plain matrices or Eigenvector DataSet objects. */
public final class MatReader implements SpectraReader<MatReader.Settings> {
    private static final String NO_AXIS = "none";

    /** Where a plain matrix has its spectra. */
    public enum Layout {
        AUTO,
        ROWS,
        COLUMNS
    }

    /** What to take from a file with several variables. */
    public record Settings(
            @Setting(label = "Spectra", help = "The variable with the spectra. Leave it empty for the first set.")
            String variable,

            @Setting(label = "Axis", help = "The vector with the positions of a plain matrix, or none.")
            String axis,

            @Setting(
                    label = "Spectra are in",
                    help = "Whether a plain matrix has a spectrum in each row or in each column.",
                    initial = "auto")
            Layout layout) {}

    @Override
    public Confidence recognise(Source source) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        int end = MatParser.HEADER_SIZE;
        boolean marked = head.startsWith("\0\1IM", end - 4) || head.startsWith("\1\0MI", end - 4);
        return marked || head.startsWith("MATLAB 5.0 MAT-file") || Version73.isOne(source.head())
                ? Confidence.CERTAIN
                : Version4.isOne(source.head()) ? Confidence.LIKELY : Confidence.NO;
    }

    @Override
    public DataSet read(Source source, Settings settings) throws IOException {
        MatValue.Fields file = variables(source);
        if (OwnLayout.isUsedIn(file) && List.of("", OwnLayout.SPECTRA).contains(settings.variable())) {
            return OwnLayout.read(file, source);
        }
        Workspace workspace = Workspace.of(file);
        Table table = laidOut(choose(workspace, settings, source), workspace, settings, source);
        Optional<Table> axis = axis(workspace, table, settings, source);
        double[] positions = axis.map(vector -> vector.matrix().values()).orElse(table.positions());
        Limits.values(table.rows(), table.columns());
        Grid grid = positions.length == 0
                ? Grid.even(AxisUnit.NONE, 1, table.columns(), table.columns())
                : grid(positions, axis.map(Table::name).orElse(table.axisLabel()), source);
        Companions companions =
                new Companions(workspace, table, axis.map(Table::name).orElse(""), source.notes());
        List<Facts> facts = companions.facts();
        MatValue.Numeric byRow = table.matrix().transposed();
        List<Scan> scans = IntStream.range(0, table.rows())
                .mapToObj(
                        row -> new Scan(companions.name(row), grid, Signal.UNKNOWN, byRow.column(row), facts.get(row)))
                .toList();
        return Scans.withVariableNames(
                Scans.join(source, scans), positions.length == 0 ? table.variableNames() : List.of());
    }

    private static MatValue.Fields variables(Source source) throws IOException {
        if (Version73.isOne(source.head())) {
            return Version73.variables(source.bytes(), source.notes());
        }
        return Version4.isOne(source.head())
                ? Version4.variables(source.bytes(), source.notes())
                : MatParser.variables(source.bytes(), source.notes());
    }

    private static Table choose(Workspace workspace, Settings settings, Source source) {
        List<Table> candidates = workspace.candidates();
        if (candidates.isEmpty()) {
            throw new InputException("The file holds no real matrix and no DataSet object. If the spectra are in a "
                    + "table or in an array of three dimensions, save them as a plain matrix.");
        }
        List<String> names = candidates.stream().map(Table::name).toList();
        return candidates.get(names.indexOf(Blocks.choose(source, "variable", settings.variable(), names)));
    }

    private static Table laidOut(Table table, Workspace workspace, Settings settings, Source source) {
        if (!table.isPlain()) {
            if (settings.layout() == Layout.COLUMNS || !settings.axis().isBlank()) {
                source.notes().add("A DataSet object has its own layout and axis, so those settings were not used.");
            }
            return table;
        }
        if (settings.layout() != Layout.AUTO) {
            return settings.layout() == Layout.ROWS ? table : table.transposed();
        }
        boolean inColumns = settings.axis().isBlank() || settings.axis().equals(NO_AXIS)
                ? workspace.holdsSpectraInColumns(table)
                : workspace.axes(table, table.columns()).stream()
                        .noneMatch(axis -> axis.name().equalsIgnoreCase(settings.axis()));
        source.detected("layout", Words.of(inColumns ? Layout.COLUMNS : Layout.ROWS), List.of());
        if (inColumns || table.rows() == table.columns()) {
            source.notes()
                    .add(Note.of("Each " + (inColumns ? "column" : "row") + " of " + table.name()
                                    + " was read as a spectrum. If that is wrong, say where the spectra are.")
                            .settledBy(Remedy.Choice.READER_SETTING, "layout=" + (inColumns ? "rows" : "columns")));
        }
        return inColumns ? table.transposed() : table;
    }

    private static Optional<Table> axis(Workspace workspace, Table table, Settings settings, Source source) {
        if (!table.isPlain()) {
            return Optional.empty();
        }
        List<Table> axes = workspace.axes(table, table.columns());
        List<String> names = new ArrayList<>(axes.stream().map(Table::name).toList());
        names.add(axes.isEmpty() || Workspace.looksLikeAxis(axes.get(0), table) ? names.size() : 0, NO_AXIS);
        String chosen = Blocks.choose(source, "axis", settings.axis(), names);
        if (axes.isEmpty()) {
            source.notes()
                    .add(Note.of(
                                    "No vector fits as the axis of " + Words.count(table.columns(), "point")
                                            + ", so they are numbered. If spectra and points are swapped, say where the spectra are.")
                            .settledBy(Remedy.Choice.READER_SETTING, "layout=rows", "layout=columns"));
        }
        return axes.stream().filter(axis -> axis.name().equals(chosen)).findFirst();
    }

    private static Grid grid(double[] positions, String label, Source source) {
        // Vectors are called "wavenumbers" whatever they hold, so that word alone does not count.
        AxisUnit stated = Labels.unit(label.replace('_', ' ').replaceAll("(?i)^wave ?numbers?$", ""));
        return stated == AxisUnit.NONE ? Grid.ofUnknownUnit(positions, source) : new Grid(stated, positions);
    }
}
