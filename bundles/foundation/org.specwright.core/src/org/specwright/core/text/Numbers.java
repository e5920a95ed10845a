package org.specwright.core.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers to and from text, with a decimal point in every locale. */
public final class Numbers {
    private Numbers() {}

    /** The finite number that the text holds, or NaN. */
    public static double parse(String text) {
        String bare = text.strip();
        double value = isDecimal(bare) ? NumberInput.parseDouble(bare, true) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** As {@link #parse}, for what a user types into a field: a decimal comma will do too. */
    public static double parseTyped(String text) {
        return parse(text.replace(',', '.').replace('−', '-'));
    }

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        String text = NumberOutput.toString(value, true);
        if (text.endsWith(".0")) {
            return text.substring(0, text.length() - 2);
        }
        return text.indexOf('E') < 0 ? text : plainUnlessExtreme(new BigDecimal(text).stripTrailingZeros());
    }

    /** At most {@code digits} significant digits, with no trailing zeros. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? plainUnlessExtreme(round(value, digits).stripTrailingZeros()) : exact(value);
    }

    /** A figure for people: four significant digits, whole numbers in full, and a dash where it is undefined. */
    public static String figure(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        if (value == 0 || Math.abs(value) >= 1e4 && Math.abs(value) < 1e12) {
            return Long.toString(Math.round(value));
        }
        BigDecimal rounded = round(value, 4);
        return plainUnlessExtreme(rounded.setScale(rounded.scale() + 4 - rounded.precision()));
    }

    /** Stricter than Java's own syntax, which also takes "1d", "0x1p3" and "NaN". */
    private static boolean isDecimal(String text) {
        int start = past("+-", text, 0);
        int whole = pastDigits(text, start);
        int fraction = past(".", text, whole);
        int end = pastDigits(text, fraction);
        if (whole == start && end == fraction) {
            return false;
        }
        int exponent = past("eE", text, end);
        if (exponent == end) {
            return end == text.length();
        }
        int digits = past("+-", text, exponent);
        return digits < text.length() && pastDigits(text, digits) == text.length();
    }

    private static int past(String anyOneOf, String text, int at) {
        return at < text.length() && anyOneOf.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    }

    private static int pastDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
    }

    private static String plainUnlessExtreme(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return exponent >= -5 && exponent < 15 ? value.toPlainString() : value.toString();
    }
}
