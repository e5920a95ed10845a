package org.specwright.ui.model.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.specwright.calibration.identification.HitList;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.model.Analyser;
import org.specwright.model.ClassModel;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;
import org.specwright.model.result.Verdict;
import org.specwright.report.ResultCsv;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.VerdictColumn;

/**
 * What an identification, a qualification, a profile or a hierarchy makes of some spectra.
 *
 * @param inAnswer how many of the first columns say no more than the sample's name and its answer do
 */
record DecisionSheet(
        ResultTable table,
        int inAnswer,
        List<Result> all,
        List<Headline.Tile> tiles,
        List<String> notes,
        IntFunction<Optional<HitList>> ranking)
        implements PredictionSheet {
    @Override
    public Optional<HitList> hits(int row) {
        return ranking.apply(row);
    }

    static DecisionSheet of(
            Analyser model, SampleSource.Reading reading, Optional<String> expected, Progress progress) {
        Set<String> notes = new LinkedHashSet<>();
        Spectra spectra = reading.read(model, notes::add, progress).spectra();
        if (model.parts().get(0).provenance().samples().equals(spectra.names())) {
            notes.add("The model seems to have learnt from these samples, so expect it to do worse on new ones.");
        }
        List<Result> all = model.analyse(spectra, notes::add, progress).stream()
                .map(each -> expected.map(each::expecting).orElse(each))
                .toList();

        List<Headline.Tile> tiles = new ArrayList<>(List.of(
                tile("Spectra", all, each -> true, ""),
                tile(
                        "Failed",
                        all,
                        each -> each.verdict() == Verdict.FAILED,
                        "Not identified, ambiguous, not the expected product, not qualified or past an action limit")));
        if (!model.quantities().isEmpty()) {
            tiles.add(tile(
                    "Doubtful",
                    all,
                    each -> each.verdict() == Verdict.DOUBTFUL,
                    "There is an answer, but a quantity is flagged"));
        }
        expected.ifPresent(product ->
                tiles.add(tile("Verified", all, each -> each.verifies(product), "Identified as " + product)));
        return new DecisionSheet(
                expected.isPresent() ? model.table().verifying() : model.table(),
                model.products().isEmpty() ? 2 : 3,
                all,
                tiles,
                List.copyOf(notes),
                row -> model instanceof ClassModel classes && classes.identifies()
                        ? Optional.of(HitList.of(classes, spectra.select(new int[] {row}), Notes.NONE, Progress.NONE)
                                .get(0))
                        : Optional.empty());
    }

    @Override
    public Sheet sheet() {
        List<SheetColumn> shown = new ArrayList<>(List.of(
                SheetColumn.text("Sample", all, Result::sample),
                VerdictColumn.column(all.stream().map(Result::verdict)),
                SheetColumn.text("Answer", all, Result::headline)));
        if (all.stream().anyMatch(each -> !each.reasons().isEmpty())) {
            shown.add(SheetColumn.text("Why", all, each -> String.join(" ", each.reasons())));
        }
        table.columns().stream().skip(inAnswer).map(this::shown).forEach(shown::add);
        return Sheet.of(shown);
    }

    @Override
    public void write(OutputStream out) throws IOException {
        ResultCsv.write(table, all, out);
    }

    private static Headline.Tile tile(String caption, List<Result> all, Predicate<Result> counted, String help) {
        return new Headline.Tile(
                caption, String.valueOf(all.stream().filter(counted).count()), help);
    }

    private SheetColumn shown(ResultColumn column) {
        return column instanceof ResultColumn.Numeric numeric
                ? SheetColumn.figures(
                        column.heading(),
                        all.stream().mapToDouble(numeric::number).toArray())
                : SheetColumn.text(column.heading(), all, column::text);
    }
}
