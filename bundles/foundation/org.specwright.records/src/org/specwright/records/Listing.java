package org.specwright.records;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.specwright.core.store.Reserved;
import org.specwright.core.store.WholeFile;

/** The files of a folder in which others are at work. */
final class Listing {
    /** It differs once a file has been replaced. */
    record Look(long size, FileTime modified, String key) {}

    private Listing() {}

    /** By their names inside it, without locks and what is half written. */
    static SortedMap<String, Look> of(Path folder, int depth) throws IOException {
        SortedMap<String, Look> found = new TreeMap<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new Finder(folder, found));
        return found;
    }

    @NonNullByDefault({})
    private static final class Finder extends SimpleFileVisitor<Path> {
        private final Path folder;
        private final Map<String, Look> found;

        Finder(Path folder, Map<String, Look> found) {
            this.folder = folder;
            this.found = found;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = Reserved.nameIn(folder, file);
            if (attributes.isRegularFile()
                    && !name.contains(WholeFile.UNFINISHED)
                    && !name.matches("\\.([^/]*\\.)?lock")) {
                found.put(
                        name,
                        new Look(
                                attributes.size(),
                                attributes.lastModifiedTime(),
                                String.valueOf(attributes.fileKey())));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            if (failure instanceof NoSuchFileException) {
                return FileVisitResult.CONTINUE;
            }
            throw failure;
        }
    }
}
