package org.specwright.tests.laboratory;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.tests.Cli;

/** Two months of simulated grain, and a profile of the first with protein on dry matter. */
abstract class InLaboratory {
    static final String DRY = "protein_dm=protein*100/(100-moisture)";

    @TempDir
    Path home;

    Path first;
    Path second;
    Path profile;

    @BeforeEach
    void calibrate() {
        first = write(
                "first.csv", Example.dataSet().select(IntStream.range(18, 57).toArray()));
        second = write("second.csv", Example.newSamples());
        profile = home.resolve("grain.swmodel");
        Cli.done(
                "calibrate",
                first,
                "--property",
                "protein",
                "--property",
                "moisture",
                "--steps",
                "snv",
                "--method",
                "pls(components=5)",
                "--derive",
                DRY,
                "-o",
                profile);
    }

    Path write(String name, DataSet data) {
        DataFiles.write(data, home.resolve(name), Notes.NONE);
        return home.resolve(name);
    }

    Path single(String property) {
        Path file = home.resolve(property + ".swmodel");
        Cli.done(
                "calibrate",
                first,
                "--property",
                property,
                "--steps",
                "snv",
                "--method",
                "pls(components=5)",
                "-o",
                file);
        return file;
    }

    /** With the data set Grain and the published profile grain. */
    Path project() {
        Path project = home.resolve("lab");
        Cli.done("project", "add", project, first, "--name", "Grain");
        Cli.done(
                "profile",
                profile,
                "--unit",
                "protein=%",
                "--decimals",
                "protein=1",
                "--unit",
                "protein_dm=% dm",
                "--decimals",
                "protein_dm=2",
                "-o",
                profile);
        Cli.done("project", "publish", project, profile);
        return project;
    }

    static DataSet read(Path file) {
        return DataFiles.read(file, Notes.NONE);
    }

    static DataSet renamed(DataSet data, List<String> names) {
        Spectra own = data.spectra();
        return data.with(new Spectra(own.axis(), own.signal(), names, own.values()));
    }

    static void assertSays(String part, String text) {
        assertTrue(text.contains(part), () -> part + " in " + text);
    }

    /** With single spaces. */
    static String textOf(Path pdf) throws IOException {
        try (PDDocument document = org.apache.pdfbox.Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }
}
