package org.specwright.core.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** Excel reads a CSV file as UTF-8 only if it begins with a byte order mark. Scripts mostly want none. */
public final class SpreadsheetText {
    private static final byte[] MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

    private SpreadsheetText() {}

    public static boolean isCsv(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    /** As {@link WholeFile#write}, with the mark in front if the file is CSV. */
    public static void write(Path file, WholeFile.Content content) {
        WholeFile.write(file, out -> {
            if (isCsv(file)) {
                out.write(MARK);
            }
            content.writeTo(out);
        });
    }
}
