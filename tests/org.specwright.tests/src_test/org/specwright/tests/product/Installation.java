package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A read-only copy of the built product, and a user with a home folder who runs it. */
record Installation(Path folder, Path home) {
    /** Only there to end a test that hangs. */
    static final long PATIENCE_SECONDS = 180;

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
        String products = System.getProperty("specwright.products", "");
        assumeFalse(products.isEmpty(), "only Maven builds the product");
        Path built;
        try (Stream<Path> found = Files.walk(Path.of(products))) {
            built = found.filter(path -> path.endsWith("specwright") && Files.isRegularFile(path))
                    .findFirst()
                    .orElseThrow()
                    .getParent();
        }
        Path folder = parent.resolve("Lab tools ü");
        List<Path> files = filesIn(built);
        for (Path file : files) {
            Files.copy(built.resolve(file), folder.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        files.forEach(file -> folder.resolve(file).toFile().setReadOnly());
        return new Installation(folder, Files.createDirectory(parent.resolve("Jörg's home")));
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
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("SPECWRIGHT_PROJECTS", home.resolve("projects").toString());
        variables.putAll(environment);
        return new Run(builder.start(), out, err);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(folder::relativize).sorted().toList();
        }
    }
}
