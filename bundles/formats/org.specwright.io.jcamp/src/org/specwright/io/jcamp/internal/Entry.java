package org.specwright.io.jcamp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.specwright.core.InputException;
import org.specwright.core.text.Numbers;

/**
 * A labelled data record, {@code ##LABEL=value}, without its comments.
 *
 * @param line the number of its first line in the file
 * @param lines the rest of that line, and each line up to the next label
 */
record Entry(String label, int line, List<String> lines) {
    /** Labels are compared without case, blanks, hyphens, slashes and underscores. */
    static String normal(String label) {
        return label.replaceAll("[\\s/_-]", "").toUpperCase(Locale.ROOT);
    }

    /** The value on the line of the label. */
    String first() {
        return lines.get(0);
    }

    /** The whole value on one line. */
    String text() {
        return String.join(" ", lines).strip();
    }

    /** The value as a list with commas. */
    List<String> items() {
        return Arrays.stream(text().split(",", -1)).map(String::strip).toList();
    }

    double number() {
        return number(first().split("\\s+", 2)[0]);
    }

    double number(String item) {
        double value = Numbers.parseTyped(item);
        if (Double.isNaN(value)) {
            throw fault(0, "##" + label + " must be a number, not \"" + item + "\".");
        }
        return value;
    }

    /** The refusal of one of this entry's {@link #lines}. */
    InputException fault(int index, String cause) {
        return new InputException("Line " + (line + index) + ": " + cause + " Export the file again.");
    }
}
