package org.specwright.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.Spectra;
import org.specwright.fixtures.Reading;
import org.specwright.io.Input;
import org.specwright.tests.RealData;

/** Real files against what outside readers get from them. */
class RealFilesTest {
    private static final String MORE = "../more-formats/";
    private static final Map<String, AxisUnit> UNITS =
            Map.of("nm", AxisUnit.NANOMETRE, "cm-1", AxisUnit.WAVENUMBER, "um", AxisUnit.MICROMETRE);

    /** Each row gives the count of spectra and, for the first, its points and its ends in the order of the file. */
    @TestFactory
    Stream<DynamicTest> everyFileGivesWhatOutsideReadersGet() throws IOException {
        return comparisons("");
    }

    /** These rows count the points of overlapping detectors too. */
    @TestFactory
    Stream<DynamicTest> everyFieldAndProcessFileGivesWhatASeparateParseGets() throws IOException {
        return comparisons(MORE);
    }

    private static Stream<DynamicTest> comparisons(String folder) throws IOException {
        return Files.readAllLines(RealData.file("formats/" + folder + "expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> compare(folder, row)));
    }

    /** Each text has as many digits as the tolerance allows for. */
    @ParameterizedTest
    @CsvSource({"30849.RFL8, 30849.csv, 1e-6", "NEW0601.TRM, NEW0601.ttt, 1e-4", "feather.RFL8, feather_1.TXT, 1e-5"})
    void avantesBinariesAgreeWithTheirTextExports(String binary, String text, double tolerance) {
        Spectra computed = real(MORE + "avantes/" + binary).data().spectra();
        Spectra exported = real(MORE + "avantes/" + text).data().spectra();
        assertArrayEquals(exported.axis().positions(), computed.axis().positions(), 0.0051);
        for (int point = 0; point < exported.axis().size(); point++) {
            double expected = exported.values().get(0, point);
            assertEquals(
                    expected,
                    computed.values().get(0, point),
                    tolerance * Math.max(1, Math.abs(expected)),
                    "point " + point);
        }
    }

    /** The figures are those of olefile, xlrd and NumPy on the streams of the same files. */
    @ParameterizedTest
    @CsvSource({
        "other/243.jws, 1, 7729, 38.42017",
        "other/01.spc, 1, 501, 5.69646",
        "other/basic.unsb, 25, 1557, 0.3344",
        "xls/Val_ManufacturerA.xls, 150, 255, 0.6329319",
        "libraries/usgs_splib06a_aviris95_envi.sli, 1365, 224, 0.04158624",
        "buchi_proximate/11A601BYDPU00N0101.nax, 50, 72, 0.1224359"
    })
    void binariesAndArchivesOpen(String file, int spectra, int points, double first) {
        Spectra read = real(MORE + file).data().spectra();
        assertEquals(List.of(spectra, points), List.of(read.count(), read.axis().size()));
        assertEquals(first, read.values().get(0, 0), 1e-6 * first);
    }

    @ParameterizedTest
    @CsvSource({"asd/v8sample00001.asd, 1000;1830", MORE + "perkinelmer/3DM_test01.Probe.Raw.asc, 860.8;1800.8"})
    void aSpliceIsOfferedWhereTheFileHasItsDetectorsMeet(String file, String joins) {
        assertEquals(List.of("splice(at=" + joins + ")"), real(file).cells("offered step"));
    }

    @Test
    void cornOpensWithItsPropertiesAndAChoiceOfInstrument() {
        Reading corn = real("matlab/corn.mat");
        assertEquals(
                List.of("Moisture", "Oil", "Protein", "Starch"),
                corn.data().columns().stream().map(Column::name).toList());
        assertEquals("10.448", corn.cells("Moisture").get(0));
        assertEquals(
                List.of("mp5spec", "mp6spec"),
                corn.findings().settings().get("variable").choices().subList(0, 2));

        Reading other = real("matlab/corn.mat", "variable=mp5spec");
        assertEquals(-0.0124404, other.data().spectra().values().get(0, 0), 1e-6);
        assertEquals(corn.data().columns(), other.data().columns());
    }

    @Test
    void opusOffersTheResultBeforeAtmosphericCompensation() {
        double[] values = real("opus/BF_lo_01_soil_cal.1", "block=absorbance-2")
                .data()
                .spectra()
                .values()
                .row(0);
        assertEquals(1036.2921, Arrays.stream(values).sum(), 1e-3);
    }

    @Test
    void referenceValuesComeWithTheSpectra() {
        assertEquals("83.1772", real("foss/CALK10.CAL").cells("REF_1").get(0));
        assertEquals(
                5.958,
                real("buchi_nircal/DEMO_file_cannabis.nir")
                        .data()
                        .column("CBDA")
                        .numbers()[0],
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "opus/peach_juice.0, 2012-11-09T11:45:34-06:00, IFS66V/S",
        "perkinelmer/spectra.sp, 2006-03-09T09:17:56, Spectrum One 69425",
        "buchi_nircal/DEMO_file_cannabis.nir, 2018-10-29T14:31:16, NIRFlex N500 1000283339",
        "nirscan/AmoxicillinO1_323151_20180827_023646.csv, 2018-08-27T02:36:46, 5490081",
        "oceanoptics/OO_comma.txt, 2016-08-19T13:19:52, USB2+H11150"
    })
    void timeAndInstrumentAreKept(String file, String time, String instrument) {
        Reading reading = real(file);
        assertEquals(time, reading.cells("time").get(0));
        assertEquals(instrument, reading.cells("instrument").get(0));
    }

    private static void compare(String folder, String[] row) {
        Spectra spectra = (row[0].endsWith(".sig") ? real(folder + row[0], "overlap=keep") : real(folder + row[0]))
                .data()
                .spectra();
        Axis axis = spectra.axis();
        double[] values = spectra.values().row(0);
        double[] expected =
                Arrays.stream(row, 4, 9).mapToDouble(Double::parseDouble).toArray();
        boolean descends = expected[0] > expected[1];
        int first = descends ? axis.size() - 1 : 0;
        int last = axis.size() - 1 - first;
        double sum = Arrays.stream(values).filter(value -> !Double.isNaN(value)).sum();
        double[] found = {axis.at(first), axis.at(last), values[first], values[last], sum};

        assertEquals(Integer.parseInt(row[1]), spectra.count(), row[0]);
        assertEquals(Integer.parseInt(row[2]), axis.size(), row[0]);
        assertEquals(UNITS.getOrDefault(row[3], AxisUnit.NONE), axis.unit(), row[0]);
        for (int i = 0; i < found.length; i++) {
            assertEquals(expected[i], found[i], 2e-7 * Math.abs(expected[i]), row[0] + ", figure " + i);
        }
    }

    private static Reading real(String name, String... settings) {
        return Reading.of(Input.of(RealData.file("formats/" + name)), settings);
    }
}
