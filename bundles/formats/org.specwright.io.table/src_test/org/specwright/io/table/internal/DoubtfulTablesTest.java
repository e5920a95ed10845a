package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.io.table.internal.Reading.assertRefused;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;

class DoubtfulTablesTest {

    @Test
    void aStrayLabelStaysOffTheAxis() {
        Reading read = Reading.of("4000,3998,3996,X1\n1,2,3,9\n4,5,6,8\n");
        assertEquals(Axis.of(AxisUnit.WAVENUMBER, 3996, 3998, 4000), read.axis());
        assertEquals(List.of("9", "8"), read.cells("X1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample,2024,1100,1102\na,9,1,2",
                "sample,2024,1100,1102,1104\na,9,1,2,3",
                "sample,1100,1102,1104,2024\na,1,2,3,9",
                "sample,1100,1102,2024\na,1,2,9",
                "sample,2024,4000,4002\na,9,1,2",
                "sample,2024,fat,1100,1102\na,9,5,1,2",
                "sample,2023,2024,4000,4002,4004\na,8,9,1,2,3",
                "sample,2014,2016,2018,2020,2024\na,1,2,3,4,9",
                "sample,1100,1102,1104,2023,2024\na,1,2,3,8,9",
                "sample,a\n2024,9\n1100,1\n1102,2\n1104,3"
            })
    void aPropertyNamedLikeAYearStaysOffTheAxis(String text) {
        Reading read = Reading.of(text);
        assertEquals(List.of("9"), read.cells("2024"));
        assertEquals(1, read.row(0)[0]);
        assertEquals(2, read.axis().meanStep());
        read.assertNoted("2024", "variables=");
    }

    @Test
    void theUserCanPutAStrayOnTheAxis() {
        assertEquals(
                4,
                Reading.of("sample,1100,1102,1104,2024\na,1,2,3,9", "variables=1100..2024")
                        .axis()
                        .size());
    }

    @Test
    void oddReferenceCellsAreMissingOrReadAndReported() {
        Reading read = Reading.of("id;fat;1100;1102\na;n.d.;0,1;1\nb;NA;1;1\nc;<0.1;1;1\nd;12,5 %;1;1\ne;3,25;1;1\n");
        assertArrayEquals(
                new double[] {Double.NaN, Double.NaN, Double.NaN, 12.5, 3.25},
                read.data().column("fat").numbers());
        read.assertNoted("\"fat\"", "\"n.d.\" (line 2", "\"NA\" (line 3", "\"<0.1\" (line 4");
        read.assertNoted("percent");
    }

    @Test
    void aNumberAmongManyLimitsOfDetectionIsStillRead() {
        Reading read = Reading.of("id;lead;1100;1102\na;<0,1;0,1;1\nb;<0,1;1;1\nc;12,5;1;1\n");
        assertArrayEquals(
                new double[] {Double.NaN, Double.NaN, 12.5},
                read.data().column("lead").numbers());
        read.assertNoted("\"lead\"", "<0,1");
    }

    @Test
    void labelsWithCommasStayAsTyped() {
        assertEquals(
                List.of("1,2", "east", "west"),
                Reading.of("id;lot;1100;1102\na;1,2;0,1;1\nb;east;1;1\nc;west;1;1\n")
                        .cells("lot"));
    }

    @Test
    void aRowWithoutValuesIsKeptAndNamed() {
        Reading read = Reading.of("sample,1100,1102\nblank,,\nb,1,2\nnone,NaN,NaN\n");
        assertEquals(List.of("blank", "b", "none"), read.names());
        read.assertNoted("no values", "blank, none");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "sample,1100,1102/a,1,2/b,1/c,1,2|line 3|Column 3",
                "sample,1100,1102/a,1,2/b,1,2,3/c,1,2|line 3|Column 4",
                "sample,1100,1102/a,1,2,3|line 2|Column 4",
                "sample,1100,1102/a,1,2/b|line 3|Column 2",
                "sample,1100,1102/a,1,2/two words/b,1,2|line 3|Column 2",
                "sample,1100,1102/a,1,2//b,1,high|line 4, column 3|\"high\"",
                "sample,1100,1102/a,oops,oops/b,1,2/c,1,2|line 2, column 2|\"oops\"",
                "sample,1100,1102,1104,1106/a,1/b,1,2,3,4/c,1,2,3,4|line 2|Column 3",
                "sample,1100,1102/a,1,2d|line 2, column 3|\"2d\"",
                "nm,a,b/1100,1,2/1102,x,2/1104,1,2|line 3, column 2|\"x\"",
                "nm,a,b/1100,1,2/1102,2/1104,1,2|line 3|Column 3",
                "1100,1/1102,2/1104,3/1106|line 4|Column 2",
                "nm,a,nm,b/1100,1,1101,3/1102,2,1103,4|column 3|The axes differ",
                "sample,1100,1102,1102,1104/a,1,2,3,4|1102 twice|column 4",
                "sample,1100,1102,1104,11O6,1108/a,1,2,3,4,5|11O6|column 5",
                "sample,1100,1102,note/a,1,2,\"open/b,3,4,x/c,5,6,y|line 2|quotation mark",
                "id;1100;1102/a;0,5;0,25/b;0,5;1.234|line 3, column 3|decimal comma",
                "sample,axis_unit,1,2/a,nm,1,2/b,um,1,2|line 3, column 2|axis_unit",
                "sample,1100,1102|line 1|no rows",
                "1100,1/1102,2/1104,3/1100,4/1102,5/1104,6|1100 twice|line 4",
                "nm,a/1100,1/1102,2/1104,3/nm,b/1100,4/1102,5/1104,6|line 6|starts again",
                "Dear colleague/please see below|no spectra|header"
            })
    void aFaultIsNamedWithItsPlace(String lines, String place, String cause) {
        assertRefused(() -> Reading.of(lines.replace('/', '\n')), "lab.csv", place, cause);
    }

