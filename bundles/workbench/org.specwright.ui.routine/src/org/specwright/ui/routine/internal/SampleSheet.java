package org.specwright.ui.routine.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.data.Column;
import org.specwright.model.result.Verdict;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.routine.SampleResult;
import org.specwright.routine.WideTable;
import org.specwright.ui.editors.table.CellEdit;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.VerdictColumn;

/** Results as a table with one line for each measurement. Its row is that of the measurement's first line. */
final class SampleSheet {
    private static final String REFERENCE = " reference";

    private final List<SampleResult> results;
    private final WideTable table;

    /** @param lines the newest first */
    SampleSheet(List<Line> lines) {
        results = SampleResult.of(lines.stream()
                        .sorted(Comparator.comparingLong(Line::measurement)
                                .reversed()
                                .thenComparingLong(Line::id)))
                .toList();
        table = new WideTable(results.stream());
    }

    Sheet sheet() {
        List<Map<String, Line>> byProperty =
                results.stream().map(table::byProperty).toList();
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text("Sample", results, result -> result.sample().name()),
                LineSheets.whole("No.", results, SampleResult::number),
                VerdictColumn.column(results.stream().map(SampleResult::verdict))));
        if (results.stream().anyMatch(result -> !result.decisions().isEmpty())) {
            columns.add(SheetColumn.text("Result", results, SampleResult::decisions));
        }
        table.properties().forEach(property -> columns.add(values(property, byProperty)));
        table.fields()
                .forEach(field -> columns.add(SheetColumn.text(
                        field, results, result -> result.sample().fields().getOrDefault(field, ""))));
        columns.add(SheetColumn.text(
                "Time", results, result -> LineSheets.time(result.sample().time())));
        columns.add(SheetColumn.text("Model", results, SampleResult::modelNames));
        for (String property : table.properties()) {
            double[] values = byProperty.stream()
                    .mapToDouble(own -> Optional.ofNullable(own.get(property))
                            .map(Line::reference)
                            .orElse(Double.NaN))
                    .toArray();
            List<String> cells = Column.ofNumbers(property, values).cells();
            columns.add(new SheetColumn(property + REFERENCE, cells, cells::get, true, true));
        }
        columns.add(SheetColumn.text(
                "Reasons",
                results,
                result -> (result.reasons() + " " + result.sample().warnings()).strip()));
        return new Sheet(
                results.stream()
                        .mapToInt(result -> LineSheets.row(result.lines().get(0)))
                        .toArray(),
                columns);
    }

    /** The same edit, as it would be made in the table with a line for each property. */
    CellEdit inDetail(CellEdit edit) {
        return table.properties().stream()
                .filter(property -> edit.column().equals(property + REFERENCE))
                .findFirst()
                .map(property -> results.stream()
                        .filter(result -> LineSheets.row(result.lines().get(0)) == edit.row())
                        .flatMap(result ->
                                Stream.ofNullable(table.byProperty(result).get(property)))
                        .findFirst()
                        .map(line -> new CellEdit(LineSheets.row(line), LineSheets.REFERENCE, edit.text()))
                        .orElse(new CellEdit(edit.row(), property, edit.text())))
                .orElse(edit);
    }

    /** The bare name is kept for the heading of pasted reference values. */
    private static SheetColumn values(String property, List<Map<String, Line>> byProperty) {
        List<Optional<Estimate>> estimates = byProperty.stream()
                .map(own -> Optional.ofNullable(own.get(property))
                        .flatMap(line -> line.outcome().estimate()))
                .toList();
        List<String> units = estimates.stream()
                .flatMap(Optional::stream)
                .map(estimate -> estimate.notation().unit())
                .distinct()
                .toList();
        return new SheetColumn(
                property + " (" + (units.size() == 1 && !units.get(0).isEmpty() ? units.get(0) : "NIR") + ")",
                Column.ofNumbers(
                                property,
                                estimates.stream()
                                        .mapToDouble(each ->
                                                each.map(Estimate::predicted).orElse(Double.NaN))
                                        .toArray())
                        .cells(),
                line -> estimates
                        .get(line)
                        .map(estimate -> (estimate.verdict() == Verdict.GOOD
                                        ? ""
                                        : estimate.verdict() == Verdict.FAILED ? "✗ " : "! ")
                                + (units.size() == 1
                                        ? estimate.value()
                                        : estimate.notation().text(estimate.predicted())))
                        .orElse(""),
                true,
                false);
    }
}
