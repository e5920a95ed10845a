package org.specwright.ui.routine.internal;

import static org.specwright.ui.editors.table.SheetColumn.text;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.routine.ResultLog;
import org.specwright.ui.editors.table.CellEdit;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.VerdictColumn;

/** Results and the history of reference values, laid out as tables. */
final class LineSheets {
    static final String REFERENCE = "Reference";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private LineSheets() {}

    static String time(Instant time) {
        return TIME.format(time.atZone(ZoneId.systemDefault()));
    }

    static int row(Line line) {
        return Math.toIntExact(line.id());
    }

    static Sheet results(List<Line> lines) {
        List<String> references = Column.ofNumbers(
                        REFERENCE, lines.stream().mapToDouble(Line::reference).toArray())
                .cells();
        return new Sheet(
                lines.stream().mapToInt(LineSheets::row).toArray(),
                List.of(
                        text("Sample", lines, line -> line.sample().name()),
                        whole("No.", lines, Line::measurement),
                        text("Time", lines, line -> time(line.sample().time())),
                        text("Model", lines, line -> line.outcome().model().name()),
                        text("Result", lines, line -> line.outcome().headline()),
                        VerdictColumn.column(
                                lines.stream().map(line -> line.outcome().verdict())),
                        figures("Predicted", lines, line -> line.outcome().number(Estimate::predicted)),
                        new SheetColumn(REFERENCE, references, references::get, true, true),
                        figures("Residual", lines, Line::residual),
                        text("Property", lines, line -> line.outcome().property()),
                        text("Flags", lines, line -> line.outcome().flagLabels()),
                        figures("Lower", lines, line -> line.outcome().number(Estimate::lower)),
                        figures("Upper", lines, line -> line.outcome().number(Estimate::upper)),
                        text(
                                "Fields",
                                lines,
                                line -> line.sample().fields().entrySet().stream()
                                        .map(field -> field.getKey() + " " + field.getValue())
                                        .collect(Collectors.joining(", "))),
                        text("Expected", lines, line -> line.sample().expected()),
                        text("Instrument", lines, line -> line.sample().instrument()),
                        text("User", lines, line -> line.sample().user()),
                        text("Reasons", lines, Line::reasons),
                        text("File", lines, line -> line.sample().source())));
    }

    /** A pasted column that is headed by a property's name holds its values; a blank cell there changes nothing. */
    static List<ResultLog.Reference> references(List<Line> lines, List<CellEdit> edits, Notes notes) {
        Map<Integer, Line> byRow = lines.stream().collect(Collectors.toMap(LineSheets::row, line -> line));
        Set<ResultLog.Reference> references = new LinkedHashSet<>();
        Map<List<Object>, String> propertyOfValue = new HashMap<>();
        Map<String, Set<Long>> measurementsOfName = new TreeMap<>();
        for (CellEdit edit : edits) {
            if (!byRow.containsKey(edit.row())) {
                throw new InputException("That result has left the table. Give its day, and enter the value again.");
            }
            Line line = byRow.get(edit.row());
            boolean own = edit.column().equals(REFERENCE);
            if (edit.text().isBlank() && (!own || Double.isNaN(line.reference()))) {
                continue;
            }
            String property = own ? line.outcome().property() : edit.column();
            String first = propertyOfValue.computeIfAbsent(
                    List.of(line.measurement(), edit.column(), edit.text()), key -> property);
            if (!first.equals(property) && !edit.text().isBlank()) {
                throw new InputException("\"" + line.sample().name()
                        + "\" has several results. Head each pasted column with the name of its property.");
            }
            references.add(ResultLog.Reference.typed(line.measurement(), property, edit.text()));
            measurementsOfName
                    .computeIfAbsent(line.sample().name(), name -> new HashSet<>())
                    .add(line.measurement());
        }
        measurementsOfName.values().removeIf(numbers -> numbers.size() == 1);
        if (!measurementsOfName.isEmpty()) {
            notes.add("Several measurements were changed for: " + Words.list(measurementsOfName.keySet()) + ".");
        }
        return List.copyOf(references);
    }

    static Sheet history(List<ResultLog.Entry> entries) {
        return Sheet.of(List.of(
                text("Sample", entries, ResultLog.Entry::sample),
                whole("No.", entries, ResultLog.Entry::measurement),
                text("Property", entries, ResultLog.Entry::property),
                text(
                        "Value",
                        entries,
                        entry -> Double.isNaN(entry.value()) ? "withdrawn" : Numbers.exact(entry.value())),
                text("Entered", entries, entry -> time(entry.time())),
                text("User", entries, ResultLog.Entry::user)));
    }

    static <T> SheetColumn whole(String title, List<T> rows, ToDoubleFunction<T> number) {
        return SheetColumn.of(
                Column.ofNumbers(title, rows.stream().mapToDouble(number).toArray()));
    }

    private static SheetColumn figures(String title, List<Line> lines, ToDoubleFunction<Line> number) {
        return SheetColumn.figures(title, lines.stream().mapToDouble(number).toArray());
    }
}
