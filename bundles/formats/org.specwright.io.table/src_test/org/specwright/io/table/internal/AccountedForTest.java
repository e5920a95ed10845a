package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.io.table.internal.Reading.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;

/** What a table holds besides its samples is known by its content, and a second likely reading is named. */
class AccountedForTest {

    private static final int SAMPLES = 9;
    private static final double[] AXIS =
            IntStream.range(0, 12).mapToDouble(point -> 1100 + 20 * point).toArray();
    private static final double[][] SPECTRA = simulated();
    private static final String HEADER = line("sample,protein", AXIS);
    private static final String BODY = IntStream.range(0, SAMPLES)
            .mapToObj(row -> line("S" + row + "," + (10 + row), SPECTRA[row]))
            .collect(Collectors.joining());
    private static final DataSet CLEAN = Reading.of(HEADER + BODY).data();

    static Stream<String> summaries() {
        double[] mean = ofColumns(values -> Arrays.stream(values).average().orElseThrow());
        double[] deviation = ofColumns(values -> {
            double centre = Arrays.stream(values).sum() / SAMPLES;
            return Math.sqrt(Arrays.stream(values)
                            .map(value -> (value - centre) * (value - centre))
                            .sum()
                    / (SAMPLES - 1));
        });
        double[] sum = ofColumns(values -> Arrays.stream(values).sum());
        double[] median = ofColumns(values -> Arrays.stream(values).sorted().toArray()[SAMPLES / 2]);
        double[] highest = ofColumns(values -> Arrays.stream(values).max().orElseThrow());
        return Stream.of(
                BODY + line("Keskiarvo,14", mean),
                BODY + line(",126", sum),
                BODY + line("標準偏差,", deviation),
                line("Ortalama,14", mean) + BODY,
                BODY + "\n" + line("Høyest,", highest) + line("Snitt,", mean) + line("Midt,", median)
                        + line("Avvik,", deviation));
    }

    @ParameterizedTest
    @MethodSource("summaries")
    void aSummaryIsKnownByItsValuesInAnyLanguage(String body) {
        Reading read = Reading.of(HEADER + body);
        assertEquals(CLEAN, read.data());
        read.assertNoted("summary", "extras=keep");
        assertEquals(
                body.lines().filter(text -> !text.isEmpty()).count(),
                Reading.of(HEADER + body, "extras=keep").data().count());
        assertEquals(CLEAN.spectra(), Reading.of(turned(HEADER + body)).data().spectra());
    }

    @Test
    void aSampleThatHappensToBeTheMeanIsKeptAndDoubted() {
        String text = HEADER
                + BODY
                + line("S9,14", ofColumns(values -> Arrays.stream(values).sum() / SAMPLES));
        assertEquals(SAMPLES + 1, Reading.of(text).data().count());
        Reading.of(text).assertNoted("\"S9\" in line 11 (the mean)", "extras=keep extras=skip");
        assertEquals(CLEAN, Reading.of(text, "extras=skip").data());
    }

    @Test
    void theMeanBelowEachSetOfReplicatesIsSkipped() {
        StringBuilder text = new StringBuilder(HEADER);
        List<String> lines = BODY.lines().toList();
        for (int first : new int[] {0, 3, 6}) {
            text.append(String.join("\n", lines.subList(first, first + 3)))
                    .append('\n')
                    .append(line(
                            "Gemiddeld,",
                            ofColumns(values ->
                                    Arrays.stream(values, first, first + 3).sum() / 3)));
        }
        assertEquals(CLEAN, Reading.of(text.toString()).data());
    }

    @Property(seed = "19", tries = 200)
    void noSampleOfARandomTableIsTakenForASummary(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 2 + random.nextInt(12);
        String body = IntStream.range(0, count)
                .mapToObj(row -> {
                    // Spectra that differ by an offset alone come nearest to the mean of others.
                    double offset = random.nextGaussian() * 0.05;
                    return line(
                            "abcdefghijklmnopq".substring(row, row + 3) + ",1",
                            Arrays.stream(SPECTRA[0])
                                    .map(value -> value + offset + 1e-4 * random.nextGaussian())
                                    .toArray());
                })
                .collect(Collectors.joining());
        assertEquals(count, Reading.of(HEADER + body).data().count());
    }

    static Stream<String> headers() {
        String counted = line(
                "sample,protein",
                IntStream.rangeClosed(1, AXIS.length).asDoubleStream().toArray());
        return Stream.of(
                counted + line(",%", AXIS),
                "sample,protein" + ",".repeat(AXIS.length) + "\n" + line(",%", AXIS),
                "sample,protein,Spectrum\n" + line("Wavelength (nm),[%]", AXIS),
                HEADER + "unit,%" + ",nm".repeat(AXIS.length) + "\n",
                HEADER + ",%" + ",".repeat(AXIS.length) + "\n");
    }

