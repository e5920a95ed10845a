package org.specwright.model.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/**
 * The answer for one spectrum.
 *
 * @param product empty unless it is identified
 * @param probabilities for each product; 0 for one that passed the threshold and then failed its qualification
 * @param reason why it is not accepted; else empty
 */
public record Decision(Status status, String product, double[] probabilities, String reason) {
    /** A product counts if its probability is above the threshold and its own model accepts the spectrum. */
    public static Decision identify(Evidence evidence, List<String> products, double threshold) {
        double[] probabilities = evidence.probabilities().clone();
        if (!evidence.fault().isEmpty()) {
            return new Decision(Status.NOT_IDENTIFIED, "", probabilities, evidence.fault());
        }
        List<Integer> left = new ArrayList<>();
        StringJoiner failures = new StringJoiner(" ");
        for (int k = 0; k < probabilities.length; k++) {
            if (probabilities[k] > threshold && evidence.qualifies(k)) {
                left.add(k);
            } else if (probabilities[k] > threshold) {
                failures.add("It fails the qualification of " + products.get(k) + ", at " + timesTheLimit(evidence, k)
                        + ".");
                probabilities[k] = 0;
            }
        }
        if (left.size() == 1) {
            return new Decision(Status.IDENTIFIED, products.get(left.get(0)), probabilities, "");
        }
        IntFunction<String> named = k -> products.get(k) + " (" + percent(probabilities[k]) + ")";
        if (left.size() > 1) {
            return new Decision(
                    Status.AMBIGUOUS,
                    "",
                    probabilities,
                    "Several products pass: "
                            + Words.list(left.stream().map(named::apply).toList()) + ".");
        }
        return new Decision(
                Status.NOT_IDENTIFIED,
                "",
                probabilities,
                failures.length() > 0
                        ? failures.toString()
                        : "No product is above " + percent(threshold) + "; the likeliest is "
                                + named.apply(evidence.likeliest()) + ".");
    }

    public static Decision qualify(Evidence evidence) {
        if (evidence.qualifies(0)) {
            return new Decision(Status.PASSED, "", new double[0], "");
        }
        return new Decision(
                Status.FAILED,
                "",
                new double[0],
                evidence.fault().isEmpty()
                        ? "It is unlike the good samples, at " + timesTheLimit(evidence, 0) + "."
                        : evidence.fault());
    }

    /** A share from 0 to 1, such as "84.0 %". Only all is 100 and only none is 0. */
    public static String percent(double share) {
        double shown = share > 0 && share < 1 ? Math.max(0.001, Math.min(0.999, share)) : share;
        return Double.isNaN(share) ? "–" : String.format(Locale.ROOT, "%.1f %%", 100 * shown);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Decision that
                && status == that.status
                && product.equals(that.product)
                && Arrays.equals(probabilities, that.probabilities)
                && reason.equals(that.reason);
    }

    @Override
    public int hashCode() {
        return Objects.hash(status, product, Arrays.hashCode(probabilities), reason);
    }

    /** The product, or else the status. */
    public String answer() {
        return product.isEmpty() ? status.label() : product;
    }

    private static String timesTheLimit(Evidence evidence, int product) {
        return Numbers.rounded(evidence.distances()[product], 3) + " times the limit of distance";
    }
}
