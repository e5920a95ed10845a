package org.specwright.library;

import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.text.Numbers;
import org.specwright.modelling.Result;

/** What a model makes of one spectrum. Look at {@link #isGood} before you use a number. */
public final class Answer {
    private final List<String> columns;
    private final Result result;

    Answer(List<String> columns, Result result) {
        this.columns = columns;
        this.result = result;
    }

    /** The sample's name. */
    public String sample() {
        return result.sample();
    }

    /** False for an outlier, a value past a limit, an unusable spectrum, and a sample not identified or qualified. */
    public boolean isGood() {
        return result.verdict() == Result.Verdict.GOOD;
    }

    /** A sentence for each cause of doubt or failure. */
    public List<String> reasons() {
        return result.reasons();
    }

    /** The number in one of {@link Predictor#columns}, such as {@code predicted}; NaN if the cell is empty. */
    public double number(String column) {
        if (cell(column) instanceof Result.Quantity quantity) {
            return quantity.value();
        }
        if (text(column).isEmpty()) {
            return Double.NaN;
        }
        throw new InputException("The column \"" + column + "\" holds text, not numbers.");
    }

    /** Any cell as text, a number with all its digits. */
    public String text(String column) {
        if (cell(column) instanceof Result.Text text) {
            return text.text();
        }
        double value = number(column);
        return Double.isNaN(value) ? "" : Numbers.exact(value);
    }

    /** The sample and the answer in a few words, for people to read. */
    @Override
    public String toString() {
        return sample() + ": " + result.headline();
    }

    private Result.Cell cell(String column) {
        if (!columns.contains(column)) {
            throw new InputException(
                    "There is no column \"" + column + "\". The columns are: " + String.join(", ", columns) + ".");
        }
        return result.cells().get(columns.indexOf(column));
    }
}
