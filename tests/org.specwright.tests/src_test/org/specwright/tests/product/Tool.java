package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs a program that has to succeed, such as tar, Maven or Java. */
final class Tool {
    static final Path CHECKOUT = Path.of(System.getProperty("specwright.checkout"));

    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private Tool() {}

    /** Returns all that it printed. */
    static String run(Path folder, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // Maven sets this for itself, and a second Maven would take the checkout for its own project.
        builder.environment().remove("MAVEN_PROJECTBASEDIR");
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.onExit().join().exitValue(), output);
        return output;
    }
}
