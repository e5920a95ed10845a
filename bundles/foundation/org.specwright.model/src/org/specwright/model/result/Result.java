package org.specwright.model.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a model file finds in one spectrum.
 *
 * @param findings one for each model that the sample reached; a hierarchy or a profile has several
 * @param expected the product on the label, if the sample is to be verified
 */
public record Result(String sample, List<Finding> findings, Optional<String> expected) {
    public Result {
        findings = List.copyOf(findings);
    }

    public static Result of(String sample, Finding only) {
        return new Result(sample, List.of(only), Optional.empty());
    }

    public <F extends Finding> Stream<F> all(Class<F> kind) {
        return findings.stream().filter(kind::isInstance).map(finding -> Objects.requireNonNull(kind.cast(finding)));
    }

    /** The deepest identification, which has the last word on the product. */
    public Optional<Finding.Identity> identity() {
        return all(Finding.Identity.class).reduce((earlier, later) -> later);
    }

    /** The products that were named, from the top of a hierarchy down, even if a deeper level then named none. */
    public List<String> path() {
        return all(Finding.Identity.class)
                .map(each -> each.decision().product())
                .filter(product -> !product.isEmpty())
                .toList();
    }

    /** The {@link #path} of a sample that was identified to the end; else empty. */
    public List<String> products() {
        return identity().filter(last -> last.decision().status().accepts()).isPresent() ? path() : List.of();
    }

    /** Verification: whether the sample was identified as this product. */
    public boolean verifies(String product) {
        return products().contains(product);
    }

    /** Any other product than this one is then a failure. */
    public Result expecting(String product) {
        return new Result(sample, findings, Optional.of(product));
    }

    /** For an operator, who must not be able to take the number of a foreign spectrum for a result. */
    public Result withoutForeignNumbers() {
        return new Result(
                sample,
                findings.stream()
                        .map(each -> each instanceof Finding.Quantity found
                                        && !found.prediction().isResult()
                                ? new Finding.Quantity(
                                        found.property(),
                                        found.prediction().withoutValue(),
                                        found.limits(),
                                        found.standardError(),
                                        found.notation())
                                : each)
                        .toList(),
                expected);
    }

    /** The worst of all. */
    public Verdict verdict() {
        return missed().isPresent()
                ? Verdict.FAILED
                : Collections.max(findings.stream().map(Finding::verdict).toList());
    }

    /** The answers in a few words, such as "Wheat, protein 12.3". */
    public String headline() {
        return Stream.concat(identity().stream(), findings.stream().filter(each -> !(each instanceof Finding.Identity)))
                .map(Finding::headline)
                .collect(Collectors.joining(", "));
    }

    /** A sentence for each cause of doubt or failure. */
    public List<String> reasons() {
        return Stream.concat(
                        missed()
                                .map(product -> "The sample was not identified as the expected " + product + ".")
                                .stream(),
                        ownReasons())
                .toList();
    }

    private Optional<String> missed() {
        return expected.filter(product -> !verifies(product));
    }

    /** Of several quantities, a reason stands once, behind the properties that it applies to. */
    private Stream<String> ownReasons() {
        long quantities = all(Finding.Quantity.class).count();
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (Finding finding : findings) {
            for (String reason : finding.reasons()) {
                List<String> properties = byReason.computeIfAbsent(reason, key -> new ArrayList<>());
                if (quantities > 1 && finding instanceof Finding.Quantity quantity) {
                    properties.add(quantity.property());
                }
            }
        }
        return byReason.entrySet().stream()
                .map(each -> each.getValue().isEmpty()
                        ? each.getKey()
                        : String.join(", ", each.getValue()) + ": " + each.getKey());
    }
}
