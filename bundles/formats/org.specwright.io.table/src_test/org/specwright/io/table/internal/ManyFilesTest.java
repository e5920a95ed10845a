package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.specwright.io.table.internal.Reading.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.io.Detections;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;
import org.specwright.io.spi.Limits;

class ManyFilesTest {

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final Detections findings = new Detections();

    @Test
    void aFolderMakesOneDataSetInNaturalOrder() throws IOException {
        write("scan10.txt", "1100 3\n1102 4\n");
        write("scan2.txt", "1102 2\n1100 1\n");
        write(".hidden", "x");
        write("README.txt", "These are the scans of the first week.\n");
        Files.write(folder.resolve("photo.jpg"), new byte[100]);
        DataSet data = read(ImportOptions.NONE, folder);
        assertEquals(List.of("scan2", "scan10"), data.spectra().names());
        assertArrayEquals(new double[] {1, 2, 3, 4}, data.spectra().values().backingArray());
        new Reading(data, notes.stream().map(Note::of).toList()).assertNoted("photo.jpg, README.txt", "Left out");
        assertEquals(2, notes.size(), "The guess of the unit is said once");
    }

    @Test
    void aFaultyFileInAFolderIsNeverSkipped() throws IOException {
        write("a.csv", "1100,1\n1102,2\n");
        write("b.csv", "1100,1\n1102,oops\n");
        assertRefused(() -> read(ImportOptions.NONE, folder), "b.csv", "oops");
    }

    @Test
    void columnsAreUnitedAndRecurringNamesGetTheirFile() throws IOException {
        DataSet data = read(
                ImportOptions.NONE,
                write("a.csv", "sample,fat,1100,1102\nx,1,1,2\n"),
                write("b.csv", "sample,Fat,oil,1100,1102\nx,2,5,3,4\n"));
        assertEquals(
                List.of(
                        new Column("fat", List.of("1", "2")),
                        new Column("oil", List.of("", "5")),
                        new Column("file", List.of("a.csv", "b.csv"))),
                data.columns());
    }

    @Test
    void filesOf700And701PointsAreJoinedOnlyOnRequest() throws IOException {
        Path longer = write("a.csv", line(1100, 701));
        Path shorter = write("b.csv", line(1100, 700));
        assertRefused(
                () -> read(ImportOptions.NONE, longer, shorter),
                "a.csv",
                "701 points",
                "b.csv",
                "700 points",
                "[RESAMPLING");

        DataSet data = read(ImportOptions.NONE.withResampling(), longer, shorter);
        assertEquals(700, data.spectra().axis().size());
        new Reading(data, notes.stream().map(Note::of).toList()).assertNoted("resampled", "less 1 point");
    }

    @Test
    void resamplingInterpolatesWithinTheSharedRange() throws IOException {
        DataSet data =
                read(ImportOptions.NONE.withResampling(), write("a.csv", line(1100, 6)), write("b.csv", line(1101, 6)));
        assertArrayEquals(
                new double[] {1102, 1104, 1106, 1108, 1110},
                data.spectra().values().row(1),
                1e-9);
        assertRefused(
                () -> read(ImportOptions.NONE.withResampling(), folder.resolve("a.csv"), write("c.csv", line(2000, 6))),
                "share no range");
    }

    @Test
    void differentSignalsAreNotMixed() throws IOException {
        write("a.csv", "nm,Absorbance\n1100,1\n1102,2\n");
        write("b.csv", "nm,Reflectance\n1100,1\n1102,2\n");
        assertRefused(() -> read(ImportOptions.NONE, folder), "absorbance", "reflectance");
    }

    @Test
    void referencesAreJoinedByNameWithAListOfWhatDidNotMatch() throws IOException {
        write("spectra.csv", "sample,1100,1102\n007,1,2\nB,1,2\nB,1,2\nc,1,2\n");
        Path table = write("lab.csv", "Results of May\n\nfat;Sample;2024\n1,5;b;x\n2,5;007;y\n9;7;z\n");
        DataSet data = read(ImportOptions.NONE.withReferences(table), folder);
        assertEquals(
                List.of(
                        new Column("fat", List.of("2.5", "1.5", "1.5", "")),
                        new Column("2024", List.of("y", "x", "x", ""))),
                data.columns());
        assertEquals(new Detections.Unmatched(List.of("c"), List.of("7")), findings.unmatched());
        new Reading(data, notes.stream().map(Note::of).toList()).assertNoted("No reference values for 1 sample: c");
        new Reading(data, notes.stream().map(Note::of).toList()).assertNoted("No spectrum for 1 reference name: 7");
    }

