package org.specwright.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.specwright.core.store.WholeFile;

/** A hidden folder for work that is not finished. Closing removes it. */
record Scratch(Path folder) implements AutoCloseable {
    private static final String ENDING = ".specwright" + WholeFile.UNFINISHED;
    private static final Duration FORGOTTEN = Duration.ofDays(1);

    /** It also removes those that killed programs left there long ago. */
    static Scratch beside(Path target) throws IOException {
        Path parent = Objects.requireNonNullElse(target.toAbsolutePath().getParent(), target);
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(parent, ".*" + ENDING)) {
            for (Path old : earlier) {
                if (Instant.ofEpochMilli(old.toFile().lastModified())
                        .plus(FORGOTTEN)
                        .isBefore(Instant.now())) {
                    new Scratch(old).close();
                }
            }
        }
        return new Scratch(Files.createDirectory(parent.resolve("." + UUID.randomUUID() + ENDING)));
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(file -> {
                file.setWritable(true);
                file.delete();
            });
        } catch (IOException | UncheckedIOException movedOrGone) {
            // Nothing in it is needed.
        }
    }
}
