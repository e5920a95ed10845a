package org.specwright.core.spi;

import java.util.OptionalInt;

/**
 * How many candidates of a {@link Regressor} are compared, and whether the user has already chosen one.
 *
 * @param most the number to compare, as far as the data allow
 * @param chosen absent if the number of components is to be suggested
 */
public record Complexity(int most, OptionalInt chosen) {
    /** For a method that yields a single equation. */
    public static final Complexity SINGLE = new Complexity(1, OptionalInt.of(1));

    public Complexity {
        most = Math.max(most, chosen.orElse(1));
    }
}