    @ParameterizedTest
    @MethodSource("headers")
    void severalLinesMakeOneHeader(String header) {
        DataSet read = Reading.of(header + BODY).data();
        assertEquals(CLEAN.spectra(), read.spectra());
        assertEquals(List.of(new Column("protein", CLEAN.column("protein").cells(), "%")), read.columns());
    }

    @Test
    void aSecondAxisInAnotherUnitIsOffered() {
        String text = HEADER + line(",", Arrays.stream(AXIS).map(nm -> 1e7 / nm).toArray()) + BODY;
        assertEquals(CLEAN, Reading.of(text).data());
        Reading.of(text).assertNoted("header=1 header=2");
        Reading other = Reading.of(text, "header=2");
        assertEquals(AxisUnit.WAVENUMBER, other.axis().unit());
        assertEquals(CLEAN.columns(), other.data().columns());
    }

    @Test
    void anAxisAmongTheSamplesIsNoSample() {
        assertEquals(
                CLEAN,
                Reading.of(HEADER + BODY.replace("S4,", line("second run,", AXIS) + "S4,"))
                        .data());

        String shifted = "nm,1100,1110,1120,1130\na,1,2,3,4\nnm,1105,1115,1125,1135\nb,5,7,9,11\n";
        assertRefused(() -> Reading.of(shifted), "second axis in line 3", "RESAMPLING");
        Reading joined = Reading.of(shifted, "resample=true");
        assertArrayEquals(new double[] {1110, 1120, 1130}, joined.axis().positions());
        assertArrayEquals(new double[] {6, 8, 10}, joined.row(1), 1e-12);
    }

    @Test
    void pairsOfColumnsWithTheirOwnAxesAreJoinedOnRequest() {
        String pairs = "a,,b,\nnm,Abs,nm,Abs\n1100,1,1095,4\n1110,2,1105,6\n1120,3,1115,8\n,,1125,10\n";
        assertRefused(() -> Reading.of(pairs), "column 3", "RESAMPLING");
        Reading joined = Reading.of(pairs, "resample=true");
        assertEquals(List.of("a", "b"), joined.names());
        assertArrayEquals(new double[] {5, 7, 9}, joined.row(1), 1e-12);
    }

