package org.specwright.io.jcamp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.fixtures.Reading;

class JcampTest {
    static final String NTUPLES = """
            ##TITLE=kinetics
            ##JCAMP-DX=5.0
            ##NTUPLES=INFRARED SPECTRUM
            ##SYMBOL=X, Y, T
            ##VAR_DIM=3, 3, 2
            ##UNITS=1/CM, ABSORBANCE, SECONDS
            ##FIRST=4004, 1, 0
            ##LAST=4000, 3, 5
            ##FACTOR=2, 0.5, 1
            ##PAGE=T=0
            ##DATA TABLE=(X++(Y..Y)), XYDATA
            2002 BKT
            ##PAGE=T=5
            ##DATA TABLE=(XY..XY), XYPOINTS
            2002, 8; 2001, 10; 2000, 12
            ##END NTUPLES=INFRARED SPECTRUM
            ##END=
            """;

    /** The table starts on line 8, and its positions are 1, 2, 3, ... */
    static String block(int points, String table) {
        return "##TITLE=a = b $$ a comment\n##JCAMP-DX=4.24\n##XUNITS=NANOMETERS\n##FIRSTX=1\n##LASTX=" + points
                + "\n##NPOINTS=" + points + "\n##XYDATA=(X++(Y..Y))\n" + table.replace('|', '\n') + "\n##END=\n";
    }