    @Test
    void referencesFillGapsButNeverOverwrite() throws IOException {
        Path spectra = write("s.csv", "sample,fat,oil,1100,1102\na,1,1,1,2\nb,,2,1,2\n");
        DataSet data =
                read(ImportOptions.NONE.withReferences(write("r.csv", "code,fat,oil\na,1.0,5\nb,3,2\n")), spectra);
        assertEquals(
                List.of(
                        new Column("fat", List.of("1", "3")),
                        new Column("oil", List.of("1", "2")),
                        new Column("oil (references)", List.of("5", "2"))),
                data.columns());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sample,fat/a,1/a,2|differ in \"fat\"",
                "sample,fat/z,1|No sample name matches",
                "a,1/b,2|no header",
                "sample\tfat/a\t1,286|takes no such setting, so save it as xlsx"
            })
    void referencesThatCannotBeJoinedAreRefused(String lines, String cause) throws IOException {
        Path spectra = write("s.csv", "sample,1100,1102\na,1,2\n");
        Path table = write("r.csv", lines.replace('/', '\n'));
        assertRefused(() -> read(ImportOptions.NONE.withReferences(table), spectra), "r.csv", cause);
    }

    @Test
    void aGivenUnitAndSignalReplaceTheGuess() throws IOException {
        Spectra spectra = read(
                        ImportOptions.NONE.withUnit(AxisUnit.WAVENUMBER).withSignal(Signal.COUNTS),
                        write("a.csv", line(1100, 3)))
                .spectra();
        assertEquals(Axis.even(AxisUnit.WAVENUMBER, 1100, 2, 3), spectra.axis());
        assertEquals(Signal.COUNTS, spectra.signal());
        assertEquals(List.of(), notes);
    }

    @Test
    void whatWasDetectedIsKnownEvenIfTheImportFails() throws IOException {
        Path file = write("a.csv", "id;1100;1102\na;0,5;x\n");
        assertRefused(() -> read(ImportOptions.NONE, file), "\"x\"");
        assertEquals("semicolon", findings.settings().get("separator").value());
        assertEquals("comma", findings.settings().get("decimal").value());
    }

    @Test
    void missingEmptyAndForeignFilesAreNamed() throws IOException {
        assertRefused(() -> read(ImportOptions.NONE, folder), "holds no file");
        assertRefused(() -> read(ImportOptions.NONE, folder.resolve("gone.csv")), "gone.csv", "no such file");
        assertRefused(() -> read(ImportOptions.NONE, write("empty.csv", "")), "empty.csv", "empty");
        assertRefused(() -> read(ImportOptions.NONE, write("x.bin", "\0\0\1\2")), "x.bin", "No installed reader");
    }

    @Test
    void batchesComeBeforeTheFileHasBeenReadToItsEnd() throws IOException {
        Path file = write("a.csv", "sample,1100,1102\n" + "a,1,2\n".repeat(10_000) + "b,1\n");
        List<Integer> sizes = new ArrayList<>();
        assertRefused(
                () -> DataFiles.readInBatches(file, ImportOptions.NONE, Notes.NONE, batch -> sizes.add(batch.count())),
                "line 10002");
        assertEquals(List.of(4096, 4096), sizes);
    }

    @Test
    void aFaultOfTheConsumerIsNotBlamedOnTheFile() throws IOException {
        Path file = write("a.csv", line(1100, 3));
        assertThrows(
                ArithmeticException.class,
                () -> DataFiles.readInBatches(file, ImportOptions.NONE, Notes.NONE, batch -> {
                    throw new ArithmeticException();
                }));
    }

    @Test
    void anImportCanBeCancelledWithinAFile() throws IOException {
        Path file = write("a.csv", "sample,1100,1102\n" + "a,1,2\n".repeat(100_000));
        Progress onceParsing = () -> findings.settings().containsKey("names");
        assertThrows(
                CancellationException.class,
                () -> DataFiles.read(List.of(Input.of(file)), ImportOptions.NONE, Notes.NONE, onceParsing, findings));
    }

    @Test
    void countsPastTheLimitsAreRefusedBeforeAnythingIsAllocated() {
        assertEquals(6, Limits.values(2, 3));
        assertRefused(() -> Limits.points(Limits.POINTS + 1), "limit");
        assertRefused(() -> Limits.values(-1, 3), "corrupt");
        assertRefused(() -> Limits.values(Limits.SPECTRA, Limits.POINTS), "limit");
    }

    private DataSet read(ImportOptions options, Path... paths) {
        return DataFiles.read(
                Arrays.stream(paths).map(Input::of).toList(), options, notes::add, Progress.NONE, findings);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Two columns with y = x. */
    private static String line(int first, int points) {
        return IntStream.range(0, points)
                .mapToObj(i -> (first + 2 * i) + "," + (first + 2 * i) + "\n")
                .collect(Collectors.joining());
    }
}
