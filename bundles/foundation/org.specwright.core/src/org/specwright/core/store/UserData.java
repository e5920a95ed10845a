package org.specwright.core.store;

import java.nio.file.Path;
import java.util.Optional;

/** Where this user's own settings are kept, apart from any project. */
public final class UserData {
    private UserData() {}

    /** The launcher chooses it. On a plain class path it is where the launcher would have it on Linux. */
    public static Path folder() {
        Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        return Optional.ofNullable(System.getProperty("specwright.data"))
                .map(Path::of)
                .orElseGet(() -> variable("XDG_DATA_HOME")
                        .orElse(home.resolve(".local/share"))
                        .resolve("specwright"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
