package org.specwright.io.spi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.specwright.core.text.Numbers;

/** What a file says about one scan. Each fact becomes a cell of a column. */
public final class Facts {
    public static final String TIME = "time";
    public static final String INSTRUMENT = "instrument";

    /** The column that says whether a ratio is in percent or a fraction. */
    public static final String SCALE = "scale";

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

    /** Keeps the scale that a label such as "Reflect. %" or "Reflect. [1.0]" states. */
    public Facts scale(String label) {
        String words = label.toLowerCase(Locale.ROOT);
        boolean percent = words.contains("%") || words.contains("percent");
        return addUnlessBlank(
                SCALE, percent ? "percent" : words.contains("[1.0]") || words.contains("fraction") ? "fraction" : "");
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
