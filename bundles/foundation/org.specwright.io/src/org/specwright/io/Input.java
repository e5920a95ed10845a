package org.specwright.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Something to import: a file or folder, or bytes such as pasted text. */
public sealed interface Input {

    /** What messages call it. */
    String place();

    /** Its name without folders. */
    String name();

    long size() throws IOException;

    InputStream open() throws IOException;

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
