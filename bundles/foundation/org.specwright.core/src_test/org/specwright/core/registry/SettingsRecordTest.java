package org.specwright.core.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.fixtures.Steps.Edge;
import org.specwright.core.fixtures.Steps.Kinds;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Ranges;
import org.specwright.core.settings.Width;

class SettingsRecordTest {
    private static Configured<?> configure(String settings) {
        return Registry.configure(ExtensionPoint.PREPROCESSORS, Call.parse("every-kind(" + settings + ")"));
    }

    @Test
    void textBecomesARecordOfEveryKind() {
        assertEquals(
                new Kinds(
                        3,
                        1,
                        0.25,
                        false,
                        "Fat %",
                        Edge.MIRROR_IMAGE,
                        OptionalInt.of(4),
                        OptionalDouble.of(-1.5),
                        new Ranges(List.of(new Ranges.Range(1100, 1200))),
                        new Width(7, AxisUnit.NANOMETRE)),
                configure("order=3,derivative=1,kept-share='0,25',centre=No,column=Fat %,edge=Mirror-Image,"
                                + "components=4,limit=-1.5,ranges=1200..1100,window=7 nm")
                        .settings());
    }

    @Test
    void theStoredCallSpellsOutInitialValuesInOneForm() {
        assertEquals(
                "every-kind(order=3,derivative=0,kept-share=0.5,centre=true,edge=cut,limit=3,window=21)",
                configure("centre=YES,order=3.0").call().toString());
    }

    @Test
    void aClearedValueDoesNotReturnToItsInitialOneWhenStored() {
        Call stored = Call.parse(configure("limit=").call().toString());
        Kinds again =
                (Kinds) Registry.configure(ExtensionPoint.PREPROCESSORS, stored).settings();
        assertEquals(OptionalDouble.empty(), again.limit());
    }

    @Test
    void aFormCanBeBuiltFromTheFields() {
        List<SettingField> fields = configure("").extension().settings();
        assertEquals(
                "[INTEGER, INTEGER, NUMBER, FLAG, TEXT, CHOICE, INTEGER, NUMBER, RANGES, WIDTH]",
                fields.stream().map(SettingField::kind).toList().toString());
        assertEquals("Share", fields.get(2).about().label());
        assertEquals(List.of("cut", "mirror-image"), fields.get(5).choices());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            order=6          # "order" must be a whole number from 0 to 5, not "6"
            order=1.5        # "order" must be a whole number
            order=           # "order" needs a value
            derivative=1e10  # "derivative" must be a whole number
            kept-share=NaN   # "kept-share" must be a number from 0 to 1
            components=0     # a whole number from 1 up
            centre=maybe     # true or false
            edge=wrap        # one of cut, mirror-image
            ranges=1100-1200 # is not a range
            window=2.5       # is not a width
            windw=3          # The settings are: order, derivative, kept-share
            derivative=3     # The derivative exceeds the order.
            """)
    void aBadValueIsRefusedInTheNameOfItsStep(String settings, String message) {
        assertRefused(() -> configure(settings), "every-kind: ", message);
    }
}
