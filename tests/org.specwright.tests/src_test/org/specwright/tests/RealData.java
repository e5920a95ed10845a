package org.specwright.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;

/** Files that are not in the repository. A test that asks for one is skipped when SPECWRIGHT_DATA is not set. */
public final class RealData {
    private RealData() {}

    /** A file or folder under SPECWRIGHT_DATA, such as {@code sets/tablets/instrument1.csv}. */
    public static Path file(String name) {
        return existing(folder().resolve(name));
    }

    /** A file in the {@code reference} folder beside SPECWRIGHT_DATA, such as {@code values.json}. */
    public static Path reference(String name) {
        return existing(folder().resolveSibling("reference").resolve(name));
    }

    /** The folder {@code released} beside SPECWRIGHT_DATA, with an archive of what each release made. */
    public static Path released() {
        return existing(folder().resolveSibling("released"));
    }

    private static Path folder() {
        String folder = System.getenv().getOrDefault("SPECWRIGHT_DATA", "");
        assumeFalse(folder.isEmpty(), "SPECWRIGHT_DATA is not set");
        return Path.of(folder).toAbsolutePath().normalize();
    }

    /** Fails and does not skip, so that a mistyped name cannot hide a test. */
    private static Path existing(Path path) {
        assertTrue(Files.exists(path), () -> path + " does not exist");
        return path;
    }
}
