package org.specwright.tests.routine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Checksums;
import org.specwright.core.text.Numbers;
import org.specwright.io.DataFiles;
import org.specwright.model.ModelFile;
import org.specwright.routine.Estimate;
import org.specwright.routine.ResultLog;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class RoutineCommandTest extends AtWork {
    private static final String AWKWARD = "=B'; DROP TABLE results; $(touch made) & \"x\" *";

    @Test
    void resultsAreThoseOfPredictAndCarryTheModelsChecksum() throws IOException {
        Cli watched = watch();
        assertEquals(1, watched.code());
        Path file = folder.resolve("published/assay-v1.swmodel");
        Cli predicted = Cli.done("predict", file, inbox().resolve("day.csv"));
        for (String column : List.of("predicted", "lower", "upper")) {
            List<String> all = predicted.column(column);
            assertEquals(
                    List.of(all.get(0), "", all.get(2)), watched.column(column), "a foreign spectrum has no result");
        }
        assertEquals(
                "t2 q nnd action-high range-high foreign",
                predicted.column("flags").get(1));
        assertEquals(List.of("", "t2 q nnd foreign", ""), watched.column("flags"));
        assertEquals(List.of("good", "failed", "good"), watched.column("verdict"));
        assertFalse(watched.out().contains("1995"), watched.out());
        assertTrue(watched.err().contains("Assay v1: The model was published without a validation"), watched.err());
        assertTrue(watched.out().contains(",1," + Checksums.of(Files.readAllBytes(file)) + ","));
        assertEquals(watched.out(), Cli.done("routine", "results", folder).out());
        assertEquals("", watch().out());
    }

    @Test
    void resultsAreFiltered() throws IOException {
        watch();
        assertEquals(
                List.of("2"),
                Cli.done("routine", "results", folder, "--verdict", "failed").column("measurement"));
        assertEquals(
                List.of("3"),
                Cli.done("routine", "results", folder, "--sample", "müller").column("measurement"));
        LocalDate day = LocalDate.ofInstant(log.linesOf(1).get(0).sample().time(), ZoneId.systemDefault());
        assertEquals(
                "1",
                Cli.done("routine", "results", folder, "--from", day, "--to", day)
                        .column("measurement")
                        .get(0));
        assertEquals(
                List.of(),
                Cli.done("routine", "results", folder, "--to", day.minusDays(1)).column("measurement"));
        assertTrue(Cli.done("routine", "results", folder, "--model", "Assay")
                .err()
                .contains("There are results of: Assay v1."));
        assertEquals(
                "",
                Cli.done("routine", "results", folder, "--model", "assay v1").err());
        Cli.run("routine", "results", folder, "--from", "31.3.").assertRefused("is not a day");
        Cli.run("routine", "results", folder, "-o", folder.resolve("results.sqlite"))
                .assertRefused("must end in .csv");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramGetsTheSamplesNameAsOneArgumentAndItsFailureIsAWarning() throws IOException {
        Path program = Files.writeString(
                home.resolve("tell me.sh"), "#!/bin/sh\nprintf '%s\\n' \"$@\" >> \"$0.out\"\nexit 4\n");
        Cli.run("routine", "watch", folder, inbox(), "--model", "Assay v1", "--once", "--run", program)
                .assertRefused("not a program");
        assertTrue(program.toFile().setExecutable(true));
        Cli watched = watch("--run", program);
        assertEquals(
                List.of("2", "failed", AWKWARD, log.linesOf(2).get(0).outcome().headline()),
                Files.readAllLines(home.resolve("tell me.sh.out")));
        assertTrue(watched.err().contains("exit code 4"));
        assertEquals(List.of("A", AWKWARD, "MÜLLER"), recordedNames());
        assertTrue(watched.out().contains("\"'=B"), "a spreadsheet takes it as text");
    }

    @Test
    void anAlertKeepsTheNextRunFromStarting() throws IOException {
        watch("--alert");
        watch().assertRefused("Acknowledge it first", "routine acknowledge", folder.toString());
        assertTrue(Cli.done("routine", "acknowledge", folder).out().contains("far beyond the model's limits"));
        assertEquals(0, watch().code());
    }

    @Test
    void referenceValuesKeepTheirHistoryAndGoBackWithTheirSamples() throws IOException {
        watch();
        Cli.run("routine", "chart", folder).assertRefused("has a reference value");
        Cli.run("routine", "reference", folder, 1, "y=1", "fat=2").assertRefused("only for y");
        Cli.run("routine", "reference", folder, 1, "y=1 %").assertRefused("not a number");
        Cli.run("routine", "reference", folder, 9, "y=1").assertRefused("no measurement 9");
        Cli.done("routine", "reference", folder, 1, "y=7");
        Cli.done("routine", "reference", folder, 1, "Y=40,5");
        Cli.done("routine", "reference", folder, 3, "y=2");
        Cli.done("routine", "reference", folder, 3, "y=");
        assertEquals(
                List.of(Double.NaN, 2.0, 40.5, 7.0),
                log.referenceHistory().stream().map(ResultLog.Entry::value).toList());
        Cli.run("routine", "chart", folder, "--property", "z").assertRefused("the charts are: y, Assay v1.");
        Cli chart = Cli.run("routine", "chart", folder, "-o", home.resolve("chart.svg"));
        assertEquals(1, chart.code());
        assertTrue(
                chart.out()
                        .contains("1 residual, bias "
                                + Numbers.figure(
                                        40.5 - log.linesOf(1).get(0).outcome().number(Estimate::predicted))),
                chart.out());
        assertTrue(Files.readString(home.resolve("chart.svg")).contains("action"));

        Path file = Path.of(Cli.done("routine", "send", folder, "--referenced", "--with", "Mixtures", "--name", "More")
                .out()
                .strip());
        DataSet more = DataFiles.read(file, Notes.NONE);
        assertEquals(
                List.of(31, "A", "40.5"),
                List.of(
                        more.count(),
                        more.spectra().names().get(30),
                        more.column("y").cells().get(30)));
        assertArrayEquals(
                Mixtures.of(3, 2).spectra().values().row(0),
                more.spectra().values().row(30));
        Cli.run("routine", "send", folder, 1, "--with", "More").assertRefused("already");
        assertTrue(Cli.done("routine", "send", folder, 1, 3, "--with", "More")
                .err()
                .contains("Left out 1 measurement"));
    }

    @Test
    void onlyAPublishedModelAndAProductThatItKnowsAreTaken() throws IOException {
        Cli.run("routine", "watch", folder, inbox(), "--model", "Assay").assertRefused("Published are: Assay v1");
        watch("--expect", "Wheat").assertRefused("None of the models can identify");
        Cli.run(
                        "routine",
                        "measure",
                        "--project",
                        folder,
                        "--device",
                        "simulator",
                        "--model",
                        "Assay v1",
                        "--sample",
                        "S")
                .assertRefused("instrument qualify");
        assertEquals(List.of(), recordedNames());
    }

    @Test
    void aModelFileCanBePublishedAndUsedBesideAnother() throws IOException {
        ModelFile.write(model, home.resolve("bought.swmodel"));
        Cli.done("project", "publish", folder, home.resolve("bought.swmodel"));
        assertEquals(
                List.of("Assay v1", "bought"),
                watch("--model", "bought").column("model").subList(0, 2));
    }

    private Cli watch(Object... options) throws IOException {
        DataFiles.write(withViolation("A", AWKWARD, "MÜLLER"), inbox().resolve("day.csv"), Notes.NONE);
        return Cli.run(Stream.concat(
                        Stream.of("routine", "watch", folder, inbox(), "--model", "assay v1", "--once", "--rest", "0"),
                        Arrays.stream(options))
                .toArray());
    }
}
