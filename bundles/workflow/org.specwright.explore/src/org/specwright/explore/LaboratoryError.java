package org.specwright.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.data.Column;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;

/**
 * The standard error of the reference method, from samples that were analysed more than once.
 *
 * @param sel that of one analysis: the pooled standard deviation within the samples, √(Σd²/2n) for duplicates
 * @param range of the samples' means
 */
public record LaboratoryError(double sel, int samples, int freedom, double range) {
    /** The shares of the required SEP, and the multiples of SEL in the range, of the OMNIS manual's section 4.1. */
    private static final double TOLERABLE = 0.7;

    private static final double PREFERRED = 0.5;
    private static final double LEAST_RANGE = 3;
    private static final double GOOD_RANGE = 5;
    private static final int ENOUGH_FREEDOM = 10;

    /** Each row holds the analyses of one sample. */
    public static LaboratoryError ofColumns(List<Column> columns) {
        if (columns.size() < 2
                || Set.copyOf(columns.stream().map(Column::name).toList()).size() < columns.size()) {
            throw new InputException("Choose two different columns or more: one for each analysis of a sample.");
        }
        List<double[]> numbers = columns.stream().map(Column::numbers).toList();
        return of(IntStream.range(0, numbers.get(0).length)
                .mapToObj(row ->
                        numbers.stream().mapToDouble(column -> column[row]).toArray()));
    }

    /** Rows with an equal cell in {@code samples} hold the analyses of one sample. */
    public static LaboratoryError ofRows(Column property, Column samples) {
        double[] values = property.numbers();
        return of(IntStream.range(0, values.length)
                .filter(row -> !Column.isMissing(samples.cells().get(row)))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> samples.cells().get(row).strip(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> rows.stream().mapToDouble(row -> values[row]).toArray()));
    }

    public String summary() {
        return "The laboratory's error (SEL) is " + Numbers.figure(sel) + " for one analysis, from "
                + Words.count(samples, "sample") + ".";
    }

    /** How many analyses of each sample have to be averaged to bring SEL down to half of the required SEP. */
    public long analysesFor(double requiredSep) {
        return Math.max(1, (long) Math.ceil(Math.pow(sel / (PREFERRED * requiredSep), 2)));
    }

    public List<Note> advice(OptionalDouble requiredSep) {
        List<Note> advice = new ArrayList<>();
        requiredSep.ifPresent(required -> advice.add(against(required)));
        String spread = "The reference values span " + Numbers.rounded(range / sel, 3) + " times SEL";
        advice.add(
                range >= GOOD_RANGE * sel
                        ? Note.of(Note.Severity.GOOD, spread + ", which is enough.")
                        : Note.of(
                                range < LEAST_RANGE * sel ? Note.Severity.WARNING : Note.Severity.HINT,
                                spread + ". They should span 3 times at least, and better 5."));
        if (freedom < ENOUGH_FREEDOM) {
            advice.add(Note.warning("So few analyses give only a rough figure. Aim for duplicates of " + ENOUGH_FREEDOM
                    + " samples or more."));
        }
        return advice;
    }

    private Note against(double required) {
        if (!(required > 0 && Double.isFinite(required))) {
            throw new InputException("The required SEP must be a number above zero.");
        }
        String share = "SEL is " + Numbers.rounded(sel / required, 3) + " times the required SEP";
        String remedy = " The mean of " + analysesFor(required) + " analyses of every sample would bring it to 0.5.";
        if (sel <= PREFERRED * required) {
            return Note.of(Note.Severity.GOOD, share + ", which is within the preferred 0.5.");
        }
        return sel <= TOLERABLE * required
                ? Note.of(share + ". That is within 0.7, but 0.5 is preferred." + remedy)
                : Note.warning(share + ", but it should not exceed 0.7." + remedy);
    }

    private static LaboratoryError of(Stream<double[]> bySample) {
        List<double[]> analysed = bySample.map(
                        values -> Arrays.stream(values).filter(Double::isFinite).toArray())
                .filter(values -> values.length > 0)
                .toList();
        List<double[]> repeated =
                analysed.stream().filter(values -> values.length > 1).toList();
        if (repeated.stream().noneMatch(values -> Arrays.stream(values).anyMatch(value -> value != values[0]))) {
            throw new InputException(
                    repeated.isEmpty()
                            ? "No sample has two reference values, so the laboratory's error cannot be worked out."
                            : "The values of each sample are all equal, so they are copies of one analysis and say nothing of its error.");
        }
        int freedom = repeated.stream().mapToInt(values -> values.length - 1).sum();
        double squares = repeated.stream()
                .map(Vectors::centred)
                .mapToDouble(own -> Vectors.dot(own, own))
                .sum();
        DoubleSummaryStatistics means =
                analysed.stream().mapToDouble(Vectors::mean).summaryStatistics();
        return new LaboratoryError(
                Math.sqrt(squares / freedom), repeated.size(), freedom, means.getMax() - means.getMin());
    }
}
