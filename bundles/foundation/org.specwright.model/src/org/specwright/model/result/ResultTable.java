package org.specwright.model.result;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.text.Words;

/** Results as a table with a row for each spectrum. The headings are a promise to scripts. */
public record ResultTable(List<ResultColumn> columns) {
    private static final ResultColumn SAMPLE = new ResultColumn.Text("sample", Result::sample);
    private static final ResultColumn STATUS = ofIdentity("status", decision -> Words.of(decision.status()));
    private static final ResultColumn PRODUCT = ofIdentity("product", Decision::product);
    private static final String VERIFICATION = "verification";

    public ResultTable {
        columns = List.copyOf(columns);
    }

    public static ResultTable ofQuantity(String property) {
        Function<Result, Optional<Prediction>> prediction = result -> predictionOf(property, result);
        BiFunction<String, ToDoubleFunction<Prediction>, ResultColumn> number =
                (heading, value) -> new ResultColumn.Numeric(
                        heading,
                        result -> prediction
                                .apply(result)
                                .map(value::applyAsDouble)
                                .orElse(Double.NaN));
        return new ResultTable(List.of(
                SAMPLE,
                number.apply("predicted", Prediction::predicted),
                number.apply("lower", Prediction::lower),
                number.apply("upper", Prediction::upper),
                number.apply("t2", each -> each.distances().t2()),
                number.apply("q", each -> each.distances().q()),
                number.apply("nnd", each -> each.distances().nnd()),
                new ResultColumn.Text(
                        "flags",
                        result -> prediction
                                .apply(result)
                                .map(Prediction::flagText)
                                .orElse(""))));
    }

    /** With the probability of each product. */
    public static ResultTable ofIdentity(List<String> products) {
        ResultTable leading = new ResultTable(List.of(SAMPLE, STATUS, PRODUCT));
        List<String> taken = leading.verifying().headings();
        return leading.with(IntStream.range(0, products.size())
                .mapToObj(k -> new ResultColumn.Numeric(
                        taken.contains(products.get(k)) ? "p(" + products.get(k) + ")" : products.get(k),
                        result -> result.identity().orElseThrow().decision().probabilities()[k])));
    }

    public static ResultTable ofConformity() {
        return new ResultTable(List.of(
                SAMPLE,
                new ResultColumn.Text(
                        "status",
                        result -> conformity(result)
                                .map(found -> Words.of(found.decision().status()))
                                .orElse("")),
                new ResultColumn.Numeric(
                        "distance",
                        result -> conformity(result)
                                .map(Finding.Conformity::distance)
                                .orElse(Double.NaN))));
    }

    /** The first columns of a hierarchy. Its probability is the least along the path. */
    public static ResultTable ofPath() {
        return new ResultTable(List.of(
                SAMPLE,
                STATUS,
                PRODUCT,
                new ResultColumn.Text("path", result -> String.join(" > ", result.path())),
                new ResultColumn.Numeric(
                        "probability",
                        result -> result.all(Finding.Identity.class)
                                .mapToDouble(Finding.Identity::probability)
                                .min()
                                .orElse(Double.NaN))));
    }

    /** The first columns of a profile. */
    public static ResultTable ofVerdict() {
        return new ResultTable(List.of(SAMPLE, new ResultColumn.Text("verdict", result -> Words.of(result.verdict()))));
    }

    /** Its {@link #answers} as they are headed beside those of other models: protein, protein_lower and so on. */
    public List<ResultColumn> answersOf(String subject) {
        return answers().stream()
                .map(column -> column.named(
                        column.heading().equals("predicted")
                                        && !ofPath().headings().contains(subject)
                                ? subject
                                : subject + "_" + column.heading()))
                .toList();
    }

    public ResultTable with(Stream<? extends ResultColumn> more) {
        return new ResultTable(Stream.concat(columns.stream(), more).toList());
    }

    /** With a further column for results that {@link Result#expecting expect} a product. */
    public ResultTable verifying() {
        return with(Stream.of(new ResultColumn.Text(
                VERIFICATION,
                result -> result.expected()
                        .map(product -> result.verifies(product) ? "passed" : "failed")
                        .orElse(""))));
    }

    public List<String> headings() {
        return columns.stream().map(ResultColumn::heading).toList();
    }

    /** All but the sample's name. */
    public List<ResultColumn> answers() {
        return columns.subList(1, columns.size());
    }

    /** This runs for every cell of a large table, which is too often for a stream. */
    private static Optional<Prediction> predictionOf(String property, Result result) {
        for (Finding finding : result.findings()) {
            if (finding instanceof Finding.Quantity quantity
                    && quantity.property().equals(property)) {
                return Optional.of(quantity.prediction());
            }
        }
        return Optional.empty();
    }

    private static Optional<Finding.Conformity> conformity(Result result) {
        return result.all(Finding.Conformity.class).findFirst();
    }

    private static ResultColumn ofIdentity(String heading, Function<Decision, String> cell) {
        return new ResultColumn.Text(
                heading, result -> cell.apply(result.identity().orElseThrow().decision()));
    }
}
