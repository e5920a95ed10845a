package org.specwright.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

class EditsTest {
    private final DataSet data = new DataSet(
            new Spectra(
                    Axis.of(AxisUnit.NANOMETRE, 1100),
                    Signal.ABSORBANCE,
                    List.of("a", "b", "c"),
                    Matrix.wrap(3, 1, new double[3])),
            List.of(new Column("fat", List.of("1", "2", "")), new Column("lot", List.of("x", "y", "z"))));
    private final List<String> notes = new ArrayList<>();

    @Test
    void markingMakesTheSetColumnAndLeavesOtherRowsToCalibrate() {
        assertEquals(
                List.of("calibration", "outlier", "calibration"),
                Edits.mark(data, new int[] {1}, Role.OUTLIER).column("set").cells());
    }

    @Test
    void aDecimalCommaBecomesAPointAmongNumbersOnly() {
        assertEquals(
                List.of("1", "2", "12.50"),
                Edits.write(data, "fat", Map.of(2, "12,50"), notes::add)
                        .column("fat")
                        .cells());
        assertEquals(
                List.of("x", "y", "1,2"),
                Edits.write(data, "lot", Map.of(2, "1,2"), notes::add)
                        .column("lot")
                        .cells());
    }

    @Test
    void textAmongNumbersIsKeptAndReportedAndNeverZero() {
        DataSet edited = Edits.write(data, "fat", Map.of(2, "<0.1"), notes::add);
        assertArrayEquals(new double[] {1, 2, Double.NaN}, edited.column("fat").numbers());
        assertTrue(notes.get(0).contains("<0.1"));
    }

    @Test
    void valuesThatAnEmptyCellReplacesAreCounted() {
        Edits.write(data, "fat", Map.of(0, "", 2, ""), notes::add);
        assertEquals(List.of("Emptied 1 cell of \"fat\"."), notes);
    }

    @Test
    void aNewHeadingAddsAColumn() {
        assertEquals(
                List.of("", "0.5", ""),
                Edits.write(data, "ash", Map.of(1, "0,5"), notes::add)
                        .column("ash")
                        .cells());
    }

    @Test
    void aRenamedColumnKeepsItsPlace() {
        assertEquals(
                new Column("Fat", List.of("1", "2", "")),
                Edits.renameColumn(data, "fat", " Fat").columns().get(0));
    }

    @Test
    void thousandsSeparatorsUnknownSetsAndTakenNamesAreRefused() {
        assertThrows(InputException.class, () -> Edits.write(data, "fat", Map.of(0, "1,234", 1, "987.5"), notes::add));
        assertThrows(InputException.class, () -> Edits.write(data, "set", Map.of(0, "maybe"), notes::add));
        assertThrows(InputException.class, () -> Edits.addColumn(data, "FAT"));
        assertThrows(InputException.class, () -> Edits.renameColumn(data, "lot", "sample"));
        assertThrows(InputException.class, () -> Edits.rename(data, Map.of(0, " ")));
    }
}
