package org.specwright.ui.explore.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The entries of drop-down lists. */
final class Choices {
    private Choices() {}

    /** No choice, then each of the others. */
    static <T> List<Optional<T>> withNone(List<T> choices) {
        return Stream.concat(Stream.of(Optional.<T>empty()), choices.stream().map(Optional::of))
                .toList();
    }
}
