package org.specwright.routine;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.text.Words;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Status;
import org.specwright.model.result.Verdict;

/**
 * What one model made of one spectrum. A profile or a hierarchy with several properties has an outcome for each, and they
 * differ in the estimate alone.
 *
 * @param reasons why the verdict is not good, or empty
 * @param notes what was assumed on the way, or empty
 * @param cells the model's own columns, as {@code predict} writes them
 */
public record Outcome(
        ModelVersion model,
        String headline,
        Verdict verdict,
        String reasons,
        String notes,
        Map<String, String> cells,
        Optional<Estimate> estimate) {
    public String property() {
        return estimate.map(Estimate::property).orElse("");
    }

    /** NaN without an estimate. */
    public double number(ToDoubleFunction<Estimate> which) {
        return estimate.map(which::applyAsDouble).orElse(Double.NaN);
    }

    /** The flags in words. One that a later release has recorded stays as it is. */
    public String flagLabels() {
        return Stream.of(flags().split(" "))
                .map(word -> Words.constant(word, Flag.class).map(Flag::label).orElse(word))
                .collect(Collectors.joining(", "));
    }

    public String flags() {
        return estimate.map(Estimate::flags).orElse("");
    }

    /** The answer without its quantities, such as the product; empty if it has only those. */
    public String decision() {
        if (estimate.isEmpty()) {
            return headline;
        }
        String product = cells.getOrDefault("product", "");
        return Stream.of(product.isEmpty() ? status("status") : product, status("qualification_status"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private String status(String column) {
        return Words.constant(cells.getOrDefault(column, ""), Status.class)
                .map(Status::label)
                .orElse("");
    }
}
