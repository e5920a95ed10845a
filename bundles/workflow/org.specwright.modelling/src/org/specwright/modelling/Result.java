package org.specwright.modelling;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.io.CsvRows;

/**
 * What an {@link Analyser} makes of one spectrum.
 *
 * @param cells one for each of {@link Analyser#columns}
 * @param headline the answer in a few words, such as "protein 12.3", "Wheat", "Not identified" or "Passed"
 * @param products the product that was identified, and in a hierarchy those of the further levels; empty if none was
 * @param reasons a sentence for each cause of doubt or failure
 */
public record Result(
        String sample,
        List<Cell> cells,
        String headline,
        Verdict verdict,
        List<String> products,
        List<String> reasons) {

    /** The heading of the cell that {@link #withVerification} adds. */
    public static final String VERIFICATION = "verification";

    /** From best to worst. */
    public enum Verdict {
        GOOD,
        /** There is an answer, but the spectrum is an outlier or the value is past a warning limit. */
        DOUBTFUL,
        /** Not identified, ambiguous, not qualified, past an action limit, or unusable. */
        FAILED
    }

    public sealed interface Cell {}

    public record Text(String text) implements Cell {}

    /** NaN is an empty cell. */
    public record Quantity(double value) implements Cell {}

    public Result {
        cells = List.copyOf(cells);
        products = List.copyOf(products);
        reasons = List.copyOf(reasons);
    }

    /** Verification: whether the sample was identified as this product. */
    public boolean verifies(String expected) {
        return products.contains(expected);
    }

    /** With a further cell that says "passed" or "failed". Any other product than the expected is a failure. */
    public Result withVerification(String expected) {
        boolean verified = verifies(expected);
        List<Cell> more = Stream.concat(cells.stream(), Stream.of(new Text(verified ? "passed" : "failed")))
                .toList();
        if (verified) {
            return new Result(sample, more, headline, verdict, products, reasons);
        }
        String reason = "The sample was not identified as the expected " + expected + ".";
        return new Result(
                sample,
                more,
                headline,
                Verdict.FAILED,
                products,
                Stream.concat(Stream.of(reason), reasons.stream()).toList());
    }

    public void write(CsvRows rows) throws IOException {
        for (Cell cell : cells) {
            if (cell instanceof Quantity quantity) {
                rows.number(quantity.value());
            } else if (cell instanceof Text text) {
                rows.text(text.text());
            }
        }
        rows.endRow();
    }
}
