package org.specwright.core.recipe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.specwright.core.InputException;

/**
 * A contribution's id with settings as text, written {@code savgol(window=21,derivative=1)}. It means nothing until
 * the registry resolves it, so it can name a plug-in that is not installed.
 */
public record Call(String id, Map<String, String> arguments) {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,()|=\"']|^\\p{javaWhitespace}|\\p{javaWhitespace}$");

    public Call {
        arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    }

    /** A call that leaves every setting at its initial value. */
    public static Call of(String id) {
        return new Call(id, Map.of());
    }

    public static Call parse(String text) {
        List<Call> calls = parseChain(text);
        if (calls.size() != 1) {
            throw new InputException("\"" + text + "\" must name exactly one method, like pls(components=4).");
        }
        return calls.get(0);
    }

    /** Reads calls joined by {@code |}; blank text is none. */
    public static List<Call> parseChain(String text) {
        return new CallParser(text).chain();
    }

    /** Reads chains of calls joined by {@code +}; blank text is none. */
    public static List<List<Call>> parseChains(String text) {
        return new CallParser(text).chains();
    }

    public static String chainText(List<Call> calls) {
        return calls.stream().map(Call::toString).collect(Collectors.joining(" | "));
    }

    public Call with(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(arguments);
        changed.put(key, value);
        return new Call(id, changed);
    }

    public Call without(String key) {
        Map<String, String> changed = new LinkedHashMap<>(arguments);
        changed.remove(key);
        return new Call(id, changed);
    }

    @Override
    public String toString() {
        if (arguments.isEmpty()) {
            return id;
        }
        return arguments.entrySet().stream()
                .map(argument -> argument.getKey() + "=" + quoted(argument.getValue()))
                .collect(Collectors.joining(",", id + "(", ")"));
    }

    private static String quoted(String value) {
        return NEEDS_QUOTES.matcher(value).find() ? '"' + value.replace("\"", "\"\"") + '"' : value;
    }
}
