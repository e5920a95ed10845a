package org.specwright.core.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.specwright.core.data.Spectra;

/**
 * All that a {@link Selector} may see. Spectra come treated, finite and not centred.
 *
 * @param groups the rows of each replicate group. Every row is in exactly one, and no inner fold may part a group.
 * @param validation present, with reference values, if the selector {@link Selector#usesValidationRows asks for it}
 * @param mostPoints how many points the regression method can take, if it has a limit
 */
public record SelectionInput(
        Spectra spectra,
        double[] reference,
        List<int[]> groups,
        Optional<Training> validation,
        OptionalInt mostPoints) {}
