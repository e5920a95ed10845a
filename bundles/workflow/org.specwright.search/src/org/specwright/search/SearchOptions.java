package org.specwright.search;

import java.util.Optional;
import org.specwright.core.recipe.Call;

/**
 * What the user settles about a search from nothing.
 *
 * @param splits whether to set validation rows aside, where there are enough samples and the data mark none
 * @param method the one method to use; absent for PLS and a consensus of its recipes
 */
public record SearchOptions(boolean splits, Optional<Call> method) {
    public static final SearchOptions USUAL = new SearchOptions(true, Optional.empty());

    public SearchOptions with(Call only) {
        return new SearchOptions(splits, Optional.of(only));
    }
}
