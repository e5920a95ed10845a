package org.specwright.io.jcamp.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.specwright.io.spi.Limits;

/**
 * What the header says about a data table.
 *
 * @param points absent if the header does not say
 * @param firstX NaN if the header does not say; the same goes for {@code lastX}
 * @param decimalCommas whether the header's own numbers have them
 */
record Scaling(
        OptionalInt points,
        double firstX,
        double lastX,
        double xFactor,
        double yFactor,
        String xUnits,
        String yUnits,
        boolean decimalCommas) {

    /** From the labels of a simple block. */
    static Scaling of(Block block) {
        return new Scaling(
                points(block.find("NPOINTS").map(Entry::number)),
                number(block, "FIRSTX").orElse(Double.NaN),
                number(block, "LASTX").orElse(Double.NaN),
                number(block, "XFACTOR").orElse(1.0),
                number(block, "YFACTOR").orElse(1.0),
                block.text("XUNITS"),
                block.text("YUNITS"),
                Stream.of("FIRSTX", "LASTX", "FIRSTY", "XFACTOR", "YFACTOR")
                        .anyMatch(label -> block.text(label).matches(".*\\d,\\d.*")));
    }

    /** From the lists of an NTUPLES block, which hold an item for each variable. */
    static Scaling ofPage(Map<String, Entry> lists, Entry table) {
        Matcher form = Pattern.compile("\\(\\s*(\\w+?)\\s*(?:\\+\\+\\s*\\()?\\s*(\\w+)\\s*\\.\\.")
                .matcher(table.first().toUpperCase(Locale.ROOT));
        List<String> symbols = items(lists, "SYMBOL").stream()
                .map(symbol -> symbol.toUpperCase(Locale.ROOT))
                .toList();
        boolean found = form.find();
        int x = found ? symbols.indexOf(form.group(1)) : -1;
        int y = found ? symbols.indexOf(form.group(2)) : -1;
        if (x < 0 || y < 0) {
            throw table.fault(0, "The table \"" + table.first() + "\" names variables that ##SYMBOL does not list.");
        }
        return new Scaling(
                points(Optional.ofNullable(lists.get("NPOINTS"))
                        .map(Entry::number)
                        .or(() -> number(lists, "VARDIM", y))),
                number(lists, "FIRST", x).orElse(Double.NaN),
                number(lists, "LAST", x).orElse(Double.NaN),
                number(lists, "FACTOR", x).orElse(1.0),
                number(lists, "FACTOR", y).orElse(1.0),
                item(lists, "UNITS", x),
                item(lists, "UNITS", y),
                false);
    }

    private static OptionalInt points(Optional<Double> declared) {
        declared.ifPresent(count -> Limits.points(count.longValue()));
        return declared.map(count -> OptionalInt.of(count.intValue())).orElse(OptionalInt.empty());
    }

    private static Optional<Double> number(Block block, String label) {
        return block.find(label).filter(entry -> !entry.first().isEmpty()).map(Entry::number);
    }

    private static Optional<Double> number(Map<String, Entry> lists, String label, int variable) {
        String item = item(lists, label, variable);
        return Optional.ofNullable(lists.get(label))
                .filter(entry -> !item.isEmpty())
                .map(entry -> entry.number(item));
    }

    private static String item(Map<String, Entry> lists, String label, int variable) {
        List<String> items = items(lists, label);
        return variable < items.size() ? items.get(variable) : "";
    }

    private static List<String> items(Map<String, Entry> lists, String label) {
        return Optional.ofNullable(lists.get(label)).map(Entry::items).orElse(List.of());
    }
}
