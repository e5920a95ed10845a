package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;

class TableFormsTest {

    private static final DataSet EXPECTED = new DataSet(
            new Spectra(
                    Axis.of(AxisUnit.NANOMETRE, 1100.5, 1102.5, 1104.5),
                    Signal.UNKNOWN,
                    List.of("a", "b c"),
                    Matrix.ofRows(new double[] {0.435, 1.286, -0.5}, new double[] {2, Double.NaN, 1e-5})),
            List.of(new Column("fat", List.of("12.5", ""))));

    private static final String TIDY = "sample,fat,1100.5,1102.5,1104.5\na,12.5,0.435,1.286,-0.5\nb c,,2,,1e-05\n";

    static Stream<String> forms() {
        String german = TIDY.replace(',', ';').replace('.', ',');
        return Stream.of(
                TIDY,
                TIDY.strip(),
                "a,Wavelength,b c,remark\n12.5,fat,,\n0.435,1100.5,2,ok\n1.286,1102.5,,\n-0.5,1104.5,1e-05,ok\n",
                TIDY.replace("1100.5", "１１００．５").replace("12.5", "１２．５"),
                "Batch,2024\nRange,1100,1104,nm,\n" + TIDY,
                TIDY.replace("\na,", "\n,,AU,AU,AU\na,"),
                "```\n" + TIDY + "```\n",
                TIDY.replace("\n", "\r\n"),
                TIDY.replace('\n', '\r'),
                TIDY.replace("\n", "\n\n"),
                TIDY.replace(',', '\t'),
                TIDY.replace(',', '|'),
                TIDY.replace(',', ';'),
                TIDY.replace(",", " , "),
                TIDY.replace("\n", ",\n"),
                TIDY + ",,,,\n,,,,\n",
                TIDY + "\u001a",
                "\uFEFF" + TIDY,
                german,
                german.replace(';', '\t'),
                "sep=;\n" + german,
                "\"sep=;\"\r\n" + german,
                TIDY.replaceAll("([^,\n]+)", "\"$1\""),
                german.replaceAll("([^;\n]+)", "\"$1\"").replace(';', ','),
                TIDY.replaceAll("([^,\n]+)", "\"$1\"").replace(",", ", "),
                "Harvest 2024, field 7\n\n" + TIDY,
                "Harvest;;;;\nDate:;01.02.2024;;;\n;;;;\n" + german,
                "# made by a script\n" + TIDY + "# the end\n",
                TIDY + "\nExported on 2 May\n",
                TIDY.replace("sample", "Sample ID"),
                TIDY.replace("sample", ""),
                TIDY.replace("sample,", ""),
                TIDY.replaceAll("(?m)^", ",").replaceAll(",$", ""),
                TIDY.replaceAll("(11\\d\\d\\.5)", "X$1"),
                TIDY.replaceAll("(11\\d\\d\\.5)", "$1 nm"),
                TIDY.replaceAll("(11\\d\\d\\.5)", "$1 (nm)"),
                TIDY.replaceAll("(11\\d\\d)\\.5", "wl_$1_5"),
                german.replaceAll("(11\\d\\d),5", "X$1.5"),
                german.replaceAll("1(1\\d\\d,5)", "1.$1"),
                TIDY.replace("2,,", "2,NA,"),
                TIDY.replace("2,,", "2,#DIV/0!,"),
                TIDY.replace("2,,", "2,nan,"),
                TIDY.replace("-0.5", "−0.5"),
                TIDY.replace("0.435", "4.35E-1"),
                TIDY.replace("0.435", "+.435"),
                TIDY.replace("\nb c", "\nsample,fat,1100.5,1102.5,1104.5\nb c"),
                ",sample,fat,1100.5,1102.5,1104.5\n0,a,12.5,0.435,1.286,-0.5\n1,b c,,2,,1e-05\n",
                "sample,fat,1104.5,1102.5,1100.5\na,12.5,-0.5,1.286,0.435\nb c,,1e-05,,2\n",
                "sample,fat,1102.5,1104.5,1100.5\na,12.5,1.286,-0.5,0.435\nb c,,,1e-05,2\n",
                "1100.5,1102.5,1104.5,fat,sample\n0.435,1.286,-0.5,12.5,a\n2,,1e-05,,b c\n",
                "sample,a,b c\nfat,12.5,\n1100.5,0.435,2\n1102.5,1.286,\n1104.5,-0.5,1e-05\n",
                "Title\nWavelength (nm);a;b c\nfat;12,5;\n1104,5;-0,5;1e-05\n1102,5;1,286;\n1100,5;0,435;2\n",
                "sample,a,b c\nfat,12.5,\nX1100.5,0.435,2\nX1102.5,1.286,\nX1104.5,-0.5,1e-05\n",
                "sample  fat  1100.5 1102.5 1104.5\n  a 12.5 0.435 1.286 -0.5\n\"b c\" \"\" 2 NaN 1e-05\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameDataSet(String text) {
        assertEquals(EXPECTED, Reading.of(text).data());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "en-US", "tr-TR"})
    void decimalCommasAreReadInEveryLocale(String tag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            Reading read = Reading.of("ID;1100;1102\na;0,435;1,286");
            assertArrayEquals(new double[] {0.435, 1.286}, read.row(0));
            assertEquals(List.of("a"), read.names());
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,false",
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true"
    })
    void namesAreKeptAsTyped(String encoding, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "sample,1100,1102\n007,1,2\n1-2,3,4\nMüller µ,5,6\n#4,7,8\n";
        assertEquals(
                List.of("007", "1-2", "Müller µ", "#4"),
                Reading.of(text.getBytes(Charset.forName(encoding))).names());
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,пшеница озимая,ячмень яровой", "Shift_JIS,こむぎのサンプル,おおむぎのサンプル"})
    void otherScriptsAreDetectedAndTheGuessIsSaid(String encoding, String one, String other) {
        Reading read = Reading.of(
                ("sample,1100,1102\n" + one + ",1,2\n" + other + ",3,4\n").getBytes(Charset.forName(encoding)));
        assertEquals(List.of(one, other), read.names());
        read.assertNoted("not Unicode");
    }

    @Test
    void aGivenEncodingIsUsed() {
        byte[] bytes = "sample,1100,1102\nŁódź,1,2\n".getBytes(Charset.forName("windows-1250"));
        assertEquals(List.of("Łódź"), Reading.of(bytes, "encoding=windows-1250").names());
    }

    @Test
    void aLegacyNameFarDownTheFileIsStillDecoded() {
        String text = "sample,1100,1102\n" + "a,0.1,0.2\n".repeat(20_000) + "Müller,1,2\n";
        assertEquals(
                "Müller",
                Reading.of(text.getBytes(StandardCharsets.ISO_8859_1)).names().get(20_000));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1100,0.5\n1102,0.25\n1104,2\n",
                "FIRSTX\t1100\nNPOINTS\t3\nXYDATA\n1100\t0.5\n1102\t0.25\n1104\t2\n\n[Comments]\nGain\t2\n",
                "1104 2\n1102 0,25\n1100 0,5",
                "  1.1e3   5e-1\n  1.102e3 0.25\n 1104 2\n",
                "Scan of today\nnm\tValue\n1100\t0.5\n1102\t0.25\n1104\t2\n>>>>End<<<<\n",
                "x;y\n1100;0,5\n1102;0,25\n1104;2\n",
                "pixel,wavelength,intensity\n1,1100,0.5\n2,1102,0.25\n3,1104,2\n",
                "1100,1102,1104\n0.5,0.25,2\n"
            })
    void aSingleSpectrumIsNamedAfterItsFile(String text) {
        Reading read = Reading.of(text);
        assertEquals(
                new Spectra(
                        Axis.of(AxisUnit.NANOMETRE, 1100, 1102, 1104),
                        Signal.UNKNOWN,
                        List.of("lab"),
                        Matrix.ofRows(new double[] {0.5, 0.25, 2})),
                read.data().spectra());
    }

    @Test
    void countsBesideAnAxisAreNoHeader() {
        Reading read = Reading.of("1100,950\n1102,960\n1104,940\n");
        assertArrayEquals(new double[] {950, 960, 940}, read.row(0));
    }

    @Test
    void headingsStateTheUnitAndTheSignal() {
        Reading read = Reading.of("Operator,Ann\nWavenumber (cm-1),%T\n1000,50\n1002,51\n");
        assertEquals(AxisUnit.WAVENUMBER, read.axis().unit());
        assertEquals(Signal.TRANSMITTANCE, read.data().spectra().signal());
        assertEquals(List.of("Ann"), read.cells("Operator"));
        assertEquals(List.of(), read.notes());
    }

    @Test
    void anAxisRepeatedBeforeEachSpectrumIsNoSample() {
        Reading read = Reading.of("nm,a,nm,b\n1100,1,1100,3\n1102,2,1102,4\n");
        assertEquals(List.of("a", "b"), read.names());
        assertArrayEquals(new double[] {3, 4}, read.row(1));
    }

    @Test
    void namesAbovePairsOfColumnsAreKept() {
        Reading read = Reading.of("a,,b,,\nWavelength (nm),Abs,Wavelength (nm),Abs,\n1102,1,1102,3,\n1100,2,1100,4,\n");
        assertEquals(List.of("a", "b"), read.names());
        assertEquals(Signal.ABSORBANCE, read.data().spectra().signal());
        assertArrayEquals(new double[] {4, 3}, read.row(1));
    }

    @Test
    void aBareMatrixKeepsItsFirstRow() {
        Reading read = Reading.of("0.1,0.2,0.3,0.4,0.5\n0.2,0.3,0.5,0.1,0.9\n0.15,0.2,0.3,0.3,0.3\n");
        assertEquals(Axis.even(AxisUnit.NONE, 1, 1, 5), read.axis());
        assertEquals(List.of("1", "2", "3"), read.names());
        read.assertNoted("no header");
    }

    @Test
    void aTableWithoutAnAxisGivesNamedVariables() {
        String text = "id,length,width,kind,price\n1,5.1,3.5,x,10\n2,4.9,3,y,12\n3,4,3,y,11\n";
        assertEquals(
                List.of("length", "width", "price"), Reading.of(text).axis().names());
        Reading chosen = Reading.of(text, "variables=length..width");
        assertEquals(List.of("length", "width"), chosen.axis().names());
        assertEquals(List.of("10", "12", "11"), chosen.cells("price"));
    }

    @Test
    void thousandsAreReadWhereTheFileShowsThem() {
        assertArrayEquals(
                new double[] {1234.5, 2345, 987.25},
                Reading.of("id;1100;1102;1104\na;1.234,5;2.345;987,25\n").row(0));
        assertArrayEquals(
                new double[] {1234.5, 2345},
                Reading.of("id,\"1,100\",\"1,102\"\na,\"1,234.5\",\"2,345\"\n").row(0));
    }

    @ParameterizedTest
    @CsvSource({"1100,2,NANOMETRE", "4000,4,WAVENUMBER", "900,3.857,WAVENUMBER", "1.1,0.02,MICROMETRE"})
    void aGuessedUnitIsSaidAndTheSignalIsLeftOpen(double first, double step, AxisUnit unit) {
        String header = IntStream.range(0, 30)
                .mapToObj(i -> Numbers.rounded(first + i * step, 7))
                .collect(Collectors.joining(","));
        Reading read = Reading.of("sample," + header + "\na" + ",0.5".repeat(30));
        assertEquals(unit, read.axis().unit());
        assertEquals(Signal.UNKNOWN, read.data().spectra().signal());
        read.assertNoted("names no unit", unit.symbol(), "[UNIT");
    }

    @Property(seed = "11", tries = 2000)
    void numbersAreRoundedAsJavaRoundsThem(@ForAll long digits, @ForAll @IntRange(max = 22) int decimals) {
        String text = java.math.BigDecimal.valueOf(digits, decimals).toPlainString();
        assertEquals(Double.parseDouble(text), TextRow.of(List.of(text)).number(0, NumberStyle.POINT));
        assertEquals(
                Double.parseDouble(text),
                TextRow.of(List.of(text.replace('.', ','))).number(0, NumberStyle.COMMA));
    }
}
