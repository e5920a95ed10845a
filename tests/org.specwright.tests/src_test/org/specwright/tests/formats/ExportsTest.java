package org.specwright.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.fixtures.Reading;
import org.specwright.io.Detections;

class ExportsTest {
    /** With a bar for the separator, and ^ for the decimal mark. */
    static final Map<String, String> SAMPLES = withFieldExports(Map.of(
            "nirscan", """
            Method:|Hadamard
            Host Date-Time:|27/8/18 @ 2:36:46
            Serial Number:|5490081
            Scan Config Name:|Müller
            Number of Measurement points:|2
            Wavelength (nm)|Absorbance (AU)|Reference Signal (unitless)|Sample Signal (unitless)
            900^5|0^25|21515|15228
            904^5|NaN|24552|-17
            """,
            "ocean", """
            SpectraSuite Data File
            Date: Fri Aug 19 13:19:52 CDT 2016
            Spectrometers: USB2+H11150
            >>>>>Begin Processed Spectral Data<<<<<
            900^5|2^5E-1
            904^5|NaN
            >>>>>End Processed Spectral Data<<<<<
            """,
            "neospectra", """
            x_Axis:Wavelength (nm)|y_Axis:%Reflectance
            904^5|NaN
            900^5|0^25
            """,
            "scio", """
            name|cheese
            num_records|1
            num_wavelengths|2
            id|sample_id|sampling_time|Fat|device_id|comment|spectrum_900.5|spectrum_904.5|wr_raw_900.5|wr_raw_904.5
            int|unicode|str|float|unicode|NoneType|float|float|float|float
            1|Müller|2015-09-07 11:38:30.169000|27^5|E036|None|0^25|NaN|7|8
            """,
            "eigenvector", """
            Name:|diesel
            Modification Date:|23-Dec-2004 14:22:44
            |||
            |Label|Class||
            Label||||
            Axisscale|||900^5|904^5
            |Müller|2|0^25|NaN
            """));

    private static Map<String, String> withFieldExports(Map<String, String> samples) {
        Map<String, String> all = new TreeMap<>(samples);
        all.putAll(FieldExportsTest.SAMPLES);
        return all;
    }

    static Set<String> readers() {
        return SAMPLES.keySet();
    }

    static String saved(String reader, String separator, String decimalMark) {
        String cells = SAMPLES.get(reader);
        if (separator.equals(decimalMark)) {
            cells = cells.replaceAll("[^|\n]*\\^[^|\n]*", "\"$0\"");
        }
        return cells.replace("|", separator).replace("^", decimalMark);
    }

    private static String saved(String reader) {
        return saved(reader, ",", ".");
    }

