package org.specwright.model.result;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.specwright.core.text.Numbers;

/** One column of a {@link ResultTable}. */
public sealed interface ResultColumn {
    String heading();

    /** A number has all its digits, and NaN is an empty cell. */
    String text(Result result);

    ResultColumn named(String other);

    /** Where two models give a column the same heading, it shows whichever of them the sample reached. */
    default ResultColumn or(ResultColumn other) {
        if (this instanceof Numeric one && other instanceof Numeric next) {
            return new Numeric(
                    heading(), result -> Double.isNaN(one.number(result)) ? next.number(result) : one.number(result));
        }
        return new Text(heading(), result -> text(result).isEmpty() ? other.text(result) : text(result));
    }

    record Text(String heading, Function<Result, String> cell) implements ResultColumn {
        @Override
        public String text(Result result) {
            return cell.apply(result);
        }

        @Override
        public Text named(String other) {
            return new Text(other, cell);
        }
    }

    record Numeric(String heading, ToDoubleFunction<Result> cell) implements ResultColumn {
        public double number(Result result) {
            return cell.applyAsDouble(result);
        }

        @Override
        public String text(Result result) {
            double number = number(result);
            return Double.isNaN(number) ? "" : Numbers.exact(number);
        }

        @Override
        public Numeric named(String other) {
            return new Numeric(other, cell);
        }
    }
}
