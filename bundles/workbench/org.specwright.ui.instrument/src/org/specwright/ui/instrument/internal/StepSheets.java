package org.specwright.ui.instrument.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.specwright.core.data.Column;
import org.specwright.instrument.Check;
import org.specwright.instrument.CheckFigure;
import org.specwright.instrument.CheckOutcome;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;

/** The runs of a step and the figures of one run, laid out as tables. */
final class StepSheets {
    private StepSheets() {}

    /** The newest comes first. The rows are those of the step's trend. */
    static Sheet runs(List<Check> oldestFirst) {
        int[] rows = IntStream.iterate(oldestFirst.size() - 1, row -> row >= 0, row -> row - 1)
                .toArray();
        List<Check> checks = IntStream.of(rows).mapToObj(oldestFirst::get).toList();
        return new Sheet(
                rows,
                List.of(
                        SheetColumn.text("When", checks, check -> check.stamp().when()),
                        SheetColumn.text("Who", checks, check -> check.stamp().user()),
                        SheetColumn.text("Result", checks, Check::verdict)));
    }

    /** The figure that decides the run comes first, since only a few lines are in sight. */
    static Sheet figures(CheckOutcome findings) {
        List<CheckFigure> figures = findings.figures().stream()
                .sorted(Comparator.comparingDouble(CheckFigure::share).reversed())
                .toList();
        double[] used = figures.stream()
                .mapToDouble(figure -> figure.tolerance().isPresent() && Double.isFinite(figure.share())
                        ? 100 * figure.share()
                        : Double.NaN)
                .toArray();
        return Sheet.of(List.of(
                SheetColumn.text("Where", figures, CheckFigure::place),
                SheetColumn.text("Figure", figures, CheckFigure::quantity),
                SheetColumn.text("Value", figures, CheckFigure::valueText),
                SheetColumn.text("Tolerance", figures, CheckFigure::toleranceText),
                new SheetColumn(
                        "% used",
                        Column.ofNumbers("% used", used).cells(),
                        line -> Double.isNaN(used[line]) ? "" : String.format(Locale.ROOT, "%.1f", used[line]),
                        true,
                        false),
                SheetColumn.text(
                        "Result",
                        figures,
                        figure ->
                                !figure.passed() ? "failed" : figure.tolerance().isPresent() ? "passed" : "")));
    }
}
