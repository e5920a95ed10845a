package org.specwright.ui.editors.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.recipe.Call;
import org.specwright.plot.Layer;

class KeptRangesTest {
    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 2, 100);

    @Test
    void draggedBandsEndOnPointsAndBecomeTheLastStep() {
        assertEquals(
                "snv | range(keep=1100..1120;1202..1298)",
                dragged("snv", new Layer.Band(900, 1120.7), new Layer.Band(1201.3, 5000)));
    }

    @Test
    void aRangeStepKeepsItsPlaceAndGoesWithItsLastBand() {
        assertEquals(
                "range(keep=1110..1130) | snv", dragged("range(keep=1100..1200) | snv", new Layer.Band(1110, 1130)));
        assertEquals("snv", dragged("range(keep=1100..1200) | snv"));
    }

    @Test
    void aBandBesideTheAxisKeepsNothing() {
        assertEquals("snv", dragged("snv", new Layer.Band(900, 1000)));
    }

    private static String dragged(String steps, Layer.Band... bands) {
        return Call.chainText(KeptRanges.withBands(Call.parseChain(steps), List.of(bands), AXIS));
    }
}
