package org.specwright.lims.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.specwright.core.InputException;
import org.specwright.routine.spi.Delivery;

/** Fills in the pattern of a file's name. Whatever a sample is called, the name is a plain one in the same folder. */
final class FileName {
    private static final Pattern PLACE = Pattern.compile("\\{([^{}]+)}");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)\\d)(\\..*)?");
    private static final int LONGEST_STEM = 60;

    private FileName() {}

    static void check(String pattern) {
        if (!PLACE.matcher(pattern)
                .replaceAll("{}")
                .matches("(?:[\\p{L}\\d _-]|\\{})(?:[\\p{L}\\d ._-]|\\{})*\\.\\p{Alnum}{1,8}")) {
            throw new InputException(
                    "\"" + pattern
                            + "\" will not do as a file name. Write it like {measurement}_{sample}.csv, with letters, digits and a fixed ending.");
        }
    }

    static List<String> sources(String pattern) {
        return PLACE.matcher(pattern)
                .results()
                .map(place -> place.group(1).strip())
                .toList();
    }

    /** @param attempt from the second on, it is put before the ending */
    static String of(String pattern, Delivery delivery, int attempt) {
        int dot = pattern.lastIndexOf('.');
        String stem = PLACE.matcher(pattern.substring(0, dot))
                .replaceAll(place -> plain(delivery.cell(place.group(1).strip()).text()));
        int[] letters = stem.codePoints().limit(LONGEST_STEM).toArray();
        stem = new String(letters, 0, letters.length);
        return (stem.isBlank()
                                || !Character.isLetterOrDigit(letters[0])
                                || DEVICE.matcher(stem).matches()
                        ? "_"
                        : "")
                + stem
                + (attempt > 1 ? "-" + attempt : "")
                + pattern.substring(dot);
    }

    /** Letters beyond ASCII are left out too, since not every system that shares a folder can spell them. */
    private static String plain(String value) {
        return Normalizer.normalize(value, Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}:]", "")
                .replaceAll("[^\\w-]+", "-");
    }
}
