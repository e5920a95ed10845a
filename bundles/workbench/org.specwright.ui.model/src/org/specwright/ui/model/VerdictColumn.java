package org.specwright.ui.model;

import java.util.Locale;
import java.util.stream.Stream;
import org.specwright.core.text.Words;
import org.specwright.model.result.Verdict;
import org.specwright.ui.Icons;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;

/** A table's column of verdicts, each behind a coloured light. */
public final class VerdictColumn {
    private static final String TITLE = "Verdict";

    private VerdictColumn() {}

    public static SheetColumn column(Stream<Verdict> verdicts) {
        return SheetColumn.text(
                TITLE,
                verdicts.map(verdict -> Words.capitalised(Words.of(verdict))).toList());
    }

    /** Returns the table. */
    public static SheetView lit(SheetView table) {
        table.setIcons(
                TITLE,
                word -> Icons.image(
                        switch (Verdict.valueOf(word.toUpperCase(Locale.ROOT))) {
                            case GOOD -> "green";
                            case DOUBTFUL -> "yellow";
                            case FAILED -> "red";
                        }));
        return table;
    }
}
