package org.specwright.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class AwkwardFilesTest {
    private static final DataSet DATA = Mixtures.of(30, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"TRANSMITTANCE,1", "TRANSMITTANCE,100", "REFLECTANCE,1", "COUNTS,40000"})
    void aModelOfUnstatedAbsorbanceRefusesAnotherStatedSignal(Signal signal, double full) {
        Path model = calibrate(write("plain", Signal.UNKNOWN, value -> value));
        Cli.run("predict", model, write("new", signal, value -> full * Math.pow(10, -value)))
                .assertRefused(Words.of(signal), "absorbance", "new.csv");
    }

    @Test
    void aModelOfUnstatedReflectanceTakesStatedReflectanceOnItsOwnScaleOnly() {
        Path plain = write("plain", Signal.UNKNOWN, AwkwardFilesTest::reflectance);
        Path model = calibrate(plain);
        assertEquals(
                Cli.done("predict", model, plain).out(),
                Cli.done("predict", model, write("new", Signal.REFLECTANCE, AwkwardFilesTest::reflectance))
                        .out());
        Cli.run("predict", model, write("percent", Signal.REFLECTANCE, value -> 100 * reflectance(value)))
                .assertRefused("scale");
    }

    @Test
    void aModelThatConvertsToAbsorbanceRefusesAbsorbance() {
        Path model = calibrate(write("plain", Signal.UNKNOWN, AwkwardFilesTest::reflectance), "--steps", "absorbance");
        Cli.run("predict", model, write("new", Signal.ABSORBANCE, value -> value / 10))
                .assertRefused("are absorbance", "reflectance");
    }

    @Test
    void aResultFromFilledValuesIsFlaggedUnlessTheGapIsOutsideTheRange() {
        Path model = calibrate(write("plain", DATA), "--steps", "range(keep=1110..1200) | fill-svd");
        Spectra own = DATA.spectra();
        Matrix holed = Matrix.generate(
                3,
                own.axis().size(),
                (row, point) -> row == 0 && point == 20 || row == 1 && point == 0
                        ? Double.NaN
                        : own.values().get(row, point));
        Cli run = Cli.done(
                "predict",
                model,
                write(
                        "new",
                        new DataSet(
                                new Spectra(own.axis(), own.signal(), List.of("inside", "outside", "whole"), holed),
                                List.of())));
        assertEquals(
                List.of(true, false, false),
                run.column("flags").stream()
                        .map(flags -> flags.contains("filled"))
                        .toList());
        assertTrue(run.err().contains("less sure: inside."), run.err());
    }

    @Test
    void replicatesCanBeGroupedByTheirSampleName() {
        DataSet thrice = DATA.select(IntStream.range(0, 60).map(row -> row / 3).toArray());
        Path file =
                write("thrice", thrice.with(new Column("lot", thrice.spectra().names())));
        assertEquals(List.of("sample", "y"), thrice.labelNames());
        assertEquals(List.of("y"), DATA.labelNames());
        double byColumn = secv(file, "--group", "lot");
        assertEquals(byColumn, secv(file, "--group", "sample"));
        assertEquals(byColumn, secv(file, "--cv", "column(name=sample)"), 1e-12);
        assertNotEquals(byColumn, secv(file, "--cv", "loo"), 1e-3);
    }

    @Test
    void aStepThatLearnsFromASingleSpectrumSaysSo() {
        Path one = write("one", DATA.select(new int[] {0}));
        Path out = folder.resolve("out.csv");
        assertTrue(Cli.done("convert", one, "--steps", "snv | center", "-o", out)
                .err()
                .contains("center learns"));
        assertFalse(Cli.done("convert", one, "--steps", "snv", "-o", out).err().contains("learns"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample,1100,1102,1104\na,1,2,4",
                "1100,1102,1104\n1,2,4\n",
                "1104,4\n1102,2\n1100,1\n",
                "nm;a\n1100;1,0\n1102;2,0\n1104;4,0\n",
                "sample,1100,1102,1104\na,1,2,4,\n"
            })
    void aSingleSpectrumIsPredictedHoweverItIsLaidOut(String text) throws IOException {
        Matrix values = Mixtures.noise(8, 3, new Random(1));
        Path file = write(
                "sums",
                Mixtures.table(
                        values,
                        IntStream.range(0, 8)
                                .mapToDouble(row -> values.get(row, 0) + 10 * values.get(row, 2))
                                .toArray()));
        assertArrayEquals(
                new double[] {41},
                Cli.done("predict", calibrate(file), Files.writeString(folder.resolve("one.csv"), text))
                        .numbers("predicted"),
                1e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"993#1.044#1044", "12.5#1.044#1.044", "2#1.044#1.044"})
    void aPointAmongDecimalCommasGroupsThousandsBesideValuesInTheHundreds(String other, String cell, double expected)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"), "sample;y;1100;1102\na;" + other + ";0,5;0,25\nb;" + cell + ";0,75;0,5\n");
        List<String> notes = new ArrayList<>();
        assertEquals(expected, DataFiles.read(file, notes::add).column("y").numbers()[1]);
        assertTrue(notes.stream().anyMatch(note -> note.contains("In \"y\"")), notes::toString);
    }

    @Test
    void aPlaceholderAmongTheReferenceValuesIsPointedOut() {
        double first = DATA.column("y").numbers()[0];
        Path file = write("lims", Mixtures.withReference(DATA, value -> value == first ? -999 : value));
        String warnings = Cli.done("calibrate", file, "-o", folder.resolve("m")).err();
        assertTrue(warnings.contains("-999 counts as a real value of y for s1."), warnings);
    }

    @Test
    void aPropertyThatWasReadAsAVariableNamesTheRemedy() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "sample,fat,red,green\na,1,2,3\nb,2,3,5\n");
        Cli.run("calibrate", file, "--property", "fat", "-o", folder.resolve("m"))
                .assertRefused("\"fat\"", "--read variables=");
    }

    @Test
    void aSplitThatPartsRowsOfOneNameSaysSo() {
        Path file = write(
                "thrice", DATA.select(IntStream.range(0, 60).map(row -> row / 3).toArray()));
        Path out = folder.resolve("out.csv");
        assertTrue(
                Cli.done("split", file, "--method", "random", "-o", out).err().contains("--group sample"));
        assertFalse(Cli.done("split", file, "--method", "random", "--group", "sample", "-o", out)
                .err()
                .contains("same name"));
    }

    @Test
    void aCorrectedModelIsNotPraisedOnTheSamplesOfItsCorrection() {
        Path model = calibrate(write("plain", DATA));
        Path shifted = write("shifted", Mixtures.withReference(Mixtures.of(30, 2), value -> value + 3));
        Path other = write("other", Mixtures.withReference(Mixtures.of(30, 3), value -> value + 3));
        String warnings = Cli.done("correct", model, shifted, "--method", "slope-bias", "-o", model)
                .err();
        assertTrue(warnings.contains("bias alone would do"), warnings);
        assertTrue(Cli.done("validate", model, shifted).out().contains("cannot show a bias"));
        assertFalse(Cli.done("validate", model, other).out().contains("cannot show a bias"));
    }

    @Test
    void anInstrumentsTableKeepsItsDeviceAndTimeUnderTheirOwnHeadings() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                ",908.1,914.3,920.5,Serial Number,Timestamp\nw-1,0.1,0.2,0.4,S1-2019-0123,3/4/2021 10:11:12 AM\n");
        DataSet data = DataFiles.read(file, Notes.NONE);
        assertEquals(List.of("w-1"), data.spectra().names());
        assertEquals(
                List.of(
                        new Column("Serial Number", List.of("S1-2019-0123")),
                        new Column("Timestamp", List.of("3/4/2021 10:11:12 AM"))),
                data.columns());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {"1000,1100,1120,1140,1160,1180#1000", "1100,1120,1140,1160,1180,1300#1300"})
    void aNumberedPropertyThatJoinsTheAxisIsNamed(String header, String stray) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "sample," + header + "\na,1,2,3,4,5,7\n");
        List<String> notes = new ArrayList<>();
        DataFiles.read(file, notes::add);
        assertTrue(notes.stream().anyMatch(note -> note.contains("\"" + stray + "\" stands apart")), notes::toString);
    }

    private static double reflectance(double absorbance) {
        return Math.pow(10, -absorbance / 5);
    }

    private double secv(Path file, String option, String value) {
        return Cli.done(
                        "calibrate",
                        file,
                        "--property",
                        "y",
                        "--method",
                        "pls(components=6)",
                        option,
                        value,
                        "--json",
                        "-o",
                        folder.resolve("m"))
                .number("secv");
    }

    private Path calibrate(Path file, String... options) {
        Path model = folder.resolve("model");
        Cli.done(Stream.concat(
                        Stream.of("calibrate", file, "--method", "pls(components=3)", "-o", model), Stream.of(options))
                .toArray());
        return model;
    }

    private Path write(String name, Signal signal, DoubleUnaryOperator change) {
        Spectra own = DATA.spectra();
        Matrix values = Matrix.generate(
                own.count(),
                own.axis().size(),
                (row, point) -> change.applyAsDouble(own.values().get(row, point)));
        return write(name, DATA.with(new Spectra(own.axis(), signal, own.names(), values)));
    }

    private Path write(String name, DataSet data) {
        Path file = folder.resolve(name + ".csv");
        DataFiles.write(data, file, Notes.NONE);
        return file;
    }
}
