package org.specwright.ui.model.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.io.CsvRows;
import org.specwright.modelling.Analyser;
import org.specwright.modelling.Purpose;
import org.specwright.modelling.Result;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.SampleSource;

/** What an identification, a qualification or a hierarchy makes of some spectra. */
record Answers(List<String> columns, List<Result> all, List<Headline.Tile> tiles, List<String> notes)
        implements Outcomes {
    static Answers of(Analyser model, SampleSource.Reading reading, Optional<String> expected, Progress progress) {
        Set<String> notes = new LinkedHashSet<>();
        List<Result> all =
                model.analyse(reading.read(model, notes::add, progress).spectra(), notes::add, progress);
        List<String> columns = new ArrayList<>(model.columns());
        List<Headline.Tile> tiles = new ArrayList<>(List.of(
                tile("Spectra", all, each -> true, ""),
                tile(
                        "Failed",
                        all,
                        each -> each.verdict() == Result.Verdict.FAILED,
                        "Not identified, ambiguous, not qualified or past an action limit")));
        if (model.purpose() == Purpose.HIERARCHY) {
            tiles.add(tile(
                    "Doubtful",
                    all,
                    each -> each.verdict() == Result.Verdict.DOUBTFUL,
                    "Identified, but a quantification is flagged"));
        }
        expected.ifPresent(product -> {
            columns.add(Result.VERIFICATION);
            tiles.add(tile("Verified", all, each -> each.verifies(product), "Identified as " + product));
        });
        return new Answers(
                columns,
                all.stream()
                        .map(each -> expected.map(each::withVerification).orElse(each))
                        .toList(),
                tiles,
                List.copyOf(notes));
    }

    @Override
    public Sheet sheet() {
        List<SheetColumn> shown = new ArrayList<>(
                IntStream.range(0, columns.size()).mapToObj(this::column).toList());
        if (columns.get(columns.size() - 1).equals(Result.VERIFICATION)) {
            shown.add(1, shown.remove(shown.size() - 1));
        }
        shown.add(SheetColumn.text(
                "Remarks",
                all.stream().map(each -> String.join(" ", each.reasons())).toList()));
        return Sheet.of(shown);
    }

    @Override
    public void write(OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        CsvRows rows = new CsvRows(writer);
        rows.row(columns);
        for (Result result : all) {
            result.write(rows);
        }
        writer.flush();
    }

    private static Headline.Tile tile(String caption, List<Result> all, Predicate<Result> counted, String help) {
        return new Headline.Tile(
                caption, String.valueOf(all.stream().filter(counted).count()), help);
    }

    private SheetColumn column(int index) {
        List<Result.Cell> cells =
                all.stream().map(each -> each.cells().get(index)).toList();
        if (cells.stream().anyMatch(Result.Quantity.class::isInstance)) {
            return SheetColumn.figures(
                    columns.get(index),
                    cells.stream()
                            .mapToDouble(cell -> cell instanceof Result.Quantity number ? number.value() : Double.NaN)
                            .toArray());
        }
        return SheetColumn.text(
                columns.get(index),
                cells.stream()
                        .map(cell -> cell instanceof Result.Text text ? text.text() : "")
                        .toList());
    }
}
