package org.specwright.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.specwright.core.text.Numbers;

/**
 * One fact about every sample: a reference value, a label, a time. Cells stay the text that they were, so that
 * {@code 007} and {@code <0.1} survive. A reader writes numbers with a decimal point, whatever its file used.
 *
 * @param unit such as "%", where the file states it apart from the name; else empty
 */
public record Column(String name, List<String> cells, String unit) {
    private static final Set<String> MISSING =
            Set.of("", "-", "--", "?", ".", "na", "n/a", "n.a.", "nan", "nd", "n.d.", "null", "none", "#n/a", "#nv");

    public Column {
        cells = List.copyOf(cells);
    }

    public Column(String name, List<String> cells) {
        this(name, cells, "");
    }

    /** A column of numbers, where NaN becomes an empty cell. */
    public static Column ofNumbers(String name, double[] values) {
        return new Column(
                name,
                Arrays.stream(values)
                        .mapToObj(value -> Double.isNaN(value) ? "" : Numbers.exact(value))
                        .toList());
    }

    /** Whether a cell is empty or one of the usual ways to write "no value". */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.strip().toLowerCase(Locale.ROOT));
    }

    /** The cells as numbers: NaN for each that is not one. */
    public double[] numbers() {
        return cells.stream().mapToDouble(Numbers::parse).toArray();
    }

    /** Whether most of the cells that hold something hold a number. */
    public boolean isNumeric() {
        long filled = cells.stream().filter(cell -> !isMissing(cell)).count();
        return 2 * Arrays.stream(numbers()).filter(Double::isFinite).count() > filled;
    }

    public Column select(int[] rows) {
        return withCells(Arrays.stream(rows).mapToObj(cells::get).toList());
    }

    public Column withCells(List<String> other) {
        return new Column(name, other, unit);
    }

    public Column renamed(String other) {
        return new Column(other, cells, unit);
    }

    /** The name with any unit, such as "protein (%)". */
    public String title() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
