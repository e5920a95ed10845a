package org.specwright.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.model.ModelFile;
import org.specwright.standardisation.SampleChoice;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class TransferCommandTest {

    @TempDir
    Path folder;

    private Path model;
    private Path first;
    private Path second;
    private Path moved;

    @BeforeEach
    void calibrate() {
        first = write("first.csv", Mixtures.of(30, 1));
        second = write("second.csv", TwoInstruments.second(10, 1));
        model = folder.resolve("first.swmodel");
        moved = folder.resolve("second.swmodel");
        Cli.done("calibrate", first, "--property", "y", "-o", model);
    }

    @Test
    void autoRanksTheMethodsAndItsCommandBuildsTheSameModelAgain() throws IOException {
        Path report = folder.resolve("report.html");
        Cli run = transfer(second, "auto", "--calibration", first, "--json", "--report", report);
        assertTrue(run.json().path("helps").asBoolean(), run.err());
        assertTrue(run.json().path("ranking").findValuesAsText("transfer").containsAll(List.of("none", "global")));
        assertTrue(Files.readString(report).contains("Error by number of samples"));
        String before = Cli.done("predict", moved, second).out();
        String command = RebuildCommand.of(ModelFile.read(moved), moved.toString());
        Files.delete(moved);
        for (String line : command.split(" && ")) {
            Cli.done(Pattern.compile("'([^']*)'|\\S+")
                    .matcher(line)
                    .results()
                    .skip(1)
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .toArray());
        }
        assertEquals(before, Cli.done("predict", moved, second).out());
        assertTrue(Cli.done("validate", moved, second).err().contains("The transfer was fitted to samples named"));
    }

    @Test
    void aNoteSaysWhenTheSecondInstrumentIsResampled() throws IOException {
        Path report = folder.resolve("report.html");
        String note = "were resampled onto the model's axis";

        String said = transfer(second, "pds", "--report", report).err();

        assertTrue(
                said.lines().anyMatch(line -> line.matches(".*1091 to 1229 nm.*" + note + ".*1100 to 1218 nm.*")),
                said);
        assertTrue(Files.readString(report).contains("were resampled onto"));
        Path alike = write("alike.csv", TwoInstruments.second(Axis.even(AxisUnit.NANOMETRE, 1100, 2, 60), 10, 1));
        Cli unmoved = transfer(alike, "pds");
        assertEquals(0, unmoved.code());
        assertFalse(unmoved.err().contains(note), unmoved.err());
    }

    @Test
    void usingSomeSamplesEqualsHavingMeasuredOnlyThose() {
        assertEquals(
                0,
                transfer(
                                write("five.csv", TwoInstruments.second(10, 1).select(new int[] {0, 2, 4, 6, 9})),
                                "pds(window=3)")
                        .code());
        double[] expected = Cli.done("predict", moved, second).numbers("predicted");
        Cli run = transfer(
                second,
                "pds(window=3)",
                "--json",
                "--use",
                "s1",
                "--use",
                "s3",
                "--use",
                "s5",
                "--use",
                "s7",
                "--use",
                "s10");
        assertEquals(5, run.number("transferSamples"));
        assertArrayEquals(expected, Cli.done("predict", moved, second).numbers("predicted"));
        assertTrue(RebuildCommand.of(ModelFile.read(moved)).contains("--use s7 --use s10"));
        transfer(second, "pds", "--use", "s1", "--use", "s2", "--use", "s20")
                .assertRefused("no usable spectrum of s20");
    }

    @Test
    void theSuggestedSamplesCanBeTheOnlyOnesUsed() {
        List<String> suggested = Cli.done("transfer", model, "--primary", first, "--suggest", 6)
                .out()
                .lines()
                .map(String::strip)
                .toList();
        assertEquals(
                6,
                transfer(write("all.csv", TwoInstruments.second(30, 1)), "pds", "--json", "--use-suggested", 6)
                        .number("transferSamples"));
        assertTrue(RebuildCommand.of(ModelFile.read(moved))
                .contains("--use " + String.join(" --use ", suggested) + " --method"));
    }

    @Test
    void threePairsGiveAModelAndAWarning() {
        Cli run = transfer(
                write("three.csv", TwoInstruments.second(3, 1)),
                "auto",
                "--calibration",
                first,
                "--report",
                folder.resolve("report.html"));
        assertEquals(0, run.code(), run.err());
        assertTrue(run.err().contains("With only 3 transfer samples"));
    }

    @Test
    void samplesAreSuggestedByEachRule() {
        for (String rule : SampleChoice.RULES) {
            assertEquals(
                    7,
                    Cli.done("transfer", model, "--primary", first, "--suggest", 7, "--by", rule)
                            .out()
                            .lines()
                            .distinct()
                            .count());
        }
        Cli.run("transfer", model, "--primary", first, "--suggest", 31).assertRefused("offers 30");
    }

    @Test
    void anUnmatchedNameIsReportedAndTheOthersAreUsed() {
        List<String> names = Mixtures.of(10, 1).spectra().names();
        Cli run = transfer(
                write(
                        "one.csv",
                        TwoInstruments.renamed(
                                TwoInstruments.second(10, 1), row -> row == 4 ? "stray" : names.get(row))),
                "pds",
                "--json");
        assertEquals(9, run.number("transferSamples"));
        assertTrue(run.err().contains("stray"));
    }

    @Test
    void faultsOfTheInputAreNamedAndNothingIsWritten() {
        DataSet good = TwoInstruments.second(10, 1);
        List<String> names = good.spectra().names();
        transfer(write("other.csv", TwoInstruments.renamed(good, row -> "x" + row)), "pds")
                .assertRefused("no sample name matches", "other.csv", "x0");
        transfer(write("twice.csv", TwoInstruments.renamed(good, row -> names.get(Math.max(row, 1)))), "ds")
                .assertRefused("twice.csv", "duplicate", names.get(1));
        transfer(write("two.csv", TwoInstruments.first(good, 2)), "auto")
                .assertRefused("Too few samples", "at least 3");
        transfer(write("far.csv", TwoInstruments.second(Axis.even(AxisUnit.NANOMETRE, 1400, 2, 40), 10, 1)), "ds")
                .assertRefused("far.csv", "do not overlap", "1400 to 1478 nm", "1100 to 1218 nm");
        transfer(second, "osc").assertRefused("OSC", "--calibration");
        transfer(second, "pds | ds").assertRefused("--method", "Only a correction");
        transfer(second, "pds", "--report", model).assertRefused("would be overwritten");
        assertFalse(Files.exists(moved));
    }

    @Test
    void aTransferredModelIsNotTransferredAgain() {
        assertTrue(transfer(second, "pds").out().contains("no transfer"));
        model = moved;
        transfer(second, "pds").assertRefused("already transferred");
    }

    private Cli transfer(Path secondary, String method, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "transfer",
                                model,
                                "--primary",
                                first,
                                "--secondary",
                                secondary,
                                "--method",
                                method,
                                "-o",
                                moved),
                        Stream.of(more))
                .toArray());
    }

    private Path write(String name, DataSet data) {
        Path file = folder.resolve(name);
        DataFiles.write(data, file, Notes.NONE);
        return file;
    }
}
