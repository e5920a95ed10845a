package org.specwright.core.settings;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a setting that names {@link Setting#properties other properties}: {@code oil+[Ca + Mg]}. */
public final class PropertyNames {
    private static final Pattern NAME = Pattern.compile("\\s*\\[((?:[^\\]]++|\\]\\])++)\\]\\s*(?=\\+|$)|[^+]+");

    private PropertyNames() {}

    public static List<String> parse(String text) {
        return NAME.matcher(text)
                .results()
                .map(found -> found.group(1) == null
                        ? found.group().strip()
                        : found.group(1).replace("]]", "]"))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    public static String text(List<String> names) {
        return names.stream()
                .map(name -> name.contains("+") || name.startsWith("[") ? "[" + name.replace("]", "]]") + "]" : name)
                .collect(Collectors.joining("+"));
    }
}
