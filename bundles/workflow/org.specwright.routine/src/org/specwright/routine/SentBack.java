package org.specwright.routine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.io.DataFiles;
import org.specwright.records.Sql;

/** Routine samples as a data set, to update a model with. */
public final class SentBack {
    private static final String NUMBER = "routine measurement";
    private static final String TIME = "routine time";
    private static final String PART = "the journal";

    private SentBack() {}

    /**
     * The spectra with their reference values. Predictions stay out, so that none is ever taken for a reference.
     *
     * @param base a data set, with its name, whose rows come first; measurements that it has already are left out
     */
    public static DataSet of(
            ResultLog log, List<Long> measurements, Optional<Map.Entry<String, DataSet>> base, Notes notes) {
        if (measurements.isEmpty()) {
            throw new InputException("No result is chosen, so there is nothing to send.");
        }
        Optional<DataSet> old = base.map(Map.Entry::getValue);
        Set<List<String>> had = old.map(SentBack::keys).orElse(Set.of());
        List<Map.Entry<String, DataSet>> parts = new ArrayList<>(base.stream().toList());
        List<Long> wanted = measurements.stream().distinct().sorted().toList();
        int known = 0;
        for (long number : wanted) {
            DataSet row = row(log, number, old);
            if (had.containsAll(keys(row))) {
                known++;
            } else {
                parts.add(Map.entry(PART, row));
            }
        }
        if (known == wanted.size()) {
            throw new InputException("The data set has all of these measurements already. Choose others.");
        }
        if (known > 0) {
            notes.add("Left out " + Words.count(known, "measurement") + " that the data set has already.");
        }
        return DataFiles.join(parts, notes);
    }

    public static String origin(Optional<String> base) {
        return base.map(name -> "The data set \"" + name + "\" and routine measurements")
                .orElse("Routine measurements");
    }

    private static DataSet row(ResultLog log, long number, Optional<DataSet> base) {
        List<Line> lines = log.linesOf(number);
        Sample sample = lines.get(0).sample();
        DataSet measured = log.spectrum(number);
        Map<String, String> cells = new LinkedHashMap<>();
        BiConsumer<String, String> put = (name, cell) -> cells.put(
                base.flatMap(data -> data.find(name))
                        .or(() -> measured.find(name))
                        .map(Column::name)
                        .orElse(name),
                cell);
        measured.columns()
                .forEach(column -> put.accept(column.name(), column.cells().get(0)));
        // A watched file may hold its own software's prediction under the property's name.
        lines.stream()
                .filter(line -> line.outcome().estimate().isPresent())
                .forEach(line -> put.accept(
                        line.outcome().property(),
                        Double.isNaN(line.reference()) ? "" : Numbers.exact(line.reference())));
        if (!sample.expected().isEmpty()) {
            put.accept("expected product", sample.expected());
        }
        put.accept(NUMBER, String.valueOf(number));
        put.accept(TIME, Sql.TIME.format(sample.time()));
        return new DataSet(
                measured.spectra(),
                cells.entrySet().stream()
                        .map(cell -> new Column(cell.getKey(), List.of(cell.getValue())))
                        .toList());
    }

    private static Set<List<String>> keys(DataSet data) {
        if (data.find(NUMBER).isEmpty() || data.find(TIME).isEmpty()) {
            return Set.of();
        }
        List<String> numbers = data.column(NUMBER).cells();
        List<String> times = data.column(TIME).cells();
        return IntStream.range(0, data.count())
                .mapToObj(row -> List.of(numbers.get(row), times.get(row)))
                .collect(Collectors.toSet());
    }
}
