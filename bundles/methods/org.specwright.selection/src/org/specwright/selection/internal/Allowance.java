package org.specwright.selection.internal;

import org.specwright.core.spi.SelectionInput;

/** How many points a selector that rests on PLS may pass on. */
final class Allowance {
    /** Such selectors keep collinear neighbours, so a method that fits a term to each gets this many rows for one. */
    private static final int ROWS_FOR_A_POINT = 6;

    private Allowance() {}

    static int of(SelectionInput input) {
        int all = input.spectra().axis().size();
        return input.mostPoints().isPresent()
                ? Math.min(all, Math.max(1, input.mostPoints().getAsInt() / ROWS_FOR_A_POINT))
                : all;
    }
}
