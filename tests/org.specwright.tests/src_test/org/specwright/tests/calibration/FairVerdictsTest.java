package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** No verdict rests on samples that a model has learnt from. */
class FairVerdictsTest {
    private static final DataSet ALL = Mixtures.on(Mixtures.AXIS, 80, 1, 0.05);

    @TempDir
    Path folder;

    @Test
    void modelsAreComparedOnTheSamplesThatNoneHasSeen() {
        Path knowing = model("knowing", rows(47, 73), "--method", "pls(components=15)");
        Path honest = model("honest", rows(0, 60), "--method", "pls(components=3)");

        Cli compared = Cli.done("compare", knowing, honest, write("twenty", rows(60, 80)), "--json");
        Cli onSeven = Cli.done("validate", knowing, write("seven", rows(73, 80)), "--json");

        assertEquals(7, compared.json().at("/models/1/samples").intValue());
        assertEquals(onSeven.number("sep"), compared.json().at("/models/0/sep").doubleValue(), 1e-12);
        assertTrue(compared.json().get("fair").booleanValue());
        assertTrue(
                compared.err()
                        .contains("has learnt from 13 of the 20 samples, so all models are judged on the other 7"),
                compared.err());
        assertFalse(compared.err().contains("too optimistic"), compared.err());
    }

    @Test
    void aReplicateOfACalibrationSpectrumCountsAsSeen() {
        DataSet paired = ALL.with(new Column(
                "lot", IntStream.range(0, 80).mapToObj(row -> "lot " + row / 2).toList()));
        Path one = model("one", paired.select(IntStream.range(0, 61).toArray()), "--group", "lot");
        Path other = model("other", rows(0, 50));

        Cli compared = Cli.done(
                "compare",
                one,
                other,
                write("twenty", paired.select(IntStream.range(60, 80).toArray())),
                "--json");

        assertEquals(18, compared.json().at("/models/0/samples").intValue());
    }

    @Test
    void whereNoSampleIsNewToAllNoModelIsCrowned() {
        Path knowing = model("knowing", ALL);
        Path honest = model("honest", rows(0, 60));
        Path report = folder.resolve("compared.html");

        Cli compared = Cli.done("compare", knowing, honest, write("twenty", rows(60, 80)), "--report", report);

        assertTrue(compared.out().contains("No model can be called best"), compared.out());
        assertFalse(compared.out().contains("worse") || compared.out().contains("least"), compared.out());
    }

    @Test
    void theSamplesOfATransferAreNotHeldBackFromIt() {
        Path moved = transferred();

        Cli rest = Cli.done("validate", moved, write("second", onSecondInstrument(ALL)), "--json");
        Cli own = Cli.done("validate", moved, write("fitted", onSecondInstrument(rows(60, 80))));

        assertEquals(60, rest.number("samples"));
        assertTrue(rest.err().contains("without the 20 that the transfer was fitted to"), rest.err());
        assertTrue(own.err().contains("too optimistic"), own.err());
        assertFalse(own.out().contains("agree within"), own.out());
    }

    @Test
    void aTransferredModelStillKnowsAForeignSpectrum() {
        Path fresh = write(
                "fresh",
                Mixtures.withRow(onSecondInstrument(Mixtures.on(Mixtures.AXIS, 2, 2, 0.05)), 0, value -> 100 * value));

        List<String> flags = Cli.done("predict", transferred(), fresh).column("flags");

        assertTrue(flags.get(0).contains("foreign") && !flags.get(1).contains("foreign"), flags::toString);
    }

    @Test
    void aCorrectionThatDoesNotHelpIsNotSaidToSuffice() {
        Path same = write("same", rows(60, 80));

        Cli run = Cli.done(
                "transfer",
                model("first", rows(0, 60)),
                "--primary",
                same,
                "--secondary",
                same,
                "--method",
                "slope-bias",
                "-o",
                folder.resolve("moved.swmodel"));

        assertTrue(run.out().contains("does not help"), run.out());
        assertFalse(run.err().contains("suffices"), run.err());
    }

    @Test
    void aModelThatWasNeverValidatedIsPublishedWithAWarningThatItsCopyKeeps() {
        Path project = folder.resolve("project");
        Cli.done("project", "add", project, write("data", ALL));
        Path model = model("unchecked", rows(0, 60));

        Cli published = Cli.done("project", "publish", project, model);
        Cli predicted = Cli.done("predict", published.out().strip(), write("new", rows(60, 62)));

        for (String said : List.of(
                published.err(),
                predicted.err(),
                Cli.done("project", "history", project).out())) {
            assertTrue(said.contains("published without a validation"), said);
        }
    }

    @Test
    void onlySamplesThatItHasNotSeenCountAsAValidation() {
        Path project = folder.resolve("project");
        Cli.done("project", "add", project, write("data", ALL));
        Path fresh = write("fresh", rows(60, 80));
        Path own = write("own", rows(0, 60));

        List<Cli> validated = List.of(
                Cli.done("project", "publish", project, model("tested", ALL, "--roles", "test=61-80")),
                Cli.done(
                        "project",
                        "publish",
                        project,
                        model("external", rows(0, 60), "--validation", fresh.toString())),
                Cli.done("project", "publish", project, model("later", rows(0, 60)), "--validation", fresh));
        Cli onItsOwn = Cli.done("project", "publish", project, model("itself", rows(0, 60)), "--validation", own);

        validated.forEach(run -> assertFalse(run.err().contains("without a validation"), run.err()));
        assertTrue(Cli.done("inspect", validated.get(2).out().strip()).out().contains("the samples of " + fresh));
        assertTrue(onItsOwn.err().contains("without a validation"), onItsOwn.err());
    }

    @Test
    void aBiasOnHeldBackSamplesStaysInTheModelUntilItIsCorrected() {
        Path shifted = write("shifted", Mixtures.withReference(rows(55, 80), y -> y + 2));
        Path model = model("biased", rows(0, 55), "--validation", shifted.toString());

        String before = Cli.done("predict", model, shifted).err();
        Cli.done("correct", model, shifted, "--method", "bias", "-o", model);

        assertTrue(before.contains("The bias on the samples of " + shifted), before);
        assertFalse(Cli.done("predict", model, shifted).err().contains("The bias"));
    }

    private Path transferred() {
        Path moved = folder.resolve("moved.swmodel");
        Cli.done(
                "transfer",
                model("first", rows(0, 60), "--steps", "snv"),
                "--primary",
                write("primary", rows(60, 80)),
                "--secondary",
                write("secondary", onSecondInstrument(rows(60, 80))),
                "--method",
                "slope-bias",
                "-o",
                moved);
        return moved;
    }

    private static DataSet onSecondInstrument(DataSet data) {
        Spectra old = data.spectra();
        Matrix values = Matrix.generate(
                old.count(), 60, (row, point) -> 1.1 * old.values().get(row, point) + 0.001 * point);
        return data.with(new Spectra(old.axis(), old.signal(), old.names(), values));
    }

    private static DataSet rows(int from, int to) {
        return ALL.select(IntStream.range(from, to).toArray());
    }

    private Path write(String name, DataSet data) {
        Path file = folder.resolve(name + ".csv");
        DataFiles.write(data, file, Notes.NONE);
        return file;
    }

    private Path model(String name, DataSet data, String... options) {
        Path file = folder.resolve(name + ".swmodel");
        Cli.done(Stream.concat(Stream.of("calibrate", write(name + " data", data), "-o", file), Stream.of(options))
                .toArray());
        return file;
    }
}
