package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The product's archive unpacked into a read-only folder, and a user with a home folder who runs it. */
record Installation(Path folder, Path home) {
    /** Only there to end a test that hangs. */
    static final long PATIENCE_SECONDS = 180;

    private static Path archive;

    /** How a run ended. */
    record Outcome(int code, String out, String err) {}

    /** A started product. Its output goes to files, which cannot fill up and block it. */
    record Run(Process process, Path out, Path err) implements AutoCloseable {
        Outcome finish() throws IOException, InterruptedException {
            try (this) {
                assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "the product did not end");
                return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
            }
        }

        @Override
        public void close() {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    static Installation in(Path parent) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("Lab tools ü"));
        Tool.run(folder, "tar", "-xzf", archive(), "--strip-components=1");
        filesIn(folder).forEach(file -> folder.resolve(file).toFile().setReadOnly());
        return new Installation(folder, Files.createDirectory(parent.resolve("Jörg's home")));
    }

    /** The same product, for a user who has never run it. */
    Installation forUser(String name) throws IOException {
        return new Installation(folder, Files.createDirectory(home.resolveSibling(name)));
    }

    static Path updateSite() {
        return products().resolveSibling("repository");
    }

    private static Path products() {
        String products = System.getProperty("specwright.products", "");
        assumeFalse(products.isEmpty(), "only Maven builds the product");
        return Path.of(products);
    }

    /** Packed as for a release, once in each process that runs tests. */
    private static synchronized Path archive() throws IOException {
        if (archive == null) {
            try (Stream<Path> found = Files.walk(products())) {
                Path script = found.filter(path -> path.endsWith("specwright") && Files.isRegularFile(path))
                        .findFirst()
                        .orElseThrow();
                Path file = products()
                        .resolveSibling("specwright-" + ProcessHandle.current().pid() + ".tar.gz");
                Tool.run(Tool.CHECKOUT, Tool.CHECKOUT.resolve("releng/archive"), script.getParent(), file);
                archive = file;
            }
        }
        return archive;
    }

    /** The standard output of a run that has to succeed. */
    String output(String... arguments) throws IOException, InterruptedException {
        Outcome outcome = run(arguments);
        assertEquals(0, outcome.code(), outcome.err());
        return outcome.out();
    }

    Path dropins() throws IOException {
        return Files.createDirectories(home.resolve(".local/share/specwright/dropins"));
    }

    /** Every file and folder with its time of change. Root can write anywhere, so permissions alone prove nothing. */
    List<String> listing() throws IOException {
        return filesIn(folder).stream()
                .map(file -> file + " " + folder.resolve(file).toFile().lastModified())
                .toList();
    }

    Outcome run(String... arguments) throws IOException, InterruptedException {
        return start(Map.of(), arguments).finish();
    }

    /** Starts in the home folder, in the C locale and with no display, unless {@code environment} says otherwise. */
    Run start(Map<String, String> environment, String... arguments) throws IOException {
        Path out = Files.createTempFile(folder.getParent(), "out", ".txt");
        Path err = Files.createTempFile(folder.getParent(), "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(folder.resolve("specwright").toString())
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.command().addAll(List.of(arguments));
        Map<String, String> variables = builder.environment();
        variables.keySet().removeIf(name -> name.matches("LANG|LC_.*|XDG_.*|.*DISPLAY|SPECWRIGHT_.*|.*JAVA_.*OPT.*"));
        variables.put("HOME", home.toString());
        // Users share it, since a first start takes seconds to fill it.
        variables.put("XDG_CACHE_HOME", folder.resolveSibling("cache").toString());
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("SPECWRIGHT_PROJECTS", home.resolve("projects").toString());
        variables.putAll(environment);
        // Nobody is there to answer a prompt.
        return new Run(builder.redirectInput(Path.of("/dev/null").toFile()).start(), out, err);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(folder::relativize).sorted().toList();
        }
    }

    /** The product's jars, without Eclipse and the window. */
    String plainClassPath() throws IOException {
        StringBuilder path = new StringBuilder();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder.resolve("plugins"), "*.jar")) {
            for (Path each : jars) {
                if (!each.getFileName().toString().matches("org\\.eclipse\\..*|org\\.specwright\\.ui.*")) {
                    path.append(each).append(File.pathSeparator);
                }
            }
        }
        return path.toString();
    }
}
