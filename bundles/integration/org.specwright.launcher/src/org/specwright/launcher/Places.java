package org.specwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * The user's folders. The shell script chooses the cache and whether to open the window itself, because it needs both
 * before Java starts. For the Windows script and the jpackage image they are chosen here.
 */
record Places(Path installation) {
    private static final String CACHE = "specwright.cache";

    Path dropins() {
        return data().resolve("dropins");
    }

    Path bundleList() {
        return installation.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    }

    /** Each build has a cache of its own. */
    Path cache() throws IOException {
        if (isScripted()) {
            return Path.of(System.getProperty(CACHE));
        }

        int build =
                Objects.hash(installation.toString(), Files.readString(bundleList()), System.getProperty("java.home"));
        return caches().resolve("builds").resolve(Integer.toUnsignedString(build));
    }

    /** Where the window keeps its layout and log; empty if the arguments are a command. */
    Optional<Path> windowState(String[] arguments) {
        if (isScripted()) {
            return Optional.ofNullable(System.getProperty("specwright.state")).map(Path::of);
        }
        boolean window =
                arguments.length == 0 || arguments.length == 1 && new File(arguments[0], "project.swproject").isFile();
        return window ? Optional.of(data()) : Optional.empty();
    }

    private static boolean isScripted() {
        return System.getProperty(CACHE) != null;
    }

    /** On Windows too, the folder of an earlier release stays in use, with its plug-ins and its instruments' records. */
    static Path data() {
        Path usual = below("XDG_DATA_HOME", ".local/share");
        return Files.exists(usual) || variable("XDG_DATA_HOME").isPresent()
                ? usual
                : ofWindows("APPDATA").orElse(usual);
    }

    static Path caches() {
        return ofWindows("LOCALAPPDATA")
                .map(local -> local.resolve("cache"))
                .orElseGet(() -> below("XDG_CACHE_HOME", ".cache"));
    }

    private static Optional<Path> ofWindows(String name) {
        return variable(name).filter(any -> File.separatorChar == '\\').map(folder -> folder.resolve("Specwright"));
    }

    private static Path below(String variable, String usual) {
        Path home = Path.of(System.getProperty("user.home"));
        return variable(variable)
                .orElse(home.resolve(usual))
                .resolve("specwright")
                .toAbsolutePath();
    }

    static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