    @Test
    void aCommaThatMayGroupThousandsAsksForTheDecimalMark() {
        String text = "id\t1100\t1102\na\t1,286\t1,300\n";
        assertRefused(() -> Reading.of(text), "\"1,286\"", "line 2", "decimal=comma");
        assertArrayEquals(
                new double[] {1.286, 1.3}, Reading.of(text, "decimal=comma").row(0));
        assertArrayEquals(
                new double[] {1286, 1300}, Reading.of(text, "decimal=point").row(0));
    }

    @Test
    void twoPossibleAxesAskForTheLayout() {
        String text = ",1100,1102,1104\n2001,1,2,3\n2002,4,5,6\n";
        assertRefused(() -> Reading.of(text), "1100", "2001", "layout=rows");
        assertEquals(List.of("2001", "2002"), Reading.of(text, "layout=rows").names());
        assertEquals(
                List.of("1100", "1102", "1104"),
                Reading.of(text, "layout=columns").names());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1001, 20_140_001})
    void numberedSamplesAreNoAxis(int first) {
        Reading read = Reading.of("sample,1100,1102,1104\n" + first + ",1,2,3\n" + (first + 1) + ",4,5,6\n");
        assertEquals(Axis.of(AxisUnit.NANOMETRE, 1100, 1102, 1104), read.axis());
    }

    @Test
    void theHeaderAndTheNamesCanBeGiven() {
        Reading read = Reading.of("sample,lot,1,2,3\nsample,lot,10,8,6\na,x,1,2,3\n", "header=2", "names=lot");
        assertArrayEquals(new double[] {6, 8, 10}, read.axis().positions());
        assertEquals(List.of("x"), read.names());
        assertEquals(
                2,
                Reading.of("1100,1102,1104\n1,2,3\n", "header=0", "layout=rows")
                        .data()
                        .count());
    }

    @Test
    void risingCountsBelowAHeaderAreASpectrum() {
        Reading read = Reading.of("id,V1,V2,V3\na,1000,1100,1200\nb,1001,1101,1201\n");
        assertEquals(List.of("a", "b"), read.names());
    }

    @Test
    void sampleNumbersInFrontOfSmoothRowsAreNotTakenForAnAxis() {
        Random random = new Random(3);
        String text = IntStream.range(0, 12)
                .mapToObj(row -> (1001 + row) + ("," + random.nextDouble()).repeat(12) + "\n")
                .collect(Collectors.joining());
        assertRefused(() -> Reading.of(text), "no header", "1001", "layout=rows");
    }

    @Test
    void aRowOfSumsIsSkippedButASampleCalledTotalIsNot() {
        String table = "sample,1100,1102\na,1,2\nb,2,2\n";
        Reading.of(table + "Total,3,4\n").assertNoted("totals in line 4 were skipped");
        assertEquals(
                List.of("a", "b", "Total"), Reading.of(table + "Total,2,3\n").names());
    }

    @Test
    void aStrayByteDoesNotGarbleTheRestOfUtf8() {
        byte[] bytes = "sample,1100,1102\nx,1,2\nMüller µ é,1,2\n".getBytes(StandardCharsets.UTF_8);
        bytes[17] = (byte) 0xe9;
        Reading read = Reading.of(bytes);
        assertEquals("Müller µ é", read.names().get(1));
        read.assertNoted("UTF-8 but for 1 character");
    }

    @Test
    void anEndlessCellIsRefused() {
        assertRefused(() -> Reading.of("sample,1100\n\"" + "x".repeat(3 << 20)), "line 2", "limit");
    }
}
