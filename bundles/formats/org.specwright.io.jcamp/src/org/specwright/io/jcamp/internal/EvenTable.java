package org.specwright.io.jcamp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.io.jcamp.internal.Tokens.Dialect;
import org.specwright.io.jcamp.internal.Tokens.Kind;
import org.specwright.io.jcamp.internal.Tokens.Token;

/** Decodes a table of the form {@code (X++(Y..Y))}: on each line one position as a check, then values. */
final class EvenTable {
    /** Positions are rounded, and some programs give that of the point after a check value. */
    private static final double STEPS_OFF = 1.6;

    private final Entry table;
    private final Scaling scaling;
    private final Dialect dialect;
    private final int points;
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final List<String> warnings = new ArrayList<>();
    private int count;
    private double last = Double.NaN;
    private boolean inDifferences;
    private int firstMisplacedLine;

    private EvenTable(Entry table, Scaling scaling, Dialect dialect) {
        this.table = table;
        this.scaling = scaling;
        this.dialect = dialect;
        points = scaling.points().orElse(0);
    }

    /** The values times their factor. */
    static double[] decode(Entry table, Scaling scaling, Dialect dialect, Notes notes) {
        if (scaling.points().orElse(0) < 1 || Double.isNaN(scaling.firstX() + scaling.lastX())) {
            throw table.fault(0, "The table lacks its number of points, or its first or last position.");
        }
        EvenTable decoder = new EvenTable(table, scaling, dialect);
        decoder.readLines();
        decoder.warnings.forEach(notes::add);
        return decoder.values.build().toArray();
    }

    private void readLines() {
        int lastLine = 0;
        for (int index = 1; index < table.lines().size(); index++) {
            List<Token> tokens = Tokens.of(table, index, dialect);
            if (tokens.size() > 1) {
                readLine(tokens, index);
                lastLine = index;
            }
        }
        if (count != points) {
            throw wrongCount(lastLine, Integer.toString(count));
        }
        if (firstMisplacedLine > 0) {
            warnings.add("Line " + (table.line() + firstMisplacedLine)
                    + " starts with a position that disagrees with the header. The axis follows the header.");
        }
    }

    private void readLine(List<Token> tokens, int index) {
        Token previous = tokens.get(1);
        boolean startsWithCheck = dialect.checks() && inDifferences && previous.kind() == Kind.VALUE;
        checkPosition(tokens.get(0).number(), startsWithCheck ? count - 1 : count, index);
        if (startsWithCheck) {
            checkValue(previous.number(), count == points && tokens.size() == 2, index);
            inDifferences = false;
        }
        for (Token token : tokens.subList(startsWithCheck ? 2 : 1, tokens.size())) {
            if (token.kind() != Kind.REPEAT) {
                previous = token;
                add(token, index);
            } else if (previous.kind() == Kind.REPEAT) {
                throw table.fault(index, "The line starts with a repeat count, but has nothing to repeat.");
            } else {
                for (int occurrence = 2; occurrence <= token.number(); occurrence++) {
                    add(previous, index);
                }
            }
        }
    }

    private void add(Token token, int index) {
        if (count == points) {
            throw wrongCount(index, "more");
        }
        inDifferences = token.kind() == Kind.DIFFERENCE;
        if (inDifferences && Double.isNaN(last)) {
            throw table.fault(index, "A difference follows no value.");
        }
        last = inDifferences ? last + token.number() : token.number();
        values.add(last * scaling.yFactor());
        count++;
    }

    private void checkValue(double check, boolean closing, int index) {
        if (Math.abs(check - last) <= 1e-9 * Math.max(1, Math.abs(last))) {
            return;
        }
        String cause = "The check value " + Numbers.exact(check) + " differs from the value before it, "
                + Numbers.exact(last) + ".";
        if (!closing) {
            throw table.fault(index, cause);
        }
        // Some programs close every table with a check value of 0.
        warnings.add("Line " + (table.line() + index) + ": " + cause + " The last line of values may be wrong.");
    }

    private void checkPosition(double stated, int point, int index) {
        double step = (scaling.lastX() - scaling.firstX()) / Math.max(1, points - 1);
        double rounding = stated == Math.rint(stated) ? Math.abs(scaling.xFactor()) : 0;
        double off = Math.abs(stated * scaling.xFactor() - (scaling.firstX() + point * step));
        if (firstMisplacedLine == 0 && off > Math.max(STEPS_OFF * Math.abs(step), rounding)) {
            firstMisplacedLine = index;
        }
    }

    private InputException wrongCount(int index, String found) {
        return table.fault(
                index,
                "The header announces " + Words.count(points, "point") + ", but the table holds " + found + "."
                        + (firstMisplacedLine == 0
                                ? ""
                                : " Positions go wrong from line " + (table.line() + firstMisplacedLine) + "."));
    }
}
