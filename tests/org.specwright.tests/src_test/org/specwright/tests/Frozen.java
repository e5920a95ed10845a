package org.specwright.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that an earlier release wrote, kept beside the tests that open them. */
public final class Frozen {
    private Frozen() {}

    public static Path copy(Class<?> test, String name, Path folder) throws IOException {
        Path file = folder.resolve(name);
        try (InputStream in = test.getResourceAsStream(name)) {
            Files.copy(in, file);
        }
        return file;
    }
}
