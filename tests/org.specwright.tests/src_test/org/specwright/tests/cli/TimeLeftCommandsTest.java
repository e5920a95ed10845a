package org.specwright.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.cli.internal.Main;
import org.specwright.core.Notes;
import org.specwright.io.DataFiles;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** The clock advances whenever it is read, so small jobs seem long. */
class TimeLeftCommandsTest {
    private static final Pattern LINE =
            Pattern.compile("([A-Z][^:]*): ([0-9]+) %, about [0-9]+ (seconds|minutes|hours) left");

    @TempDir
    Path folder;

    private String data;
    private String model;

    @BeforeEach
    void writeData() {
        data = folder.resolve("mixtures.csv").toString();
        model = folder.resolve("y.swmodel").toString();
        DataFiles.write(Mixtures.of(400, 1), Path.of(data), Notes.NONE);
    }

    private static Cli run(boolean interactive, long millisecondsPerLook, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        int code = Main.run(out, err, interactive, () -> nanos.addAndGet(1_000_000 * millisecondsPerLook), arguments);
        assertEquals(0, code, err::toString);
        return new Cli(code, out.toString(), err.toString());
    }

    private static List<Integer> percentages(Cli run, String task) {
        return run.err()
                .lines()
                .map(LINE::matcher)
                .filter(line -> line.matches() && line.group(1).startsWith(task))
                .map(line -> Integer.valueOf(line.group(2)))
                .toList();
    }

    private static List<String> hints(Cli run) {
        return run.err().lines().filter(line -> line.startsWith("hint: ")).toList();
    }

    @Test
    void aRedirectedJobGivesAFewWholeLinesAndOneHintAndTheSameResult() {
        String[] command = {"calibrate", data, "--steps", "autoscale", "--method", "pls(max=3)", "-o", model};
        Cli slow = run(false, 1000, command);
        int lines = percentages(slow, "Cross-validating").size();
        assertTrue(lines >= 2 && lines <= 8, slow.err());
        assertFalse(slow.err().contains("\r"));
        assertEquals(
                List.of(
                        "hint: Cross-validation would be quicker with 10 folds in place of these 400 (--cv 'random(folds=10)')."),
                hints(slow));
        Cli quick = run(false, 1, command);
        assertEquals(quick.out(), slow.out());
        assertTrue(quick.err().lines().allMatch(line -> line.startsWith("warning: ")), quick.err());
    }

    @Test
    void aTerminalHasOneLineThatIsClearedAtTheEnd() {
        Cli run = run(
                true, 1000, "convert", data, "-o", folder.resolve("copy.jdx").toString());
        String shown = run.err().split("warning: ")[0];
        assertFalse(percentages(run, "Writing").isEmpty(), shown);
        assertFalse(shown.contains("\n"), shown);
        assertTrue(shown.endsWith(" \r"), shown);
    }

    @Test
    void theSelectionAndAllRepeatsOfTheFoldsAreOneTask() {
        Cli run = run(
                true,
                1000,
                "calibrate",
                data,
                "--select",
                "ipls(intervals=4)",
                "--cv",
                "random(folds=3,repeats=3)",
                "--no-expected-error",
                "-o",
                model);
        List<Integer> selecting = percentages(run, "Selecting");
        List<Integer> folding = percentages(run, "Cross-validating");
        assertFalse(selecting.isEmpty(), run.err());
        assertTrue(selecting.stream().allMatch(percent -> percent <= 10), selecting::toString);
        assertEquals(
                List.of(10, 20, 30, 40, 50, 60, 70, 80, 90),
                folding.stream().distinct().toList());
        assertEquals(folding.stream().sorted().toList(), folding);
        assertEquals(1, hints(run).size());
    }

    @Test
    void aSplitNamesTheOptionOfItsOwnCommand() {
        Cli split = run(
                false,
                1000,
                "split",
                data,
                "--method",
                "kennard-stone",
                "-o",
                folder.resolve("split.csv").toString());
        assertFalse(percentages(split, "Splitting").isEmpty(), split.err());
        assertEquals(List.of("hint: A random split would be much quicker (--method random)."), hints(split));
        Cli calibrate = run(false, 1000, "calibrate", data, "--split", "duplex", "--cv", "none", "-o", model);
        assertEquals(List.of("hint: A random split would be much quicker (--split random)."), hints(calibrate));
    }

    @Test
    void stepsAndPredictionsOfOneFileOrManyShowTheTimeLeft() {
        assertFalse(percentages(run(false, 1000, "explore", data, "--steps", "snv"), "Applying snv")
                .isEmpty());
        Cli.done("calibrate", data, "-o", model);
        assertFalse(percentages(run(true, 1000, "predict", model, data), "Reading mixtures.csv")
                .isEmpty());
        String[] many = Stream.concat(Stream.of("predict", model), Collections.nCopies(12, data).stream())
                .toArray(String[]::new);
        assertFalse(percentages(run(false, 1000, many), "Reading 12 files").isEmpty());
    }
}
