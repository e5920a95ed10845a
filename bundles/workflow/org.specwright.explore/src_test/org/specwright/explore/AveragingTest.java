package org.specwright.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

class AveragingTest {
    private final List<String> notes = new ArrayList<>();

    @Test
    void eachGroupBecomesOneRowAndAnUngroupedRowStays() {
        DataSet mean = average(
                new double[] {1, 10, 3, 7}, column("batch", "A", "B", "A", ""), column("fat", "2.0", "5", "", "<0.1"));
        assertEquals(List.of("A", "B", "s3"), mean.spectra().names());
        assertArrayEquals(new double[] {2, 10, 7}, mean.spectra().values().column(0));
        assertEquals(List.of("2.0", "5", "<0.1"), mean.column("fat").cells());
        assertEquals(List.of(), notes);
    }

    @Test
    void differingNumbersAreAveragedAndDifferingTextIsEmptiedWithANote() {
        DataSet mean = average(
                new double[] {1, 2},
                column("batch", "A", "A"),
                column("fat", "0.1", "0.2"),
                column("ash", "<0.1", "0.3"));
        assertEquals(List.of("0.15"), mean.column("fat").cells());
        assertEquals(List.of(""), mean.column("ash").cells());
        assertEquals(2, notes.size());
    }

    @Test
    void outliersAndIncompleteSpectraStayOutOfTheMean() {
        DataSet mean = average(
                new double[] {1, 900, Double.NaN, 3, 5},
                column("batch", "A", "A", "A", "A", "B"),
                column("set", "test", "outlier", "test", "test", "outlier"));
        assertArrayEquals(new double[] {2, 5}, mean.spectra().values().column(0));
        assertEquals(List.of(Role.TEST, Role.OUTLIER), mean.roles());
        assertTrue(notes.get(0).contains("s1, s2"), notes.toString());
    }

    @Test
    void replicatesInDifferentSetsAreRefused() {
        InputException refusal = assertThrows(
                InputException.class,
                () -> average(new double[] {1, 2}, column("batch", "A", "A"), column("set", "cal", "test")));
        assertTrue(refusal.getMessage().contains("\"A\" have different roles"));
    }

    @Test
    void aColumnWithoutReplicatesIsRefused() {
        assertThrows(InputException.class, () -> average(new double[] {1, 2}, column("batch", "A", "B")));
    }

    @Test
    void withoutAColumnEqualNamesAreAveraging() {
        Spectra spectra = new Spectra(
                Axis.of(AxisUnit.NANOMETRE, 1100),
                Signal.ABSORBANCE,
                List.of("007", "7", "007"),
                Matrix.wrap(3, 1, new double[] {1, 5, 2}));
        DataSet data = new DataSet(spectra, List.of(column("lot", "a", "b", "c"), column("set", "cal", "cal", "cal")));
        assertEquals(1, Averaging.keys(data).size());
        DataSet mean = Averaging.replicates(data, Averaging.keys(data).get(0), Notes.NONE);
        assertEquals(List.of("007", "7"), mean.spectra().names());
        assertArrayEquals(new double[] {1.5, 5}, mean.spectra().values().column(0));
    }

    private DataSet average(double[] values, Column... columns) {
        List<String> names =
                IntStream.range(0, values.length).mapToObj(row -> "s" + row).toList();
        Spectra spectra = new Spectra(
                Axis.of(AxisUnit.NANOMETRE, 1100), Signal.ABSORBANCE, names, Matrix.wrap(values.length, 1, values));
        return Averaging.replicates(new DataSet(spectra, List.of(columns)), columns[0], notes::add);
    }

    private static Column column(String name, String... cells) {
        return new Column(name, List.of(cells));
    }
}