    @ParameterizedTest
    @MethodSource("readers")
    void anExportReadsTheSameHoweverItWasSavedAgain(String reader) {
        Reading clean = Reading.of(saved(reader))
                .assertAxis(AxisUnit.NANOMETRE, 900.5, 904.5)
                .assertValues(0.25, Double.NaN);
        assertEquals(reader, clean.reader());

        for (String marks : List.of(",.", ",,", ";,", ";.", "\t.", "\t,")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r", "\n\n")) {
                for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
                    String text = saved(reader, marks.substring(0, 1), marks.substring(1))
                            .replace("\n", lineEnd);
                    assertEquals(
                            clean.data(),
                            Reading.of(text.getBytes(Charset.forName(encoding))).data(),
                            text);
                }
            }
        }
        assertEquals(
                clean.data(), Reading.of(saved(reader).replaceAll("(?m)^", ",")).data());
        assertEquals(clean.data(), Reading.of("\uFEFF" + saved(reader).strip()).data());
        assertEquals(
                clean.data(), Reading.of(saved(reader).replace("\n", ",,,\n")).data());
    }

    @Test
    void nirscanOffersItsRawSignals() {
        Reading reading = Reading.of(saved("nirscan"));

        assertEquals(Signal.ABSORBANCE, reading.signal());
        assertEquals(List.of("2018-08-27T02:36:46"), reading.cells("time"));
        assertEquals(List.of("5490081"), reading.cells("instrument"));
        assertEquals(
                Signal.COUNTS,
                Reading.of(saved("nirscan"), "block=sample-signal")
                        .assertValues(15228, -17)
                        .signal());
    }

    @Test
    void scioKeepsItsAttributes() {
        Reading reading = Reading.of(saved("scio"));

        assertEquals(List.of("Müller"), reading.names());
        assertEquals(List.of("27.5"), reading.cells("Fat"));
        assertEquals(List.of("2015-09-07T11:38:30"), reading.cells("time"));
        assertEquals(List.of("E036"), reading.cells("instrument"));
        Reading.of(saved("scio"), "block=wr_raw").assertValues(7, 8);
    }

    @Test
    void eigenvectorKeepsLabelsAndClasses() {
        Reading reading = Reading.of(saved("eigenvector"));

        assertEquals(List.of("Müller"), reading.names());
        assertEquals(List.of("2"), reading.cells("class"));
    }

    @Test
    void anEigenvectorTableWithoutAnAxisHasNamedVariables() {
        Reading reading = Reading.of("Modification Date:,x\n,Label\nLabel,,CN,VISC\nAxisscale,,,\n,17366,55.1,\n");
        assertEquals(
                List.of("CN", "VISC"),
                reading.assertValues(55.1, Double.NaN).data().spectra().axis().names());
    }

    @Test
    void anEigenvectorTableWithoutPositionsOrNamesSaysSo() {
        Reading.of(saved("eigenvector").replace("Axisscale", ""))
                .assertAxis(AxisUnit.NONE, 1, 2)
                .assertNote("numbered");
    }

    @Test
    void anOceanTimeSeriesGivesASpectrumForEachRow() {
        Reading reading = Reading.of(">>>>>Begin Spectral Data<<<<<\n\t\t400\t401\t402\t403\n"
                        + "2019-03-21 14:30:05.120\t1553178605120\t1\t2\t3\t4\n"
                        + "2019-03-21 14:30:06.120\t1553178606120\t5\t6\t7\t8\n")
                .assertAxis(AxisUnit.NANOMETRE, 400, 401, 402, 403)
                .assertValues(1, 2, 3, 4, 5, 6, 7, 8);
        assertEquals("2019-03-21T14:30:06", reading.cells("time").get(1));
    }

    @Test
    void aJazFileGivesItsProcessedColumn() {
        String file =
                "Jaz Data File\n>>>>>Begin Processed Spectral Data<<<<<\nW\tD\tR\tS\tP\n400\t1\t2\t3\t4\n>>>>>End<<<<<\n";

        Reading.of(file).assertValues(4);
        Reading.of(file, "block=dark").assertValues(1);
    }

    @Test
    void aFooterOrARowOfTotalsIsNoSpectrum() {
        for (String reader : List.of("nirscan", "neospectra", "scio", "eigenvector")) {
            Reading.of(saved(reader) + "Printed on Monday\n")
                    .assertValues(0.25, Double.NaN)
                    .assertNote("Left out the text");
            Reading.assertRefused("Total", saved(reader) + "Total,1\n");
        }
    }

    @Test
    void aCutExportIsRefusedOrNoted() {
        Reading.assertRefused("cut short", saved("ocean").replaceAll(">>>>>End.*", ""));
        Reading.assertRefused("cut short", saved("nirscan").replace(",24552,-17\n", ""));
        Reading.assertRefused("cut short", saved("scio").replace(",7,8\n", ""));
        Reading.of(saved("nirscan").replaceAll("904.5.*", "")).assertNote("announces 2 points");
    }

    @Test
    void cellsThatCouldBeMisreadAreRefusedWithTheirLine() {
        Reading.assertRefused("Line 7: It has 5 cells", saved("nirscan").replace("0.25", "0,25"));
        Reading.assertRefused(
                "Line 7: \"O.25\" is not a number", saved("nirscan").replace("0.25", "O.25"));
        Reading.assertRefused(
                "thousands separator", saved("nirscan").replace("15228", "\"15,228\""), "block=sample-signal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Wavelength (nm),Absorbance (AU)\n900,0.1\n904,0.2\n908,0.3\n",
                "id,sample_id,1100,1102,1104\n1,a,0.1,0.2,0.3\n",
                "Label,1100,1102,1104\nOK,0.1,0.2,0.3\n",
                "ASD,1100,1102,1104\nPEPE,0.1,0.2,0.3\n",
                "PEPE,1100,1102,1104\nASD,0.1,0.2,0.3\n",
                "Kind,1100,1102,1104\nOK,0.1,0.2,0.3\n",
                "OK,1100,1102,1104\nOK,0.1,0.2,0.3\n"
            })
    void ordinaryTablesAreLeftToTheTableReader(String start) {
        String table = start
                + (start.startsWith("Wave")
                        ? ""
                        : start.lines().toList().get(1).concat("\n").repeat(20));
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            Detections findings =
                    Reading.of(table.getBytes(Charset.forName(encoding))).findings();
            assertEquals("org.specwright.io.table", findings.readers().get(0).bundle(), encoding);
        }
    }
}
