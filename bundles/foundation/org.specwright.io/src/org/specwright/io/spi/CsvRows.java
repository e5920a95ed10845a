package org.specwright.io.spi;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.specwright.core.text.Numbers;

/**
 * Writes rows as RFC 4180 describes, with line feeds. Text that a spreadsheet would run as a formula gets an apostrophe
 * in front, which {@link #unguarded} takes off again.
 */
public final class CsvRows {

    private static final Pattern FORMULA = Pattern.compile("'*[\\s]*[=+\\-@].+", Pattern.DOTALL);

    private final Writer out;
    private final char separator;
    private boolean rowBegun;

    /** Rows with commas. The caller flushes and closes the writer. */
    public CsvRows(Writer out) {
        this(out, ',');
    }

    /** Rows with another separator, such as tabs for the clipboard. */
    public CsvRows(Writer out, char separator) {
        this.out = out;
        this.separator = separator;
    }

    /** The text that was written, given the cell that was read. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    public CsvRows text(String text) throws IOException {
        String cell = needsGuard(text) ? "'" + text : text;
        boolean quoted = cell.chars().anyMatch(c -> c == separator || "\",;\t\r\n".indexOf(c) >= 0);
        return cell(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }

    /** A number with every digit; an empty cell for NaN. */
    public CsvRows number(double value) throws IOException {
        return cell(Double.isNaN(value) ? "" : Numbers.exact(value));
    }

    public void endRow() throws IOException {
        out.write('\n');
        rowBegun = false;
    }

    /** A whole row of text. */
    public void row(List<String> texts) throws IOException {
        for (String text : texts) {
            text(text);
        }
        endRow();
    }

    private static boolean needsGuard(String text) {
        return !text.isEmpty()
                && !Character.isLetterOrDigit(text.charAt(0))
                && FORMULA.matcher(text).matches()
                && Double.isNaN(Numbers.parse(text));
    }

    private CsvRows cell(String cell) throws IOException {
        if (rowBegun) {
            out.write(separator);
        }
        rowBegun = true;
        out.write(cell);
        return this;
    }
}
