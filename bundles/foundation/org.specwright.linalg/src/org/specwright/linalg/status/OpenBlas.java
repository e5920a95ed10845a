package org.specwright.linalg.status;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** The native library for large matrices. */
public final class OpenBlas {
    private static final AtomicReference<Optional<String>> WARNING = new AtomicReference<>(Optional.empty());

    private OpenBlas() {}

    /** Given once, after a calculation has needed the library and could not load it. */
    public static Optional<String> warning() {
        return WARNING.getAndSet(Optional.empty());
    }

    public static void failedToLoad(Throwable cause) {
        WARNING.set(Optional.of(
                "OpenBLAS could not be loaded, so large calculations take several times as long. The results are the same. The cause is: "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")));
    }
}
