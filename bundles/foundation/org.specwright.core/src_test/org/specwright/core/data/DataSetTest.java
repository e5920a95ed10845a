package org.specwright.core.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.specwright.linalg.Matrix;

class DataSetTest {
    private static DataSet with(Column... columns) {
        Matrix values = Matrix.wrap(3, 1, new double[] {1, 2, 3});
        return new DataSet(
                new Spectra(Axis.of(AxisUnit.NONE, 1), Signal.UNKNOWN, List.of("a", "b", "c"), values),
                List.of(columns));
    }

    private static Column column(String name, String... cells) {
        return new Column(name, List.of(cells));
    }

    @Test
    void aColumnIsFoundInAnyCaseUnlessThatIsAmbiguous() {
        DataSet data = with(column("Fat", "1", "2", "3"), column("pH", "4", "5", "6"), column("PH", "7", "8", "9"));
        assertEquals("Fat", data.column(" fat").name());
        assertEquals("PH", data.column("PH").name());
        assertRefused(() -> data.column("ph"), "no column \"ph\"", "Fat, pH, PH");
    }

    @Test
    void aCellThatIsNoNumberIsNeverZero() {
        assertArrayEquals(
                new double[] {Double.NaN, Double.NaN, 7},
                column("fat", "n.d.", "<0.1", "007").numbers());
    }

    @Test
    void rolesAreReadInTheirUsualSpellings() {
        assertEquals(
                List.of(Role.CALIBRATION, Role.VALIDATION, Role.TEST),
                with(column("Set", "", " Val", "TEST")).roles());
    }

    @Test
    void rowsOfAnotherSetAreLeftOutAndKeepItsName() {
        DataSet data = with(column("set", "cal", "extrapolation", "cal"));
        assertEquals(List.of(Role.CALIBRATION, Role.OUTLIER, Role.CALIBRATION), data.roles());
        assertEquals(
                List.of("test", "extrapolation", "outlier"),
                data.withRoles(List.of(Role.TEST, Role.OUTLIER, Role.OUTLIER))
                        .column("set")
                        .cells());
    }

    @Test
    void aSetColumnThatNamesNoRoleIsRefusedWithASample() {
        assertRefused(() -> with(column("set", "", "B", "C")).roles(), "Sample \"b\"", "B");
    }

    @Test
    void selectedRowsKeepTheirNamesSpectraAndCellsTogether() {
        DataSet selected = with(column("fat", "10", "20", "30")).select(new int[] {2, 0});
        assertEquals(List.of("c", "a"), selected.spectra().names());
        assertArrayEquals(new double[] {3, 1}, selected.spectra().values().column(0));
        assertEquals(List.of("30", "10"), selected.column("fat").cells());
    }
}
