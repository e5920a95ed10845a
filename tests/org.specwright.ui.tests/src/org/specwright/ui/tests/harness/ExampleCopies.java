package org.specwright.ui.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.specwright.example.Example;
import org.specwright.project.Project;

/** Copies of the example, which is generated once, since its models take seconds to build. */
final class ExampleCopies {
    private static final Path ORIGINAL = generate();

    private ExampleCopies() {}

    static Path into(Path folder) {
        try (Stream<Path> files = Files.walk(ORIGINAL)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(ORIGINAL.relativize(file).toString()));
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In the workspace of the tests, which each run starts anew. */
    private static Path generate() {
        try (Project example = Example.create(Platform.getLocation().toPath().resolve("original example"))) {
            return example.folder();
        }
    }
}
