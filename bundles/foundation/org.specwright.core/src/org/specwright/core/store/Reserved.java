package org.specwright.core.store;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The files that a project keeps for itself. No export or command may replace one, since its trail would not know of it. */
public final class Reserved {
    public static final String PROJECT_FILE = "project.swproject";

    /** An instrument's records lie deepest. */
    public static final int DEPTH = 3;

    private static final ThreadLocal<Boolean> BY_THE_PROJECT = ThreadLocal.withInitial(() -> false);

    private Reserved() {}

    /** Lets this thread replace them while the work runs. */
    public static void changing(Runnable work) {
        boolean before = BY_THE_PROJECT.get();
        BY_THE_PROJECT.set(true);
        try {
            work.run();
        } finally {
            BY_THE_PROJECT.set(before);
        }
    }

    /** The folder of the project that a file lies in. */
    public static Optional<Path> projectOf(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        for (int up = 0; up < DEPTH && folder != null; up++, folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(PROJECT_FILE))) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    /** Its path inside a project, with slashes on every system. */
    public static String nameIn(Path project, Path file) {
        return project.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** Whether a file is one of a project's records. A model or data set that the project does not list is the user's own. */
    public static boolean isRecord(Path project, String name) throws IOException {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.matches(".*\\.sw(model|data)")) {
            return new String(Files.readAllBytes(project.resolve(PROJECT_FILE)), StandardCharsets.UTF_8)
                    .contains('"' + lower + '"');
        }
        return lower.matches(
                "project\\.swproject|laboratory\\.swlab|.+/[^/]+\\.sw(plan|validation|transfer|check|settings)");
    }

    static void refuse(Path target) throws IOException {
        Optional<Path> project = BY_THE_PROJECT.get() ? Optional.empty() : projectOf(target);
        if (project.isPresent()) {
            String name = nameIn(project.get(), target);
            if (name.matches("(?i)journal(-[^/]*)?\\.(sqlite(-journal)?|head)") || isRecord(project.get(), name)) {
                throw new IOException("it is one of the project's own files, so name another");
            }
        }
    }
}
