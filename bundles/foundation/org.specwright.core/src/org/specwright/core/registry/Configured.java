package org.specwright.core.registry;

import java.util.function.BiFunction;
import org.specwright.core.recipe.Call;

/**
 * A contribution with checked settings.
 *
 * @param call its text form, with every setting spelt out
 */
public record Configured<T>(Extension<T> extension, Call call, Record settings) {
    /** Calls the contribution with its settings; see {@link Extension#use}. */
    public <R> R use(BiFunction<T, Record, R> work) {
        return extension.use(contribution -> work.apply(contribution, settings));
    }
}
