package org.specwright.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.calibration.spi.SampleSet;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.library.building.BuiltModel;
import org.specwright.library.building.ModelBuilder;
import org.specwright.linalg.Vectors;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class LibraryBuildingTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeData() {
        file = folder.resolve("data.csv");
        DataFiles.write(Mixtures.of(30, 1), file, Notes.NONE);
    }

    private ModelBuilder builder() {
        return ModelBuilder.of(ModelBuilder.read(file, Notes.NONE), "y");
    }

    @Test
    void itCalibratesValidatesAndReportsAsTheCommandsDo() throws IOException {
        Path theirs = folder.resolve("command.swmodel");
        Path ours = folder.resolve("library.swmodel");
        Cli run = Cli.done(
                "calibrate",
                file,
                "--property",
                "y",
                "--steps",
                "snv",
                "--method",
                "pls(components=3)",
                "-o",
                theirs,
                "--json");
        BuiltModel built = builder().steps("snv").method("pls(components=3)").calibrate(Notes.NONE, Progress.NONE);
        built.save(ours);
        assertEquals(
                run.number("secv"),
                built.evaluation().set("cross-validation").orElseThrow().figure("rmse"),
                1e-12);

        DataSet others = Mixtures.of(12, 2);
        Path outside = folder.resolve("outside.csv");
        DataFiles.write(others, outside, Notes.NONE);
        double[] expected = Cli.done("predict", theirs, outside).numbers("predicted");
        assertArrayEquals(expected, Cli.done("predict", ours, outside).numbers("predicted"));
        SampleSet validated = built.validate(others, Notes.NONE, Progress.NONE);
        double[] errors = Vectors.minus(others.column("y").numbers(), expected);
        assertEquals(Math.sqrt(Vectors.dot(errors, errors) / 12), validated.figure("rmse"), 1e-9);

        built.writeReport(folder.resolve("report.html"));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("RMSECV"));
    }

    @Test
    void itsSearchFindsTheModelOfTheCommandAuto() {
        Path theirs = folder.resolve("auto.swmodel");
        Cli.done("auto", file, "--property", "y", "-o", theirs);
        double[] found = builder().search(Notes.NONE, Progress.NONE).predictor().predict(file, Notes.NONE).stream()
                .mapToDouble(answer -> answer.number("predicted"))
                .toArray();
        assertArrayEquals(Cli.done("predict", theirs, file).numbers("predicted"), found, 1e-12);
    }

    @Test
    void anUnknownStepIsRefusedByName() {
        InputException refusal =
                assertThrows(InputException.class, () -> builder().steps("snw").calibrate(Notes.NONE, Progress.NONE));
        assertTrue(refusal.getMessage().contains("snw"), refusal.getMessage());
    }
}
