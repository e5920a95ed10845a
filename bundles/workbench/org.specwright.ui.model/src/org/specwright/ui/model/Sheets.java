package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.core.data.Column;
import org.specwright.linalg.Vectors;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Prediction;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;

/** Results laid out as tables. */
public final class Sheets {
    private Sheets() {}

    public static Sheet of(FigureTable table) {
        return of(table, "Figure", "Definition");
    }

    /** With other titles for the first and the last column. */
    public static Sheet of(FigureTable table, String first, String last) {
        List<SheetColumn> columns = new ArrayList<>();
        columns.add(SheetColumn.text(first, table.rows(), FigureTable.Row::label));
        for (int i = 0; i < table.columns().size(); i++) {
            int column = i;
            List<String> cells =
                    table.rows().stream().map(row -> row.cells().get(column)).toList();
            columns.add(new SheetColumn(table.columns().get(column), cells, cells::get, true, false));
        }
        columns.add(SheetColumn.text(last, table.rows(), FigureTable.Row::convention));
        return Sheet.of(columns);
    }

    /** Shares from 0 to 1, shown in percent. */
    public static SheetColumn percents(String title, double[] shares) {
        return new SheetColumn(
                title, Column.ofNumbers(title, shares).cells(), line -> Decision.percent(shares[line]), true, false);
    }

    public static SheetColumn samples(List<Prediction> predictions) {
        return SheetColumn.text("Sample", predictions, Prediction::sample);
    }

    public static List<SheetColumn> agreement(double[] reference, double[] predicted) {
        return List.of(
                SheetColumn.figures("Reference", reference),
                SheetColumn.figures("Predicted", predicted),
                SheetColumn.figures("Residual", Vectors.minus(reference, predicted)));
    }

    /** The flags, and the distances that raise them. */
    public static List<SheetColumn> doubts(List<Prediction> predictions) {
        return doubts(predictions, List.of());
    }

    /** @param suspects by their places among the predictions */
    public static List<SheetColumn> doubts(List<Prediction> predictions, List<SuspectReference> suspects) {
        List<String> flags =
                new ArrayList<>(predictions.stream().map(Prediction::flagLabels).toList());
        for (int row : SuspectReference.rows(suspects)) {
            flags.set(row, "suspect reference" + (flags.get(row).isEmpty() ? "" : ", " + flags.get(row)));
        }
        return List.of(
                SheetColumn.text("Flags", flags),
                figures("T²", predictions, each -> each.distances().t2()),
                figures("Q", predictions, each -> each.distances().q()),
                figures(
                        "Neighbour distance",
                        predictions,
                        each -> each.distances().nnd()));
    }

    public static <T> SheetColumn figures(String title, List<T> predictions, ToDoubleFunction<T> value) {
        return SheetColumn.figures(
                title, predictions.stream().mapToDouble(value).toArray());
    }
}
