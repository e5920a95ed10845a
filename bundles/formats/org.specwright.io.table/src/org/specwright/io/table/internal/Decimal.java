package org.specwright.io.table.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.InputException;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Doubt;

/** The decimal mark of a table. */
public enum Decimal {
    AUTO,
    POINT,
    COMMA;

    private static final int CELLS_PER_ROW = 300;

    /** The style that the user chose, or that most of the numbers which can be read in only one way have. */
    NumberStyle styleOf(List<Row> rows, Separator separator, Source source) {
        if (this != AUTO) {
            return new NumberStyle(this == POINT ? '.' : ',', true);
        }
        int pointLead = 0;
        boolean grouped = false;
        Map<Character, String> doubtful = new HashMap<>();
        for (Row row : rows) {
            for (int cell = 0; cell < row.size(); cell += 1 + cell / CELLS_PER_ROW) {
                String text = row.text(cell);
                char mark = text.lastIndexOf('.') > text.lastIndexOf(',') ? '.' : ',';
                if (row.isStoredNumber(cell) || text.indexOf(mark) < 0) {
                    continue;
                }
                if (NumberStyle.isAmbiguous(text) && !(mark == '.' && separator == Separator.COMMA)) {
                    doubtful.putIfAbsent(mark, "\"" + text + "\" (" + row.place(cell) + ")");
                } else if (!Double.isNaN(row.number(cell, new NumberStyle(mark, false)))) {
                    pointLead += mark == '.' ? 1 : -1;
                    grouped |= text.indexOf('.') >= 0 && text.indexOf(',') >= 0;
                }
            }
        }
        Decimal found = pointLead > 0 ? POINT : pointLead < 0 ? COMMA : withoutEvidence(doubtful, separator, source);
        source.detected("decimal", Words.of(found), List.of());
        return new NumberStyle(found == POINT ? '.' : ',', grouped);
    }

    /** Spreadsheets write semicolons exactly where the comma is the decimal mark. */
    private static Decimal withoutEvidence(Map<Character, String> doubtful, Separator separator, Source source) {
        boolean semicolons = separator == Separator.SEMICOLON;
        if (!doubtful.containsKey(',')) {
            if (semicolons && doubtful.containsKey('.')) {
                source.notes()
                        .add(Doubt.between(
                                "The point in " + doubtful.get('.')
                                        + " was read as a decimal mark, but it may group thousands. Give the decimal mark.",
                                "decimal",
                                "point",
                                "comma"));
            }
            return POINT;
        }
        if (semicolons && !doubtful.containsKey('.')) {
            return COMMA;
        }
        throw new InputException(Doubt.between(
                "The comma in " + doubtful.get(',') + " may be a decimal mark or group thousands, "
                        + "and no other number tells which. Give the decimal mark.",
                "decimal",
                "comma",
                "point"));
    }
}
