package org.specwright.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.specwright.io.spi.ZipArchive;

/** Something to import: a file or folder, or bytes such as pasted text. */
public sealed interface Input {

    /** What messages call it. */
    String place();

    /** Its name without folders. */
    String name();

    long size() throws IOException;

    InputStream open() throws IOException;

    /** Another file in the same folder. */
    default Optional<Input> beside(String otherName) {
        return Optional.empty();
    }

    static Input of(Path path) {
        return new OnDisk(path);
    }

    static Input of(String name, byte[] bytes) {
        return new InMemory(name, bytes);
    }

    static Input of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A file's name without its extension. */
    static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** A file or a folder. */
    record OnDisk(Path path) implements Input {
        @Override
        public String place() {
            return path.toString();
        }

        @Override
        public String name() {
            return String.valueOf(path.toAbsolutePath().normalize().getFileName());
        }

        @Override
        public long size() throws IOException {
            return Files.size(path);
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }

        @Override
        public Optional<Input> beside(String otherName) {
            return Optional.of(path.resolveSibling(otherName))
                    .filter(Files::isRegularFile)
                    .map(Input::of);
        }
    }

    /** A file at a path within an archive, which messages call {@code archivePlace}. */
    record Packed(String archivePlace, ZipArchive archive, String path) implements Input {
        @Override
        public String place() {
            return archivePlace + "/" + path;
        }

        @Override
        public String name() {
            return path.substring(path.lastIndexOf('/') + 1);
        }

        @Override
        public long size() {
            return archive.size(path);
        }

        @Override
        public InputStream open() throws IOException {
            return archive.open(path);
        }

        @Override
        public Optional<Input> beside(String otherName) {
            String other = path.substring(0, path.lastIndexOf('/') + 1) + otherName;
            return archive.has(other) ? Optional.of(new Packed(archivePlace, archive, other)) : Optional.empty();
        }
    }

    /** Bytes that nobody changes afterwards. */
    record InMemory(String name, byte[] bytes) implements Input {
        @Override
        public String place() {
            return name;
        }

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }
    }
}
