package org.specwright.core.text;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Pieces of sentences for messages. */
public final class Words {
    private static final int NAMES_SHOWN = 8;

    private Words() {}

    /** "1 row", "2 rows". */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    public static String count(long count, String singular, String plural) {
        return count + " " + (count == 1 ? singular : plural);
    }

    /** The first few names, and how many more there are. */
    public static String list(Collection<String> names) {
        return list(names, NAMES_SHOWN);
    }

    public static String list(Collection<String> names, int most) {
        String shown = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() <= most ? shown : shown + " and " + (names.size() - most) + " more";
    }

    /** With its first letter in upper case. */
    public static String capitalised(String words) {
        return words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The word that stands for a constant in commands and files: {@code SLOPE_BIAS} is "slope-bias". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant that {@link #of} gives this word for. */
    public static <E extends Enum<E>> Optional<E> constant(String word, Class<E> type) {
        return EnumSet.allOf(type).stream()
                .filter(constant -> of(constant).equals(word))
                .findFirst();
    }
}