    @Test
    void orangeTablesKeepTheirPropertiesAndNames() {
        Reading three = Reading.of(
                "1100\t1102\t1104\tfat\tlot\ncontinuous\tc\tc\tc\tstring\n\t\t\tclass\tmeta\n0.3\t0.2\t0.3\t4\tA7\n0.1\t0.3\t0.4\t5\tB2\n");
        assertEquals(List.of("A7", "B2"), three.names());
        assertEquals(List.of("4", "5"), three.cells("fat"));
        assertArrayEquals(new double[] {0.1, 0.3, 0.4}, three.row(1));
        assertEquals(
                List.of("x"), Reading.of("1100,1102,1104,cD#kind\n1,2,3,x\n").cells("kind"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "X [1/cm],a,b|WAVENUMBER|UNKNOWN",
                "Wellenzahl,a,b|WAVENUMBER|UNKNOWN",
                "Position (cm-1),a,b|WAVENUMBER|UNKNOWN",
                "波长(nm),a,b|NANOMETRE|UNKNOWN",
                "X units: 1/cm~Y units: %T~x,a,b|WAVENUMBER|TRANSMITTANCE",
                "# xunits = cm-1~# mode = absorbance~x,a,b|WAVENUMBER|ABSORBANCE",
                "Resolution: 8 cm-1~x,a,b|NANOMETRE|UNKNOWN"
            })
    void whatAFileStatesIsUsed(String top, AxisUnit unit, Signal signal) {
        Spectra read = Reading.of(top.replace('~', '\n') + "\n1100,1,2\n1102,2,4\n1104,3,5\n")
                .data()
                .spectra();
        assertEquals(
                List.of(unit, signal, List.of("a", "b")), List.of(read.axis().unit(), read.signal(), read.names()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nm,Dark,White,Sample,Reflectance\n", "nm,p,q,r,s\n", "Made by\nan unknown\nprogram\n"})
    void rawChannelsBesideAResultAreNoSamples(String top) {
        String text = top
                + IntStream.range(0, 12)
                        .mapToObj(i -> line(
                                Double.toString(AXIS[i]),
                                100,
                                100 + 900.0 * (i % 5 + 1),
                                100 + 900 * (i % 5 + 1) * SPECTRA[0][i],
                                100 * SPECTRA[0][i]))
                        .collect(Collectors.joining());
        Reading read = Reading.of(text);
        assertEquals(1, read.data().count());
        assertEquals(100 * SPECTRA[0][3], read.row(0)[3], 1e-9);
        read.assertNoted("block=4 block=all");
        assertEquals(4, Reading.of(text, "block=all").data().count());
        assertEquals(100, Reading.of(text, "block=1").row(0)[3]);
    }

    @Test
    void unnamedColumnsBelowAnUnknownHeaderAreDoubted() {
        Reading.of("Device: Q\nGain: high\nLamp: on\n1100 1 7\n1102 2 9\n1104 4 8\n")
                .assertNoted("does not know the lines", "block=all block=2");
    }

    @Test
    void overlappingDetectorsDoNotTurnTheTable() {
        String text = "Wavelength (nm),a1,v1,v2,v3\n"
                + IntStream.range(0, 30)
                        .mapToObj(i ->
                                line(Double.toString(i < 20 ? 145 + i : 160.5 + 7 * (i - 20)), i, 2 * i, 7, i * i))
                        .collect(Collectors.joining());
        Reading read = Reading.of(text);
        assertEquals(List.of(4, 30), List.of(read.data().count(), read.axis().size()));
        read.assertNoted("overlap from 160.5 to 164", "overlap=cut");
        Reading cut = Reading.of(text, "overlap=cut");
        assertEquals(
                List.of(27, 0), List.of(cut.axis().size(), cut.data().columns().size()));
    }

    @Test
    void columnsWithoutAnAxisAreSpectra() {
        assertArrayEquals(
                new double[] {0.1, 0.3, 0.2, 0.4, 0.5},
                Reading.of("; one\n0.1\n0.3\n0.2\n0.4\n0.5\n").row(0));
        assertArrayEquals(
                new double[] {0.1, 0.3, 0.2, 0.4, 0.5},
                Reading.of("0,1\n0,3\n0,2\n0,4\n0,5\n").row(0));
        String smooth = "a,b,c\n"
                + IntStream.range(0, 60)
                        .mapToObj(i -> line("", Math.sin(i / 4.0), Math.cos(i / 4.0), 2 * Math.sin(i / 5.0))
                                .substring(1))
                        .collect(Collectors.joining());
        Reading.of(smooth).assertNoted("layout=rows layout=columns");
        assertEquals(
                List.of("a", "b", "c"), Reading.of(smooth, "layout=columns").names());
    }

    @Test
    void aLongTableIsNamed() {
        assertRefused(
                () -> Reading.of("sample,wavelength,absorbance\n"
                        + Stream.of("a", "b")
                                .flatMap(name -> Arrays.stream(AXIS).mapToObj(nm -> line(name, nm, 0.5)))
                                .collect(Collectors.joining())),
                "long table");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1.23e34", "-9999", "-999.25", "1e30", "9.96921e36"})
    void aMarkForAMissingValueIsMissing(String mark) {
        Reading read = Reading.of("id,1100,1102,1104,1106,1108\na,0.4," + mark + ",0.5,0.6,0.7\n");
        assertArrayEquals(new double[] {0.4, Double.NaN, 0.5, 0.6, 0.7}, read.row(0));
        read.assertNoted("read as missing");
        assertEquals(
                9999,
                Reading.of("id,1100,1102,1104,1106,1108\na,9000,9999,9500,9800,9700\n")
                        .row(0)[1]);
    }

    @Test
    void spectraOnDifferentScalesArePointedOut() {
        Reading.of(HEADER
                        + BODY
                        + line(
                                "S9,1",
                                Arrays.stream(SPECTRA[0])
                                        .map(value -> 100 * value)
                                        .toArray()))
                .assertNoted("different scales", "\"S9\"");
        assertEquals(1, Reading.of(HEADER + BODY).notes().size());
    }

    @Test
    void theOnlyRowOfATableIsASpectrumHoweverLikeAnAxisItRises() {
        double[] ramp = Arrays.stream(AXIS).map(position -> position + 30).toArray();
        assertArrayEquals(
                ramp,
                Reading.of(HEADER + line("sample,1", ramp))
                        .data()
                        .spectra()
                        .values()
                        .row(0));
    }

    private static double[][] simulated() {
        Random random = new Random(19);
        return Stream.generate(() -> Arrays.stream(AXIS)
                        .map(any -> 0.3 + random.nextInt(30_000) / 1e5)
                        .toArray())
                .limit(SAMPLES)
                .toArray(double[][]::new);
    }

    private static double[] ofColumns(ToDoubleFunction<double[]> statistic) {
        return IntStream.range(0, AXIS.length)
                .mapToDouble(point -> statistic.applyAsDouble(Arrays.stream(SPECTRA)
                        .mapToDouble(spectrum -> spectrum[point])
                        .toArray()))
                .toArray();
    }

    private static String line(String front, double... values) {
        return front
                + Arrays.stream(values)
                        .mapToObj(value -> "," + Numbers.exact(Math.rint(value * 1e5) / 1e5))
                        .collect(Collectors.joining())
                + "\n";
    }

    private static String turned(String table) {
        List<String[]> rows = table.lines()
                .filter(text -> !text.isEmpty())
                .map(text -> text.split(",", -1))
                .toList();
        return IntStream.range(0, rows.get(0).length)
                .mapToObj(cell -> rows.stream().map(row -> row[cell]).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }
}
