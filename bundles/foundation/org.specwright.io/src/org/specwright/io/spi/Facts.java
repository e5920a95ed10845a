package org.specwright.io.spi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.specwright.core.text.Numbers;

/** What a file says about one scan. Each fact becomes a cell of a column. */
public final class Facts {
    public static final String TIME = "time";
    public static final String INSTRUMENT = "instrument";

    private final Map<String, String> cells = new LinkedHashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** Adds a cell, even an empty one. A name that is taken gets a number: "Fe", "Fe 2". */
    public Facts add(String name, String cell) {
        String free = name;
        while (cells.containsKey(free)) {
            free = name + " " + (uses.merge(name, 1, Integer::sum) + 1);
        }
        cells.put(free, cell);
        return this;
    }

    /** NaN is an empty cell. */
    public Facts add(String name, double value) {
        return add(name, Double.isFinite(value) ? Numbers.exact(value) : "");
    }

    public Facts addUnlessBlank(String name, String cell) {
        return cell.isBlank() ? this : add(name, cell.strip());
    }

    /** Takes a text from {@link Times}. */
    public Facts time(String iso) {
        return addUnlessBlank(TIME, iso);
    }

    /** Joins what is known of model and serial number. */
    public Facts instrument(String... parts) {
        return addUnlessBlank(
                INSTRUMENT,
                Arrays.stream(parts)
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" ")));
    }

    Map<String, String> cells() {
        return cells;
    }
}
