package org.specwright.ui.editors.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.specwright.core.data.Column;
import org.specwright.core.text.Numbers;

/**
 * Which lines of a sheet are shown, and in what order.
 *
 * @param filter text that a cell must hold, or a comparison such as {@code fat > 2,5}
 * @param sortedBy the title of a column; empty for the sheet's own order
 */
record Arrangement(String filter, String sortedBy, boolean descending) {
    static final Arrangement PLAIN = new Arrangement("", "", false);

    private static final Pattern COMPARISON = Pattern.compile("(.+?)(<=|>=|!=|<|>|=)(.*)");
    private static final int PADDED_DIGITS = 18;

    Arrangement filtered(String other) {
        return new Arrangement(other.strip(), sortedBy, descending);
    }

    /** Clicks on one heading go through ascending, descending and unsorted. */
    Arrangement afterClickOn(String title) {
        if (!title.equals(sortedBy)) {
            return new Arrangement(filter, title, false);
        }
        return new Arrangement(filter, descending ? "" : title, !descending);
    }

    /** Whether two sheets are sure to get the same lines, which spares sorting again. */
    boolean keepsLines(Sheet one, Sheet other) {
        return filter.isEmpty()
                && one.rows().length == other.rows().length
                && one.find(sortedBy)
                        .map(column -> List.of(column.cells(), column.numeric()))
                        .equals(other.find(sortedBy).map(column -> List.of(column.cells(), column.numeric())));
    }

    int[] lines(Sheet sheet) {
        IntStream kept = IntStream.range(0, sheet.rows().length).filter(test(sheet));
        Optional<SheetColumn> key = sortedBy.isEmpty() ? Optional.empty() : sheet.find(sortedBy);
        return key.isEmpty()
                ? kept.toArray()
                : kept.boxed()
                        .sorted(order(key.get()))
                        .mapToInt(Integer::intValue)
                        .toArray();
    }

    /** Numbers, then text, then empty cells, whichever the direction. */
    private Comparator<Integer> order(SheetColumn column) {
        double[] numbers = IntStream.range(0, column.cells().size())
                .mapToDouble(column::number)
                .toArray();
        String[] keys = IntStream.range(0, numbers.length)
                .mapToObj(line ->
                        Double.isNaN(numbers[line]) ? naturalKey(column.cells().get(line)) : "")
                .toArray(String[]::new);
        int[] ranks = IntStream.range(0, numbers.length)
                .map(line -> !Double.isNaN(numbers[line]) ? 0 : keys[line].isEmpty() ? 2 : 1)
                .toArray();
        int direction = descending ? -1 : 1;
        return (one, other) -> ranks[one] != ranks[other]
                ? ranks[one] - ranks[other]
                : direction
                        * (ranks[one] == 0
                                ? Double.compare(numbers[one], numbers[other])
                                : keys[one].compareTo(keys[other]));
    }

    /** Pads digits, so that s2 comes before s10. */
    private static String naturalKey(String cell) {
        String text = folded(cell);
        StringBuilder key = new StringBuilder();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
                end++;
            }
            if (end > start) {
                key.append("0".repeat(Math.max(0, PADDED_DIGITS - (end - start))));
            } else {
                end++;
            }
            key.append(text, start, end);
            start = end;
        }
        return key.toString();
    }

    private IntPredicate test(Sheet sheet) {
        if (filter.isEmpty()) {
            return line -> true;
        }
        Matcher comparison = COMPARISON.matcher(filter);
        Optional<SheetColumn> compared = comparison.matches() ? sheet.find(comparison.group(1)) : Optional.empty();
        if (compared.isPresent()) {
            return comparing(compared.get(), comparison.group(2), folded(comparison.group(3)));
        }
        String sought = folded(filter);
        // Writing out every number is slow, and needless for text that none can hold.
        boolean inNumbers =
                sought.chars().allMatch(letter -> Character.isDigit(letter) || ".+-e–".indexOf(letter) >= 0);
        List<SheetColumn> searched = sheet.columns().stream()
                .filter(column -> inNumbers || !column.holdsOnlyFigures())
                .toList();
        return line -> searched.stream()
                .anyMatch(column -> folded(column.shown().apply(line)).contains(sought));
    }

    private static IntPredicate comparing(SheetColumn column, String operator, String value) {
        double bound = Numbers.parseTyped(value);
        IntPredicate equal = line -> value.isEmpty()
                ? Column.isMissing(column.cells().get(line))
                : column.number(line) == bound
                        || folded(column.cells().get(line)).equals(value);
        return switch (operator) {
            case "<" -> line -> column.number(line) < bound;
            case "<=" -> line -> column.number(line) <= bound;
            case ">" -> line -> column.number(line) > bound;
            case ">=" -> line -> column.number(line) >= bound;
            case "=" -> equal;
            default -> equal.negate();
        };
    }

    private static String folded(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
