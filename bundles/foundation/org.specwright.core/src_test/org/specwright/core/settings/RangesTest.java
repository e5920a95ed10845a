package org.specwright.core.settings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;

class RangesTest {
    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 2, 10);

    @Test
    void overlappingAndReversedRangesGiveEachPointOnceInOrder() {
        assertArrayEquals(
                new int[] {0, 1, 2, 8, 9},
                Ranges.parse("1200..1116; 1100..1103;1102..1104;").indicesOn(AXIS));
    }

    @Test
    void noRangeIsTheWholeAxis() {
        assertEquals(10, Ranges.parse(" ").indicesOn(AXIS).length);
    }

    @Test
    void aTypedEndCatchesAComputedPosition() {
        assertArrayEquals(
                new int[] {1, 2}, Ranges.parse("0,2..0.3").indicesOn(Axis.even(AxisUnit.MICROMETRE, 0.1, 0.1, 5)));
    }

    @Test
    void aRangeBesideTheAxisIsRefusedEvenAmongGoodOnes() {
        assertRefused(() -> Ranges.parse("1100..1110;4000..5000").indicesOn(AXIS), "4000..5000", "1100 to 1118 nm");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1100", "1100..", "1..2..3", "1...5", "a..b"})
    void otherTextIsNoRange(String text) {
        assertRefused(() -> Ranges.parse(text), text, "is not a range");
    }
}
