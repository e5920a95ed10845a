package org.specwright.core.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;

class WidthTest {
    private static final Axis WITH_HOLE = Axis.of(AxisUnit.NANOMETRE, 1100, 1102, 1104, 1500, 1502, 1504);

    @ParameterizedTest
    @CsvSource({"21, 21", "'7,5 NM', 7.5nm", "16 1/cm, 16cm-1", "0.01 µm, 0.01um"})
    void aWidthHasOneSpellingThatReadsBack(String typed, String spelling) {
        assertEquals(spelling, Width.parse(typed).toString());
        assertEquals(Width.parse(typed), Width.parse(spelling));
    }

    @Test
    void aHoleInTheAxisDoesNotWidenItsStep() {
        assertEquals(3.5, Width.parse("7nm").stepsOn(WITH_HOLE));
    }

    @Test
    void aWidthInAnotherUnitIsRefused() {
        assertRefused(() -> Width.parse("16cm-1").stepsOn(WITH_HOLE), "16cm-1", "1100 to 1504 nm");
    }
}
