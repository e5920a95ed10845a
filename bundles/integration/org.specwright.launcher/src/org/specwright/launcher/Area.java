package org.specwright.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Folders that one process has to itself, because Equinox and the workbench cannot share theirs safely. */
final class Area {
    /** A lock lasts only while its channel is reachable. The system releases it however the process ends. */
    private static final List<FileChannel> HELD = new ArrayList<>();

    private Area() {}

    /**
     * Claims the first of {@code name}, {@code name-2}, ... that no other process holds, or a temporary folder where
     * {@code parent} cannot be written, locked or used.
     */
    static Path claim(Path parent, String name) throws IOException {
        if (!suitsEquinox(parent)) {
            return temporary(name);
        }
        try {
            for (int number = 1; ; number++) {
                Path folder = parent.resolve(number == 1 ? name : name + "-" + number);
                Files.createDirectories(folder);
                if (lock(folder.resolve("in-use"))) {
                    return folder;
                }
            }
        } catch (IOException unwritable) {
            return temporary(name);
        }
    }

    static void releaseAll() throws IOException {
        for (FileChannel lock : HELD) {
            lock.close();
        }
    }

    /** Empties a claimed folder unless it was last used for the same {@code content}. */
    static void keepOnlyFor(Path folder, String content) throws IOException {
        Path record = folder.resolve("content");
        if (!content.equals(Files.exists(record) ? Files.readString(record) : "")) {
            try (Stream<Path> entries = Files.list(folder)) {
                entries.filter(entry -> !entry.endsWith("in-use") && !entry.equals(record))
                        .forEach(Area::delete);
            }
            Files.writeString(record, content);
        }
    }

    /** Equinox puts paths into URLs without escaping them. */
    static boolean suitsEquinox(Path folder) {
        return folder.toString().chars().noneMatch(c -> c == '%' || c == '#');
    }

    private static Path temporary(String name) throws IOException {
        Path folder = Files.createTempDirectory("specwright-" + name);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        return folder;
    }

    private static boolean lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return false;
        }
        HELD.add(channel);
        return true;
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException ignored) {
            // What is left is in a cache or in the system's temporary folder.
        }
    }
}
