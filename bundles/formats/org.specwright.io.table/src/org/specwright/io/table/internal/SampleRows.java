package org.specwright.io.table.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.text.Numbers;

/** Checks the rows below a header, and tells the samples from repeated headers and closing remarks. */
final class SampleRows {

    private static final Pattern NAME = Pattern.compile("(?U)\\w\\S*");
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt):?");

    private final Table table;
    private final Row header;
    private final int width;
    private final Extras extras;
    private final Notes notes;
    private Optional<Row> remark = Optional.empty();

    private SampleRows(Table table, Extras extras, Notes notes) {
        this.extras = extras;
        this.table = table;
        header = table.header();
        width = table.width();
        this.notes = notes;
    }

    static void forEach(Table table, Extras extras, Notes notes, Consumer<Row> action) {
        SampleRows samples = new SampleRows(table, extras, notes);
        table.body().filter(samples::isSample).forEachOrdered(action);
        samples.remark.ifPresent(row -> notes.add("The text below the table, from " + row.place() + " on (\""
                + shortened(row.text(0)) + "\"), was skipped."));
    }

    /** {@code whose} says what has the right width, such as "the header has". */
    static void requireWidth(Row row, int width, String whose) {
        boolean tooLong = row.size() > width && row.extent() > width;
        if (tooLong || row.size() < width && !row.mayEndEarly()) {
            throw new InputException(
                    "There "
                            + (row.size() == 1
                                    ? "is 1 cell"
                                    : "are " + (tooLong ? row.extent() : row.size()) + " cells")
                            + " in " + row.place()
                            + ", but " + whose + " " + width + ". "
                            + (tooLong
                                    ? "Column " + (width + 1)
                                            + " is one too many: look for a separator or a decimal comma within a cell."
                                    : "Column " + (row.size() + 1)
                                            + " is lacking: complete or remove the line, and check that the file is not cut short."));
        }
    }

    static String shortened(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        return line.length() <= 40 ? line : line.substring(0, 40) + "…";
    }

    /** Tells a row of sums from a sample that happens to be called Total. */
    private boolean outweighsOthers(Row row) {
        double[] others = table.first().stream()
                .filter(other -> other.line() < row.line())
                .mapToDouble(this::weight)
                .toArray();
        return others.length > 1
                && weight(row) > 1.5 * Arrays.stream(others).max().orElseThrow();
    }

    private double weight(Row row) {
        return IntStream.range(0, width)
                .mapToDouble(cell -> Math.abs(row.number(cell, table.style())))
                .filter(Double::isFinite)
                .sum();
    }

    private boolean isSample(Row row) {
        // One word could be the name in a line that was cut; several are a remark.
        boolean isRemark = row.size() < width
                && !row.mayEndEarly()
                && (row.size() == 1 && !NAME.matcher(row.text(0)).matches()
                        || row.text(0).startsWith("# "));
        if (isRemark) {
            remark = remark.or(() -> Optional.of(row));
            return false;
        }
        requireWidth(remark.orElse(row), width, header.extent() > 0 ? "the header has" : "the other lines have");
        String name = row.text(0);
        if (name.equals(header.text(0))
                && IntStream.range(0, width).allMatch(cell -> row.text(cell).equals(header.text(cell)))
                && !Double.isFinite(Numbers.parse(header.text(0)))) {
            notes.add("The header is repeated in " + row.place() + ", which was skipped.");
            return false;
        }

        // Most names end in a digit, and need not be searched for words.
        if (!name.isEmpty() && Character.isDigit(name.charAt(name.length() - 1))) {
            return true;
        }
        if (extras != Extras.KEEP && TOTAL.matcher(name).matches() && outweighsOthers(row)) {
            notes.add("The totals in " + row.place() + " were skipped.");
            return false;
        }

        return true;
    }
}
