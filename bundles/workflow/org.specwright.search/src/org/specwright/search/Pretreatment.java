package org.specwright.search;

import java.util.List;
import org.specwright.core.recipe.Call;
import org.specwright.core.treatment.Treatment;

/**
 * A combination of {@link Variants}.
 *
 * @param chain the steps before the ranges are cut out
 * @param scaling the step after that, if any
 */
record Pretreatment(List<Call> chain, List<Call> scaling) {
    static Pretreatment unscaled(List<Call> chain) {
        return new Pretreatment(chain, List.of());
    }

    Pretreatment scaledBy(Call step) {
        return new Pretreatment(chain, List.of(step));
    }

    /** Then its spectra are the same in every fold, and it is quick to cross-validate. */
    boolean learnsNothing() {
        return scaling.isEmpty() && Treatment.firstRefitted(chain) == chain.size();
    }

    int size() {
        return chain.size() + scaling.size();
    }
}
