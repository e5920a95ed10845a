package org.specwright.library;

import java.util.List;
import org.specwright.core.InputException;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;
import org.specwright.model.result.Verdict;

/** What a model makes of one spectrum. Look at {@link #isGood} before you use a number. */
public final class Answer {
    private final ResultTable table;
    private final Result result;

    Answer(ResultTable table, Result result) {
        this.table = table;
        this.result = result;
    }

    /** The sample's name. */
    public String sample() {
        return result.sample();
    }

    /** False for an outlier, a value past a limit or the calibration's range, an unusable spectrum, and a sample not identified or qualified. */
    public boolean isGood() {
        return result.verdict() == Verdict.GOOD;
    }

    /** A sentence for each cause of doubt or failure. */
    public List<String> reasons() {
        return result.reasons();
    }

    /** The number in one of {@link Predictor#columns}, such as {@code predicted}; NaN if the cell is empty. */
    public double number(String column) {
        if (column(column) instanceof ResultColumn.Numeric numeric) {
            return numeric.number(result);
        }
        if (text(column).isEmpty()) {
            return Double.NaN;
        }
        throw new InputException("The column \"" + column + "\" holds text, not numbers.");
    }

    /** Any cell as text, a number with all its digits. */
    public String text(String column) {
        return column(column).text(result);
    }

    /** The sample and the answer in a few words, for people to read. */
    @Override
    public String toString() {
        return sample() + ": " + result.headline();
    }

    private ResultColumn column(String heading) {
        return table.columns().stream()
                .filter(column -> column.heading().equals(heading))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no column \"" + heading + "\". The columns are: "
                        + String.join(", ", table.headings()) + "."));
    }
}
