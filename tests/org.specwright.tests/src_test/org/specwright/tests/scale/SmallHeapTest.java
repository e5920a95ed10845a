package org.specwright.tests.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.tests.Cli;

/** Commands in a Java of their own, which has 80 MiB and believes that it has sixteen processors. */
class SmallHeapTest {
    private static final int POINTS = 400;
    private static final String ADVICE = "JAVA_OPTS=-Xmx1g";

    @TempDir
    static Path folder;

    private static Process java;
    private static Path overHalf;
    private static Path quarter;

    /** Runs each line as a command, and answers with a line of its exit code and messages. */
    public static void main(String[] none) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .map(line -> Cli.run((Object[]) line.split("\t")))
                .forEach(run -> System.out.println(run.code() + " " + run.err().replace('\n', ' ')));
    }

    @BeforeAll
    static void start() throws IOException {
        java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx80m",
                        "-Xmn8m",
                        "-XX:+UseSerialGC",
                        "-XX:ActiveProcessorCount=16",
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeapTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        overHalf = table(13_500, -1);
        quarter = table(7000, -1);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        java.destroyForcibly().waitFor();
    }

    @Test
    void aTableBeyondTheHeapIsRefusedBeforeItIsRead() throws IOException {
        assertRefused("do not fit", run("inspect", table(27_000, 2000)));
    }

    @Test
    void aTableOfOverHalfTheHeapIsRead() throws IOException {
        assertDone(run("inspect", overHalf));
    }

    @Test
    void modelsThatCannotFitAreRefusedBeforeTheyAreFitted() throws IOException {
        assertRefused("Modelling 13500 spectra of 400 points needs at least", run("explore", overHalf));
        assertRefused("Modelling 13500", calibrate(overHalf, "y", "--cv", "random(folds=5)"));
        assertRefused("A support vector machine on 7000", calibrate(quarter, "product", "--method", "svm"));
        assertRefused("A support vector machine on 7000", calibrate(quarter, "product", "--method", "one-class-svm"));
        assertRefused("Searching recipes for 7000", run("auto", quarter, "--property", "y", "-o", output()));
    }

    @Test
    void aJobThatRunsOutGivesTheSameAdvice() throws IOException {
        assertRefused(
                "needs more than", run("split", overHalf, "--method", "leverage", "-o", folder.resolve("split.csv")));
        assertRefused("needs more than", calibrate(overHalf, "y", "--select", "spa", "--method", "mlr"));
    }

    @Test
    void aModelOfAQuarterOfTheHeapIsBuilt() throws IOException {
        assertDone(calibrate(quarter, "y", "--method", "pls(max=3)", "--cv", "random(folds=5)"));
    }

    @Test
    void foldsThatDoNotFitSideBySideTakeTurns() throws IOException {
        assertDone(calibrate(
                table(3000, -1), "y", "--steps", "msc", "--method", "pls(max=2)", "--cv", "random(folds=12)"));
    }

    private static Path output() {
        return folder.resolve("out.swmodel");
    }

    private static String calibrate(Path table, String property, Object... more) throws IOException {
        return run(Stream.concat(Stream.of("calibrate", table, "--property", property, "-o", output()), Stream.of(more))
                .toArray());
    }

    private static String run(Object... arguments) throws IOException {
        Files.deleteIfExists(output());
        PrintWriter commands = new PrintWriter(java.outputWriter(StandardCharsets.UTF_8), true);
        commands.println(Stream.of(arguments).map(String::valueOf).collect(Collectors.joining("\t")));
        return java.inputReader(StandardCharsets.UTF_8).readLine();
    }

    private static void assertDone(String answer) {
        assertEquals('0', answer.charAt(0), answer);
    }

    private static void assertRefused(String words, String answer) {
        assertTrue(answer.startsWith("2 ") && answer.contains(words) && answer.contains(ADVICE), answer);
        assertFalse(Files.exists(output()));
    }

    /** Simulated spectra: a slope and noise. One row may end in a word, at which reading would stop. */
    private static Path table(int rows, int faultyRow) throws IOException {
        Path file = folder.resolve(rows + ".csv");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.range(1100, 1100 + POINTS)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(",", "sample,y,product,", "\n")));
            for (int row = 0; row < rows; row++) {
                StringBuilder line = new StringBuilder("s" + row + "," + random.nextFloat() + ",wheat");
                line.append(row % 2 == 0 ? "" : " flour");
                for (int point = 0; point < POINTS; point++) {
                    line.append(',').append(100 + point + random.nextInt(50));
                }
                out.append(line).append(row == faultyRow ? "x\n" : "\n");
            }
        }
        return file;
    }
}
