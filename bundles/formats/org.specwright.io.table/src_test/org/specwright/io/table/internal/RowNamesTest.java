package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;

class RowNamesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lot,1100,1102,1104\na,0.41,0.45,0.5,12.5\nb,0.42,0.47,0.6,13\n",
                "Lot,1100,1102,1104\na,0.41,0.45,0.5,0.52\nb,0.42,0.47,0.6,0.61\n",
                "Nr,fat,1100,1102,1104\n1,12.5,0.41,0.45,0.5,0.52\n2,13,0.42,0.47,0.6,0.61\n",
                "1100,1102,1104\n0.41,0.45,0.5,0.52\n0.42,0.47,0.6,0.61\n",
                "Lot,length,width\na,5.1,3.5,1\nb,4.9,3,2\n"
            })
    void aCellTooManyIsRefusedAndShiftsNothing(String text) {
        Reading.assertRefused(() -> Reading.of(text), "line 1", "heading \"sample\"", "one too many");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1100,1102,1104\na,0.41,0.45,0.5\nb,0.42,0.47,0.6\n",
                "\"X1100\" \"X1102\" \"X1104\"\n\"1\" 0.41 0.45 0.5\n\"2\" 0.42 0.47 0.6\n",
                "\"fat\" \"X1100\" \"X1102\" \"X1104\"\n\"1\" 12.5 0.41 0.45 0.5\n\"2\" 13 0.42 0.47 0.6\n",
                "fat,kind,1100,1102,1104\na,0.4,wheat,0.41,0.45,0.5\nb,0.4,rye,0.42,0.47,0.6\n"
            })
    void rowNamesWithoutAHeadingAreRead(String text) {
        Reading read = Reading.of(text);
        assertEquals(Axis.of(AxisUnit.NANOMETRE, 1100, 1102, 1104), read.axis());
        assertArrayEquals(new double[] {0.42, 0.47, 0.6}, read.row(1));
        read.assertNoted("one cell shorter");
    }
}
