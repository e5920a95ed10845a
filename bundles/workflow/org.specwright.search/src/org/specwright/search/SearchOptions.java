package org.specwright.search;

import java.util.Optional;
import org.specwright.calibration.profile.EachProperty;
import org.specwright.core.recipe.Call;
import org.specwright.model.plan.ClassPlans;

/**
 * What the user settles about a search from nothing.
 *
 * @param splits whether to set validation rows aside, where there are enough samples and the data mark none
 * @param refits whether the models learn from those rows too, once they are judged
 * @param combines whether to try other methods, a consensus and a blend, or only single recipes
 * @param method the one method to use; absent for PLS and those others
 */
public record SearchOptions(boolean splits, boolean refits, boolean combines, Optional<Call> method) {
    public static final SearchOptions USUAL = new SearchOptions(true, true, true, Optional.empty());

    public SearchOptions with(Call only) {
        return new SearchOptions(splits, refits, combines, Optional.of(only));
    }

    /** For one property of a profile. */
    public SearchOptions forOneOf(EachProperty all, String property) {
        return method.filter(only -> !ClassPlans.classifies(only))
                .map(only -> with(all.methodFor(property, only)))
                .orElse(this);
    }

    public SearchOptions combining(boolean other) {
        return new SearchOptions(splits, refits, other, method);
    }

    /** A blend whose members are left open is what the usual search builds. */
    boolean asksForBlend() {
        return method.equals(Optional.of(BlendMembers.METHOD));
    }

    SearchOptions withAnyMethod() {
        return new SearchOptions(splits, refits, true, Optional.empty());
    }
}
