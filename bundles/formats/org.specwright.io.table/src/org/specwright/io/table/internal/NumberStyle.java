package org.specwright.io.table.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.specwright.core.text.Numbers;

/**
 * How a file writes its numbers.
 *
 * @param mark the decimal mark
 * @param grouped whether the other mark is known to group thousands, so that {@code 1,234} is a whole number
 */
record NumberStyle(char mark, boolean grouped) {

    static final NumberStyle POINT = new NumberStyle('.', false);
    static final NumberStyle COMMA = new NumberStyle(',', false);

    /** A decimal fraction in one language and thousands in another. */
    private static final Pattern EITHER = Pattern.compile("[+\\-−]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[., '’\u00a0\u202f]\\d{3}){1,6}");
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    /** Whether the text alone does not tell what its mark means. */
    static boolean isAmbiguous(String text) {
        return text.length() > 4
                && !Character.isDigit(text.charAt(text.length() - 4))
                && EITHER.matcher(text).matches();
    }

    /** With the digits and signs of East Asian keyboards as their ASCII twins. */
    static String narrow(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] -= characters[i] >= '！' && characters[i] <= '～' ? '！' - '!' : 0;
        }
        return new String(characters);
    }

    /** A byte for each character, as {@link #parsePlain} takes them. Those beyond ASCII become one that no number has. */
    static byte[] ascii(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Math.min(text.charAt(i), Byte.MAX_VALUE);
        }
        return bytes;
    }

    /** The style with the other decimal mark. */
    NumberStyle other() {
        return mark == '.' ? COMMA : POINT;
    }

    /** The number in a cell, or NaN. A percent sign is dropped. */
    double parse(String text) {
        double plain = parsePlain(text);
        return text.isEmpty() || !Double.isNaN(plain) ? plain : Numbers.parse(withPoint(text));
    }

    /** The same digits with a decimal point and nothing else; empty if the marks do not fit this style. */
    String withPoint(String text) {
        String bare = narrow(text.endsWith("%") ? text.substring(0, text.length() - 1) : text)
                .replace('−', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
        int at = bare.lastIndexOf(mark);
        String whole = at < 0 ? bare : bare.substring(0, at);
        String fraction = at < 0 ? "" : "." + bare.substring(at + 1);
        boolean mayBeAFraction = !grouped && at < 0 && isAmbiguous(whole);
        if (whole.indexOf(mark) < 0 && !mayBeAFraction && GROUPS.matcher(whole).matches()) {
            return whole.replaceAll("[^\\d+-]", "") + fraction;
        }
        return whole.contains(".") ? "" : whole + fraction;
    }

    double parsePlain(String text) {
        return parsePlain(ascii(text), 0, text.length());
    }

    /**
     * The quick way for nearly every cell: a sign, digits and the mark. Up to 15 digits and their power of ten are exact
     * doubles, so one division rounds correctly. NaN leaves the cell to the slow way in {@link #parse}.
     */
    double parsePlain(byte[] text, int from, int to) {
        int start = from < to && text[from] == '-' ? from + 1 : from;
        long digits = 0;
        int markAt = -1;
        int at = start;
        for (; at < to; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (text[at] == mark && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        int count = at - start - (markAt < 0 ? 0 : 1);
        if (count > 0 && count <= EXACT_DIGITS && at == to) {
            double value = digits / POWERS_OF_TEN[markAt < 0 ? 0 : to - markAt - 1];
            return start > from ? -value : value;
        }
        return count == 0 || at < to && !isShortExponent(text, at, to) ? Double.NaN : parseLong(text, from, to);
    }

    private double parseLong(byte[] text, int from, int to) {
        char[] characters = new char[to - from];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = text[from + i] == mark ? '.' : (char) text[from + i];
        }
        double value = NumberInput.parseDouble(characters, true);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static boolean isShortExponent(byte[] text, int from, int to) {
        return to - from == 4
                && (text[from] == 'e' || text[from] == 'E')
                && (text[from + 1] == '-' || text[from + 1] == '+')
                && text[from + 2] >= '0'
                && text[from + 2] <= '9'
                && text[from + 3] >= '0'
                && text[from + 3] <= '9';
    }
}
