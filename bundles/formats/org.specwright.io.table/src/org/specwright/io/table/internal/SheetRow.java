package org.specwright.io.table.internal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellAddress;
import org.specwright.core.text.Numbers;
import org.specwright.io.spi.Limits;

/** A row of a sheet, with each cell as its user sees it, but with every digit. */
final class SheetRow implements Row {

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|[_*].");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dyhs]|mm");
    private static final Pattern ZERO_PADDED = Pattern.compile("0{2,}");
    private static final double LAST_DATE = 2_958_465;

    private final int line;
    private final boolean hidden;
    private final String[] texts;
    private final BitSet trimmed = new BitSet();
    private final double[] numbers;

    /** With empty cells. */
    SheetRow(int line, int size, boolean hidden) {
        this.line = line;
        this.hidden = hidden;
        texts = new String[Limits.points(size)];
        numbers = new double[texts.length];
        Arrays.fill(texts, "");
        Arrays.fill(numbers, Double.NaN);
    }

    /** What a number format does to the meaning of a number. */
    enum Format {
        PLAIN,
        DATE,
        PERCENT,
        PADDED;

        static Format of(String code) {
            String bare = LITERALS.matcher(code).replaceAll("").replace("General", "");
            if (DATE_PART.matcher(bare).find()) {
                return DATE;
            }
            return bare.contains("%") ? PERCENT : ZERO_PADDED.matcher(code).matches() ? PADDED : PLAIN;
        }
    }

    @Override
    public int size() {
        return texts.length;
    }

    @Override
    public String text(int cell) {
        if (cell >= texts.length) {
            return "";
        }
        return texts[cell].isEmpty() && isStoredNumber(cell) ? Numbers.exact(numbers[cell]) : texts[cell];
    }

    @Override
    public boolean isStoredNumber(int cell) {
        return cell < texts.length && !Double.isNaN(numbers[cell]);
    }

    @Override
    public double number(int cell, NumberStyle style) {
        return isStoredNumber(cell) ? numbers[cell] : style.parse(text(cell));
    }

    @Override
    public boolean mayEndEarly() {
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String place() {
        return "row " + line;
    }

    @Override
    public String place(int cell) {
        return "cell " + new CellAddress(line - 1, cell);
    }

    @Override
    public boolean wasTrimmed(int cell) {
        return trimmed.get(cell);
    }

    @Override
    public boolean isPercent(int cell) {
        return isStoredNumber(cell) && texts[cell].endsWith("%");
    }

    boolean isHidden() {
        return hidden;
    }

    void put(int index, String text) {
        texts[index] = text.replace('\u00a0', ' ').strip();
        trimmed.set(index, texts[index].length() < text.length());
    }

    void put(int index, double value) {
        numbers[index] = value;
    }

    /**
     * @param code the number format
     * @param formats those that were met before, by their code
     */
    void put(int index, double value, String code, Map<String, Format> formats, Supplier<LocalDateTime> date) {
        Format format = formats.computeIfAbsent(code, Format::of);
        if (format == Format.DATE && value >= 0 && value <= LAST_DATE) {
            texts[index] = dateText(date.get(), value);
        } else if (format == Format.PERCENT) {
            numbers[index] = BigDecimal.valueOf(value).movePointRight(2).doubleValue();
            texts[index] = Numbers.exact(numbers[index]) + "%";
        } else {
            numbers[index] = value;
            if (format == Format.PADDED && value >= 0 && value == Math.rint(value)) {
                String digits = Numbers.exact(value);
                texts[index] = "0".repeat(Math.max(0, code.length() - digits.length())) + digits;
            }
        }
    }

    private static String dateText(LocalDateTime date, double days) {
        LocalDateTime time = date.plusNanos(500_000_000).withNano(0);
        if (days < 1) {
            return time.format(DateTimeFormatter.ISO_LOCAL_TIME);
        }
        return time.format(
                days == Math.rint(days) ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
