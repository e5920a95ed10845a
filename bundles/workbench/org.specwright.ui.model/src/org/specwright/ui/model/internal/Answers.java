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
import org.specwright.core.data.Spectra;
import org.specwright.core.io.CsvRows;
import org.specwright.modelling.Analyser;
import org.specwright.modelling.Purpose;
import org.specwright.modelling.Result;
import org.specwright.modelling.identification.Hierarchy;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.Verdicts;

/**
 * What an identification, a qualification or a hierarchy makes of some spectra.
 *
 * @param inAnswer how many of the first columns say no more than the sample's name and its answer do
 */
record Answers(List<String> columns, int inAnswer, List<Result> all, List<Headline.Tile> tiles, List<String> notes)
        implements Outcomes {
    static Answers of(Analyser model, SampleSource.Reading reading, Optional<String> expected, Progress progress) {
        Set<String> notes = new LinkedHashSet<>();
        Spectra spectra = reading.read(model, notes::add, progress).spectra();
        if (Hierarchy.of("", "", model).model().provenance().samples().equals(spectra.names())) {
            notes.add("The model seems to have learnt from these samples, so expect it to do worse on new ones.");
        }
        List<Result> all = model.analyse(spectra, notes::add, progress).stream()
                .map(each -> expected.map(each::withVerification).orElse(each))
                .toList();
        List<String> columns = new ArrayList<>(model.columns());
        List<Headline.Tile> tiles = new ArrayList<>(List.of(
                tile("Spectra", all, each -> true, ""),
                tile(
                        "Failed",
                        all,
                        each -> each.verdict() == Result.Verdict.FAILED,
                        "Not identified, ambiguous, not the expected product, not qualified or past an action limit")));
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
                model.purpose() == Purpose.QUALIFICATION ? 2 : 3,
                all,
                tiles,
                notes.stream().map(Dialogs::withoutOptions).toList());
    }

    @Override
    public Sheet sheet() {
        List<SheetColumn> shown = new ArrayList<>(List.of(
                SheetColumn.text("Sample", all, Result::sample),
                Verdicts.column(all.stream().map(Result::verdict)),
                SheetColumn.text("Answer", all, Result::headline)));
        if (all.stream().anyMatch(each -> !each.reasons().isEmpty())) {
            shown.add(SheetColumn.text("Why", all, each -> String.join(" ", each.reasons())));
        }
        IntStream.range(inAnswer, columns.size()).mapToObj(this::column).forEach(shown::add);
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
        String title = columns.get(index);
        List<Result.Cell> cells =
                all.stream().map(each -> each.cells().get(index)).toList();
        if (cells.stream().anyMatch(Result.Quantity.class::isInstance)) {
            return SheetColumn.figures(
                    title,
                    cells.stream()
                            .mapToDouble(cell -> cell instanceof Result.Quantity number ? number.value() : Double.NaN)
                            .toArray());
        }
        return SheetColumn.text(
                title,
                cells.stream()
                        .map(cell -> cell instanceof Result.Text text ? text.text() : "")
                        .toList());
    }
}
