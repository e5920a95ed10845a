package org.specwright.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.store.Checksums;
import org.specwright.io.DataFiles;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** Each fault gets one message and exit code 2, and leaves the existing files as they were. */
class BadInputTest {
    @TempDir
    Path folder;

    private Path data;
    private Path model;
    private Map<Path, String> before;

    @BeforeEach
    void buildAModel() throws IOException {
        data = folder.resolve("data.csv");
        model = folder.resolve("m.swmodel");
        DataFiles.write(Mixtures.of(12, 1), data, Notes.NONE);
        Cli.done("calibrate", data, "-o", model);
        byte[] bytes = Files.readAllBytes(model);
        Files.write(folder.resolve("cut.swmodel"), Arrays.copyOf(bytes, bytes.length / 2));
        Files.writeString(
                folder.resolve("ragged.csv"),
                "sample,y,1100,1102,1104\na,1,0.1,0.2,0.3\nb,2,0.1,0.2\nc,3,0.1,0.2,0.3\n");
        Files.writeString(
                folder.resolve("text.csv"),
                "sample,y,1100,1102,1104\na,1,0.1,0.2,0.3\nb,2,0.1,oops,0.4\nc,3,0.1,0.2,0.3\n");
        Files.writeString(folder.resolve("out.csv"), "earlier results");
        Files.copy(data, Files.createDirectory(folder.resolve("scans")).resolve("first.csv"));
        before = contents();
    }

    @AfterEach
    void nothingWasTouched() throws IOException {
        assertEquals(before, contents());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "--property # fat # fat",
                "--steps # smooth # smooth",
                "--steps # savgol(size=5) # size",
                "--steps # savgol(window=x) # window",
                "--steps # savgol(window=5 # --steps",
                "--method # lasso # lasso",
                "--method # pls(components=40) # too many",
                "--method # pls(components=0) # components",
                "--cv # venetian # venetian",
                "--cv # none # components",
                "--group # lot # lot",
                "--alpha # 2 # significance",
                "--roles # outlier=13 # row 13",
                "--roles # outlier=1-10 # at least 3",
                "--warning-limits # 5..1 # above",
                "--laboratory-error # -1 # above zero",
                "--colour # red # --colour",
                "--report # no-such-folder/r.html # r.html",
                "--validation # absent.csv # absent.csv",
                "--unit # inch # inch"
            })
    void aBadOptionOfCalibrateIsNamed(String option, String value, String expected) {
        Cli.run("calibrate", data, option, value, "-o", model).assertRefused(expected);
    }

    @ParameterizedTest
    @CsvSource({"absent.csv,no such file", "ragged.csv,3", "text.csv,oops"})
    void aBadFileIsNamed(String name, String expected) {
        Cli.run("calibrate", folder.resolve(name), "-o", model).assertRefused(name, expected);
        Cli.run("convert", folder.resolve(name), "-o", folder.resolve("out.csv"))
                .assertRefused(name, expected);
    }

    @Test
    void aBadSecondFileLeavesNoPartialTable() {
        Cli.run("predict", model, data, folder.resolve("text.csv")).assertRefused("text.csv");
        Cli.run("predict", model, data, folder.resolve("text.csv"), "-o", folder.resolve("out.csv"))
                .assertRefused("text.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut.swmodel", "data.csv", "absent.swmodel"})
    void aFileThatIsNoWholeModelIsNamed(String name) {
        Cli.run("predict", folder.resolve(name), data, "-o", folder.resolve("out.csv"))
                .assertRefused(name);
    }

    @Test
    void anOutputNeverReplacesAnInput() {
        Cli.run("calibrate", data, "-o", data).assertRefused("overwritten");
        Cli.run("predict", model, data, "-o", data).assertRefused("overwritten");
        Cli.run("calibrate", data, "-o", model, "--report", model).assertRefused("two outputs");
    }

    @Test
    void anOutputNeverReplacesAFileOfAnInputFolder() {
        Cli.run("convert", folder.resolve("scans"), "-o", folder.resolve("scans/first.csv"))
                .assertRefused("overwritten");
    }

    @Test
    void aModelOrReportNeverReplacesAnotherKindOfFile() {
        Cli.run("calibrate", data, "-o", folder.resolve("out.csv")).assertRefused("out.csv", ".swmodel");
        Cli.run("explore", data, "--report", folder.resolve("out.csv")).assertRefused("out.csv", ".html");
        Cli.run("explore", data, "--report", model).assertRefused("m.swmodel", ".html");
    }

    @Test
    void anOutputIsCheckedBeforeTheWork() {
        Cli.run("auto", folder.resolve("ragged.csv"), "-o", folder.resolve("absent/m.swmodel"))
                .assertRefused("Cannot write");
        Cli.run("scan", "--device", "simulator(fault=no-answer)", "--raw", "-o", folder.resolve("scan.txt"))
                .assertRefused("scan.txt", ".csv");
    }

    @Test
    void aMistakeInTheCommandItselfIsExplained() {
        Cli.run("calibrate", data, "--propery", "y", "-o", model)
                .assertRefused("no option --propery", "Did you mean --property");
        Cli.run("calibrate", data, data, "-o", model).assertRefused("one too many", "convert");
        Cli.run("calibrate").assertRefused("needs --output MODEL and FILE.");
        Cli.run("calibrate", data, "-o").assertRefused("Missing required parameter for option '--output'");
        Cli.run("routine", "wach").assertRefused("\"wach\" is no command", "watch");
        Cli.run("scan", "--channel", "A").assertRefused("'A' is not a whole number");
        Cli.run("calibrat", data).assertRefused("calibrat", "calibrate");
        Cli.run("calibrate", data).assertRefused("--output");
        Cli.run("correct", model, data, "--method", "bias", "-o", model).assertRefused("20 samples");
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder).filter(Files::isRegularFile)) {
            for (Path file : files.toList()) {
                contents.put(file, Checksums.of(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