    private static String with(String labels, String block) {
        return block.replace("##XUNITS", labels.replace('|', '\n') + "\n##XUNITS");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 10 12 14 14|5 14 14 13 -14",
                "1,10,12,14,14,14,14,13,-14",
                "1+10+12+14+14+14+14+13-14",
                "1 1.0E+1 1.2e1 140E-1 14 14 14 13 -1.4E1",
                "1A0A2A4A4A4A4A3a4",
                "1A0A2A4VA3a4",
                "1 A0KT%Uj|7 A3k7|8 a4",
                "1 A0KT|3 A4V|7 A3 -14",
                "1 A0KT%Uj|8 a4"
            })
    void everyCompressionGivesTheSameValues(String table) {
        Reading reading = Reading.of(block(8, table)).assertValues(10, 12, 14, 14, 14, 14, 13, -14);
        assertEquals(List.of(), reading.notes());
    }

    @Test
    void aRepeatCountMayHaveSeveralDigits() {
        Reading.of(block(12, "1 A0S2")).assertValues(10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10);
    }

    @Test
    void theLetterEIsADigitWhereOnlyThatGivesTheAnnouncedPoints() {
        Reading.of(block(3, "1E5E6e7")).assertValues(55, 56, -57);
    }

    @Test
    void pairsAreScaledAndKeepTheirUnevenPositions() {
        String file =
                "##TITLE=t\n##XUNITS=1/CM\n##XFACTOR=2\n##YFACTOR=0.5\n##XYPOINTS=(XY..XY)\n9,2; 2,4\n1,6\n##END=";
        Reading.of(file).assertAxis(AxisUnit.WAVENUMBER, 2, 4, 18).assertValues(3, 2, 1);
    }

    @Test
    void aRepeatedPositionLosesNoValue() {
        String file = "##TITLE=t\n##XYPOINTS=(XY..XY)\n1,5\n2,6\n2,7\n##END=";
        Reading.of(file)
                .assertAxis(AxisUnit.NONE, 1, 2, 2)
                .assertValues(5, 6, 7)
                .assertNote("repeat at 1 point");
    }

    @Test
    void aTitleWithAnEqualsSignStaysWholeAndAQuestionMarkIsMissing() {
        assertEquals(
                List.of("a = b"),
                Reading.of(block(3, "1 5 ? 7")).assertValues(5, Double.NaN, 7).names());
    }

    @Test
    void decimalCommasAreRead() {
        Reading.of(with("##YFACTOR=0,5", block(2, "1,0 1,5 2,5"))).assertValues(0.75, 1.25);
        Reading.of(block(2, "1 1,5 2,5")).assertValues(1.5, 2.5);
    }

    @Test
    void aCountThatDisagreesIsRefusedWithItsLine() {
        Reading.assertRefused("Line 9: The header announces 5 points, but the table holds 4", block(5, "1 1 2|3 3 4"));
        Reading.assertRefused(
                "Line 9: The header announces 3 points, but the table holds more", block(3, "1 1 2|3 3 4"));
    }

    @Test
    void aWrongCheckValueIsRefusedWithItsLineButOnlyNotedAtTheEnd() {
        Reading.assertRefused("Line 9: The check value 13", block(4, "1 A0K|2 A3KK"));
        Reading.of(block(2, "1 A0K|2 @")).assertValues(10, 12).assertNote("Line 9: The check value 0");
    }

    @Test
    void aLineAtTheWrongPositionIsNoted() {
        Reading.of(block(4, "1 1 2|30 3 4")).assertNote("Line 9 starts with a position");
    }

    @Test
    void aShortFileCannotAskForEndlessValues() {
        Reading.assertRefused("holds more", block(5, "1 As99999999999"));
        Reading.assertRefused("past the limit", block(2_000_000_000, "1 As99999999"));
    }

    @Test
    void aCutFileIsRefused() {
        Reading.assertRefused("cut short", block(2, "1 5 67").replace("7\n##END=", ""));
        Reading.assertRefused("cut short", "##TITLE=all\n##DATA TYPE=LINK\n##BLOCKS=2\n" + block(2, "1 5 6"));
    }

    @Test
    void blocksMayBeLinkedOrFollowEachOther() {
        String blocks = block(2, "1 5 6") + block(2, "1 7 8");
        Reading.of(blocks).assertValues(5, 6, 7, 8);
        Reading.of("##TITLE=all\n##DATA TYPE=LINK\n##BLOCKS=2\n" + blocks + "##END=\n")
                .assertValues(5, 6, 7, 8);
    }

    @Test
    void blocksOnOtherAxesAreNeverCutOrFilledInSilence() {
        Reading.of(block(2, "1 5 6") + block(3, "1 7 8 9"))
                .assertValues(5, 6, 7, 8)
                .assertNote("number 2");
        Reading.assertRefused("resample", block(3, "1 7 8 9") + block(2, "1 5 6"));
    }

    @Test
    void eachPageOfNtuplesIsASpectrum() {
        Reading reading = Reading.of(NTUPLES)
                .assertAxis(AxisUnit.WAVENUMBER, 4000, 4002, 4004)
                .assertValues(3, 2, 1, 6, 5, 4);

        assertEquals(List.of("kinetics T=0", "kinetics T=5"), reading.names());
        assertEquals(Signal.ABSORBANCE, reading.signal());
    }

    @Test
    void concentrationsBecomeColumns() {
        Reading reading =
                Reading.of(with("##CONCENTRATIONS=(NCU)|(<Fat, total>, 3.5, %)|(Protein,12.0)", block(2, "1 5 6")));

        assertEquals(List.of("3.5"), reading.cells("Fat, total"));
        assertEquals(List.of("12.0"), reading.cells("Protein"));
    }

    @ParameterizedTest
    @CsvSource({
        "##DATE=91/06/18|##TIME=10:24:56, 1991-06-18T10:24:56",
        "##LONG DATE=2021/02/05 11:44:26.5 +0100, 2021-02-05T11:44:26+01:00",
        "##DATE=13/2/1997, 1997-02-13",
        "##DATE=3/2/1997, ''"
    })
    void theTimeIsKeptUnlessItIsAmbiguous(String labels, String time) {
        DataSet data = Reading.of(with(labels, block(2, "1 5 6"))).data();
        assertEquals(
                time, data.find("time").map(column -> column.cells().get(0)).orElse(""));
    }

    @Test
    void aTableOfPeaksIsNoSpectrum() {
        Reading.assertRefused("table of peaks", "##TITLE=t\n##JCAMP-DX=4.24\n##PEAK TABLE=(XY..XY)\n1,2\n##END=");
    }
}
