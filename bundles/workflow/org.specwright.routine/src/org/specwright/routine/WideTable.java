package org.specwright.routine;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.records.Sql;
import org.specwright.routine.spi.Delivery;

/** Results with a line for each measurement, and columns for each property. */
public final class WideTable {
    private static final List<String> LEADING = List.of("measurement", "time", "sample");
    private static final List<String> MIDDLE = List.of("model", "verdict", "product");
    private static final List<String> DETAILS = List.of("_unit", "_lower", "_upper", "_flags", "_reference");
    private static final List<String> TRAILING =
            List.of("expected", "reasons", "warnings", "instrument", "channel", "source", "user");

    private final Set<String> fields = new LinkedHashSet<>();
    private final Set<List<String>> propertiesByModel = new LinkedHashSet<>();

    /** The properties that two models have given for one measurement. */
    private final Set<String> ambiguous = new HashSet<>();

    /** With the columns that these results need. */
    public WideTable(Stream<SampleResult> results) {
        results.forEach(result -> {
            fields.addAll(result.sample().fields().keySet());
            Set<String> own = new HashSet<>();
            for (Line line : result.quantities()) {
                propertiesByModel.add(List.of(
                        line.outcome().property(), line.outcome().model().name()));
                if (!own.add(line.outcome().property())) {
                    ambiguous.add(line.outcome().property());
                }
            }
        });
    }

    /** Every heading that results of these models can have. */
    static Set<String> possibleHeadings(List<String> fields, List<Published> models) {
        WideTable table = new WideTable(Stream.empty());
        table.fields.addAll(fields);
        models.forEach(model -> model.analyser()
                .quantities()
                .forEach(property -> table.propertiesByModel.add(
                        List.of(property, model.version().name()))));
        Set<String> headings = new LinkedHashSet<>(table.headings());
        table.propertiesByModel.forEach(pair -> table.ambiguous.add(pair.get(0)));
        headings.addAll(table.headings());
        return headings;
    }

    public List<String> fields() {
        return List.copyOf(fields);
    }

    /** The headings of the predicted values. */
    public List<String> properties() {
        return propertiesByModel.stream()
                .map(pair -> heading(pair.get(0), pair.get(1)))
                .distinct()
                .toList();
    }

    /** The values stand side by side, and what else is known of them follows. */
    public List<String> headings() {
        List<String> properties = properties();
        return Stream.of(
                        LEADING,
                        fields(),
                        MIDDLE,
                        properties,
                        properties.stream()
                                .flatMap(property -> DETAILS.stream().map(property::concat))
                                .toList(),
                        TRAILING)
                .flatMap(List::stream)
                .toList();
    }

    /** The line of a result that stands under each of the {@link #properties}. */
    public Map<String, Line> byProperty(SampleResult result) {
        Map<String, Line> lines = new LinkedHashMap<>();
        result.quantities()
                .forEach(line -> lines.put(
                        heading(
                                line.outcome().property(),
                                line.outcome().model().name()),
                        line));
        return lines;
    }

    /** A cell for each of the {@link #headings}, in their order. */
    public Map<String, Delivery.Cell> cells(SampleResult result) {
        Map<String, Delivery.Cell> cells = new LinkedHashMap<>();
        headings().forEach(heading -> cells.put(heading, Delivery.Cell.of("")));
        BiConsumer<String, String> text = (heading, cell) -> cells.replace(heading, Delivery.Cell.of(cell));
        Sample sample = result.sample();
        sample.fields().forEach(text);
        cells.put("measurement", new Delivery.Cell(String.valueOf(result.number()), result.number()));
        text.accept("time", Sql.TIME.format(sample.time()));
        text.accept("sample", sample.name());
        text.accept("model", result.modelNames());
        text.accept("verdict", Words.of(result.verdict()));
        text.accept("product", result.decisions());
        text.accept("expected", sample.expected());
        text.accept("reasons", result.reasons());
        text.accept("warnings", sample.warnings());
        text.accept("instrument", sample.instrument());
        text.accept("channel", sample.channel());
        text.accept("source", sample.source());
        text.accept("user", sample.user());
        byProperty(result).forEach((heading, line) -> {
            Estimate estimate = line.outcome().estimate().orElseThrow();
            cells.replace(heading, number(estimate.predicted(), estimate.notation()::number));
            cells.replace(heading + "_lower", number(estimate.lower(), estimate.notation()::number));
            cells.replace(heading + "_upper", number(estimate.upper(), estimate.notation()::number));
            cells.replace(heading + "_reference", number(line.reference(), Numbers::exact));
            text.accept(heading + "_unit", estimate.notation().unit());
            text.accept(heading + "_flags", estimate.flags());
        });
        return cells;
    }

    private String heading(String property, String model) {
        if (ambiguous.contains(property)) {
            return property + " (" + model + ")";
        }
        return Stream.of(LEADING, fields, MIDDLE, TRAILING)
                        .flatMap(Collection::stream)
                        .anyMatch(property::equalsIgnoreCase)
                ? property + "_predicted"
                : property;
    }

    private static Delivery.Cell number(double value, DoubleFunction<String> text) {
        return new Delivery.Cell(Double.isNaN(value) ? "" : text.apply(value), value);
    }
}
