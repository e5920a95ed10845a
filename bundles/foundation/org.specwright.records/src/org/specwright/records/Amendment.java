package org.specwright.records;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.specwright.core.store.Document;

/**
 * One value of an entry.
 *
 * @param what empty for a remark
 * @param before absent where there was nothing to change, as in something new
 */
public record Amendment(String what, Optional<String> before, String after) {
    public static Amendment of(String what, String before, String after) {
        return new Amendment(what, Optional.of(before), after);
    }

    public static Amendment fact(String what, String value) {
        return new Amendment(what, Optional.empty(), value);
    }

    public static Amendment remark(String text) {
        return fact("", text);
    }

    /** What differs between two lists of named values. With nothing before, they are facts. */
    public static List<Amendment> between(Map<String, String> before, Map<String, String> after) {
        Set<String> keys = new LinkedHashSet<>(after.keySet());
        keys.addAll(before.keySet());
        return keys.stream()
                .filter(key -> !before.getOrDefault(key, "").equals(after.getOrDefault(key, "")))
                .map(key -> before.isEmpty()
                        ? fact(key, after.getOrDefault(key, ""))
                        : of(key, before.getOrDefault(key, ""), after.getOrDefault(key, "")))
                .toList();
    }

    static Amendment of(Document stored) {
        return new Amendment(stored.text("what"), stored.optionalText("before"), stored.text("after"));
    }

    public Document document() {
        Document stored = new Document().put("what", what);
        before.ifPresent(value -> stored.put("before", value));
        return stored.put("after", after);
    }

    public String text() {
        return (what.isEmpty() ? "" : what + ": ")
                + before.map(old -> shown(old) + " → " + shown(after)).orElse(after);
    }

    private static String shown(String value) {
        return value.isEmpty() ? "(none)" : value;
    }
}
