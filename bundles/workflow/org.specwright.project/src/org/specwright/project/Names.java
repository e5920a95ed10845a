package org.specwright.project;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.specwright.core.InputException;

/** Any text can be a name. The file behind it gets a plain one, which every system and shell accepts. */
public final class Names {
    private static final int LONGEST_STEM = 48;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");

    private Names() {}

    /** The name on one line, without outer spaces. A blank one is an error. */
    public static String tidy(String name) {
        String tidy = name.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ").strip();
        if (tidy.isEmpty()) {
            throw new InputException("A name cannot be empty. Type at least one character.");
        }
        return tidy;
    }

    /** Lower-case ASCII letters, digits and hyphens that recall the name. */
    public static String stem(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        if (stem.isEmpty()) {
            return "unnamed";
        }
        return WINDOWS_DEVICE.matcher(stem).matches() ? stem + "-1" : stem;
    }

    /** The first of "name", "name 2", "name 3", ... that is not taken, with {@code separator} for the space. */
    public static String free(String name, String separator, Predicate<String> taken) {
        String candidate = name;
        for (int number = 2; taken.test(candidate); number++) {
            candidate = name + separator + number;
        }
        return candidate;
    }

    static String file(Kind kind, String stem) {
        return kind.folder() + "/" + stem + kind.ending();
    }

    /** Keeps a damaged project file from pointing outside its folder. */
    static boolean isFileOf(Kind kind, String file) {
        return file.matches(kind.folder() + "/[a-z0-9-]+" + Pattern.quote(kind.ending()));
    }

    static String planOf(String file) {
        return withEnding(file, ".swplan");
    }

    static String withEnding(String file, String ending) {
        return file.substring(0, file.lastIndexOf('.')) + ending;
    }
}
