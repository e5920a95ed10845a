package org.specwright.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class CommandsTest {
    @TempDir
    Path folder;

    private Path data;
    private Path fresh;
    private Path model;

    @BeforeEach
    void writeData() {
        data = write("data.csv", Mixtures.of(60, 1));
        fresh = write("fresh.csv", Mixtures.of(30, 2));
        model = folder.resolve("m.swmodel");
    }

    @Test
    void predictionsComeInTheAgreedColumnsAndNearTheTruth() throws IOException {
        Cli.done("calibrate", data, "-o", model, "--action-limits", "..15");

        Cli run = Cli.done("predict", model, fresh);
        Cli.done("predict", model, fresh, "-o", folder.resolve("out.csv"));

        assertEquals(
                "sample,predicted,lower,upper,t2,q,nnd,flags",
                run.out().lines().findFirst().orElseThrow());
        assertArrayEquals(Mixtures.of(30, 2).column("y").numbers(), run.numbers("predicted"), 0.4);
        for (int row = 0; row < 30; row++) {
            assertEquals(
                    run.numbers("predicted")[row] > 15,
                    run.column("flags").get(row).contains("action-high"));
        }
        assertEquals(run.out(), Files.readString(folder.resolve("out.csv")));
    }

    @Test
    void theRebuildCommandSurvivesAShellAndGivesTheSamePredictions() throws Exception {
        String property = "-it's $(y); \"wet\" µ";
        DataSet mixtures = Mixtures.of(60, 1);
        Path odd = write(
                "a b's $HOME.csv",
                new DataSet(
                        mixtures.spectra(),
                        List.of(new Column(property, mixtures.column("y").cells()))));
        Cli.done(
                "calibrate",
                odd,
                "--steps",
                "savgol(window=7,derivative=1) | range(keep=1100..1150;1170..1200)",
                "--split",
                "duplex(validation=0.25)",
                "--roles",
                "outlier=4",
                "--cv",
                "random(folds=4,seed=9)",
                "--alpha",
                "0.01",
                "--warning-limits=-1..16",
                "--laboratory-error",
                "0,1",
                "-o",
                model);
        String original = Cli.done("predict", model, fresh).out();
        String command = Cli.done("inspect", model, "--json")
                .json()
                .at("/files/0/command")
                .asText();
        Files.delete(model);

        Path script = Files.writeString(
                folder.resolve("rebuild.sh"), "specwright() { printf '%s\\n' \"$@\"; }\n" + command + "\n");
        String words = new String(
                new ProcessBuilder("sh", script.toString())
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
        Cli.done(words.lines().toArray());

        assertEquals(original, Cli.done("predict", model, fresh).out());
    }

    @Test
    void splitWritesASetColumnThatCalibrateFollows() {
        Path split = folder.resolve("split.csv");

        Cli.done("split", data, "--steps", "snv", "--method", "kennard-stone(calibration=40)", "-o", split);
        Cli run = Cli.done("calibrate", split, "-o", model, "--json");

        assertEquals(
                Mixtures.of(60, 1).spectra(), DataFiles.read(split, Notes.NONE).spectra());
        assertEquals(40, run.number("calibrationSamples"));
        assertEquals(20, run.number("samples"));
    }

    @Test
    void rowsOfASetThatIsNoRoleAreLeftOutWithAWarning() {
        List<String> sets = IntStream.range(0, 60)
                .mapToObj(row -> row < 8 ? "extrapolation" : "calibration")
                .toList();

        Cli run = Cli.done(
                "calibrate",
                write("sets.csv", Mixtures.of(60, 1).with(new Column("set", sets))),
                "-o",
                model,
                "--json");

        assertEquals(52, run.number("calibrationSamples"));
        assertTrue(run.err().contains("8 rows") && run.err().contains("extrapolation"), run.err());
    }

    @Test
    void correctShiftsEveryPredictionByTheBias() {
        Path shifted = write("shifted.csv", Mixtures.withReference(Mixtures.of(30, 2), value -> value + 3));
        Path corrected = folder.resolve("corrected.swmodel");
        Cli.done("calibrate", data, "-o", model);

        Cli.done("correct", model, shifted, "--method", "bias", "-o", corrected);

        assertEquals(3, Cli.done("validate", model, shifted, "--json").number("bias"), 0.1);
        assertEquals(0, Cli.done("validate", corrected, shifted, "--json").number("bias"), 1e-12);
        assertEquals(
                corrected.toString(),
                Cli.done("compare", model, corrected, shifted, "--json")
                        .json()
                        .get("best")
                        .asText());
    }

    @Test
    void convertTreatsAndAveragesSpectra() throws IOException {
        Path table =
                Files.writeString(folder.resolve("scans.csv"), "sample,1100,1102,1104\na,1,2,3\na,3,6,9\nb,5,3,1\n");
        Path out = folder.resolve("out.csv");

        Cli.done("convert", table, "--average", "sample", "--steps", "snv", "-o", out);

        assertArrayEquals(
                new double[] {-1, 0, 1, 1, 0, -1},
                DataFiles.read(out, Notes.NONE).spectra().values().backingArray(),
                1e-15);
    }

    @Test
    void everyReportIsWritten() throws IOException {
        Path report = folder.resolve("r.html");
        for (List<Object> command : List.of(
                List.<Object>of("calibrate", data, "--validation", fresh, "-o", model),
                        List.<Object>of("validate", model, fresh),
                List.<Object>of("compare", model, model, fresh), List.<Object>of("explore", data))) {
            Cli.done(Stream.concat(command.stream(), Stream.of("--report", report))
                    .toArray());

            assertTrue(Files.readString(report).contains("<svg"), command::toString);
            Files.delete(report);
        }
    }

    @Test
    void inspectAndPluginsDescribeWhatIsThere() {
        assertEquals(
                60,
                Cli.done("inspect", data, "--json").json().at("/files/0/points").asInt());
        assertTrue(Cli.done("inspect", data).out().contains("1100 to 1218 nm"));
        String plugins = Cli.done("plugins").out();
        List.of("savgol", "window=", "org.specwright.preprocess", "org.specwright.pls")
                .forEach(word -> assertTrue(plugins.contains(word), word));
        assertTrue(Cli.done("calibrate", "--help").out().contains("--property"));
    }

    @Test
    void theExampleSaysThatItIsSimulatedAndNamesItsReport() {
        Path example = folder.resolve("example");

        String out = Cli.done("example", example).out();

        assertTrue(
                out.contains("simulated")
                        && out.contains("RMSECV")
                        && out.contains(example.resolve("report.html").toString()),
                out);
        assertTrue(Files.exists(example.resolve("report.html")));
        Cli.run("example", example).assertRefused("not empty");
    }

    @Test
    void aProjectIsFilledPublishedFromAndAccountedFor() {
        Path project = folder.resolve("project");
        Example.create(project).close();

        String stored = Cli.done("project", "add", project, data, "--name", "Mixtures")
                .out()
                .strip();
        String published = Cli.done("project", "publish", project, Example.MODEL_NAME)
                .out()
                .strip();

        assertEquals(60, Cli.done("calibrate", stored, "-o", model, "--json").number("calibrationSamples"));
        assertEquals(
                "protein",
                Cli.done("inspect", published, "--json")
                        .json()
                        .at("/files/0/model/property")
                        .asText());
        assertTrue(Cli.done("project", "list", project).out().contains("Mixtures"));
        assertTrue(Cli.done("project", "history", project)
                .out()
                .lines()
                .findFirst()
                .orElseThrow()
                .contains("Published"));
    }

    @Test
    void theOutputIsTheSameUnderAGermanOrTurkishLocale() {
        Locale usual = Locale.getDefault();
        String expected = Cli.done("calibrate", data, "-o", model).out()
                + Cli.done("predict", model, fresh).out();
        try {
            for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr-TR"))) {
                Locale.setDefault(locale);
                assertEquals(
                        expected,
                        Cli.done("calibrate", data, "-o", model).out()
                                + Cli.done("predict", model, fresh).out());
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void rolesChooseTheRowsToCorrectAndValidateOn() {
        // The last ten have another bias than the first twenty.
        DataSet samples = Mixtures.of(30, 2);
        double[] y = samples.column("y").numbers();
        Arrays.setAll(y, row -> y[row] + (row < 20 ? 3 : 10));
        Path shifted = write("shifted.csv", samples.with(Column.ofNumbers("y", y)));
        Path corrected = folder.resolve("corrected.swmodel");
        Cli.done("calibrate", data, "-o", model);

        Cli.done("correct", model, shifted, "--roles", "test=21-30", "--method", "bias", "-o", corrected);

        assertEquals(
                7,
                Cli.done("validate", corrected, shifted, "--roles", "test=21-30", "--json")
                        .number("bias"),
                0.2);
        assertTrue(Cli.done("inspect", corrected).out().contains("--roles 'test=21-30' --method bias"));
        Cli.run("compare", model, corrected, shifted, "--roles", "test=31")
                .assertRefused("--roles", "row 31", "30 rows");
    }

    private Path write(String name, DataSet set) {
        DataFiles.write(set, folder.resolve(name), Notes.NONE);
        return folder.resolve(name);
    }

    @Test
    void helpShowsWhatIsRequiredAndSetsTheImportOptionsApart() {
        String help = Cli.done("help", "routine", "watch").out();

        assertEquals(
                "Usage: specwright routine watch [OPTIONS] PROJECT FOLDER --model NAME",
                help.lines().findFirst().orElseThrow());
        assertTrue(help.matches("(?s).*--once.*How files are read:\\s+--references.*"), help);
    }
}
