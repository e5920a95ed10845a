package org.specwright.io.jcamp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.core.text.Numbers;

/** The numbers on a line of a data table, in any mix of the forms AFFN, PAC, SQZ, DIF and DUP. */
final class Tokens {
    enum Kind {
        VALUE,
        DIFFERENCE,
        /** How often the token before occurs, itself included. */
        REPEAT
    }

    record Token(Kind kind, double number) {}

    /**
     * What the standard leaves open, or programs do otherwise.
     *
     * @param exponents whether {@code 1E5} is one number, and not 1 and the squeezed 55
     * @param decimalCommas whether {@code 1,5} is one number
     * @param checks whether a line that follows a difference starts by repeating the last value
     */
    record Dialect(boolean exponents, boolean decimalCommas, boolean checks) {}

    // In each, a letter stands at the index of its digit.
    private static final String SQUEEZED = "@ABCDEFGHI";
    private static final String SQUEEZED_NEGATIVE = "@abcdefghi";
    private static final String DIFFERENCES = "%JKLMNOPQR";
    private static final String DIFFERENCES_NEGATIVE = "%jklmnopqr";
    private static final String REPEATS = " STUVWXYZs";

    private final String line;
    private final Dialect dialect;
    private int at;

    private Tokens(String line, Dialect dialect) {
        this.line = line;
        this.dialect = dialect;
    }

    static List<Token> of(Entry table, int index, Dialect dialect) {
        Tokens reader = new Tokens(table.lines().get(index), dialect);
        List<Token> tokens = new ArrayList<>();
        while (reader.skipSeparators()) {
            int start = reader.at;
            tokens.add(reader.next()
                    .orElseThrow(() -> table.fault(
                            index, "\"" + reader.line.substring(start, reader.at) + "\" is not a number.")));
        }
        return tokens;
    }

    private boolean skipSeparators() {
        while (" \t,;".indexOf(peek(0)) >= 0) {
            at++;
        }
        return at < line.length();
    }

    private Optional<Token> next() {
        char lead = line.charAt(at++);
        if (lead == '?') {
            return Optional.of(new Token(Kind.VALUE, Double.NaN));
        }
        if (isDigit(lead) || "+-.".indexOf(lead) >= 0) {
            return token(Kind.VALUE, lead + digits() + exponent());
        }
        return compressed(lead, Kind.VALUE, SQUEEZED, "")
                .or(() -> compressed(lead, Kind.VALUE, SQUEEZED_NEGATIVE, "-"))
                .or(() -> compressed(lead, Kind.DIFFERENCE, DIFFERENCES, ""))
                .or(() -> compressed(lead, Kind.DIFFERENCE, DIFFERENCES_NEGATIVE, "-"))
                .or(() -> compressed(lead, Kind.REPEAT, REPEATS, ""));
    }

    private Optional<Token> compressed(char lead, Kind kind, String letters, String sign) {
        int digit = letters.indexOf(lead);
        return digit < 0 ? Optional.empty() : token(kind, sign + digit + digits());
    }

    private static Optional<Token> token(Kind kind, String text) {
        double number = Numbers.parseTyped(text);
        return Double.isNaN(number) ? Optional.empty() : Optional.of(new Token(kind, number));
    }

    private String digits() {
        int start = at;
        while (isDigit(peek(0)) || peek(0) == '.' || dialect.decimalCommas() && peek(0) == ',' && isDigit(peek(1))) {
            at++;
        }
        return line.substring(start, at);
    }

    private String exponent() {
        boolean signed = (peek(1) == '+' || peek(1) == '-') && isDigit(peek(2));
        if (peek(0) != 'E' && peek(0) != 'e' || !(signed || dialect.exponents() && isDigit(peek(1)))) {
            return "";
        }
        int start = at;
        at += 2;
        while (isDigit(peek(0))) {
            at++;
        }
        return line.substring(start, at);
    }

    private char peek(int ahead) {
        return at + ahead < line.length() ? line.charAt(at + ahead) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
