package org.specwright.routine.spi;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The result of one measurement.
 *
 * @param id letters, digits and hyphens that no other delivery has, and that stay the same when it is repeated
 * @param properties the headings of its predicted values, in order
 * @param columns by heading, as in the export with a line for each sample
 */
public record Delivery(
        String id, long measurement, Instant time, String sample, List<String> properties, Map<String, Cell> columns) {
    /**
     * @param text as people are to read it: a number has its property's decimals, and a point
     * @param number with every digit; NaN for text, and where there is no result
     */
    public record Cell(String text, double number) {
        public static Cell of(String text) {
            return new Cell(text, Double.NaN);
        }

        public boolean isNumber() {
            return !Double.isNaN(number);
        }
    }

    public Delivery {
        properties = List.copyOf(properties);
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }

    /** In any letter case. A heading that this measurement lacks gives an empty cell. */
    public Cell cell(String heading) {
        return columns.entrySet().stream()
                .filter(column -> column.getKey().equalsIgnoreCase(heading))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Cell.of(""));
    }
}
