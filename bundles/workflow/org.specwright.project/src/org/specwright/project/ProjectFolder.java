package org.specwright.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;
import org.specwright.records.Head;
import org.specwright.records.Journal;

/** The file-system chores of a project. */
final class ProjectFolder {
    /** What a creation that was cut short can have left. */
    private static final Set<String> LEFTOVERS =
            Set.of(ProjectLock.FILE, Journal.FILE, Journal.FILE + "-journal", Head.FILE);

    private ProjectFolder() {}

    static Path createEmpty(Path folder) {
        if (Files.isRegularFile(folder)) {
            throw new InputException(folder + " is a file. Choose a new or an empty folder for the project.");
        }
        create(folder);
        if (files(folder).stream()
                .map(file -> file.getFileName().toString())
                .anyMatch(name -> !LEFTOVERS.contains(name) && !name.startsWith("."))) {
            throw new InputException(folder + (Project.exists(folder) ? " already holds a project" : " is not empty")
                    + ". Choose a new or an empty folder for the project.");
        }
        return real(folder);
    }

    /** Takes the project file for its folder. */
    static Path existing(Path given) {
        Path folder = given.endsWith(Index.FILE) ? given.toAbsolutePath().getParent() : given;
        if (!Project.exists(folder)) {
            throw new InputException(
                    folder + (Files.exists(folder) ? " is not a Specwright project" : " does not exist")
                            + ". Choose a folder that holds the file " + Index.FILE + ".");
        }
        return real(folder);
    }

    static void create(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw failure("create", folder, e);
        }
    }

    static void delete(Path file) {
        try {
            // Windows deletes no read-only file.
            file.toFile().setWritable(true);
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw failure("delete", file, e);
        }
    }

    /** Removes the half-written files of a program that was killed. Only the holder of the lock may. */
    static void sweep(Path folder) {
        Stream.concat(Stream.of(folder), Arrays.stream(Kind.values()).map(kind -> folder.resolve(kind.folder())))
                .filter(Files::isDirectory)
                .flatMap(part -> files(part).stream())
                .filter(file -> file.getFileName().toString().endsWith(WholeFile.UNFINISHED))
                .filter(Files::isRegularFile)
                .forEach(ProjectFolder::delete);
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException e) {
            throw failure("read", folder, e);
        }
    }

    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            throw failure("read", folder, e);
        }
    }

    private static InputException failure(String verb, Path path, IOException cause) {
        return new InputException("Cannot " + verb + " " + path + ": " + WholeFile.reason(cause) + ".", cause);
    }
}
