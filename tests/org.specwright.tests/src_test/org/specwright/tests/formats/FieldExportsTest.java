package org.specwright.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.fixtures.Reading;

/** The text files of field and process instruments, and of libraries. {@link ExportsTest} saves each in other ways. */
class FieldExportsTest {

    static final Map<String, String> SAMPLES = Map.of(
            "svc", """
            /*** Spectra Vista SIG Data ***/
            name= Müller.sig
            instrument= HI: 1152050 (HR-1024i)
            units= Counts, Counts
            time= 8/6/2015 9:32:30 AM, 8/6/2015 1:37:15 PM
            data=
            900^5|2000|5|0^25
            904^5|2100|6|NaN
            """,
            "sed", """
            Version: 2.2
            Instrument: PSR+3500_SN1566060 [3]
            Date: 10/02/2012,10/03/2012
            Time: 12:00:33,12:05:44
            Channels: 2
            Data:
            Chan.#|Wvl|Norm. DN (Ref.)|Norm. DN (Target)|Reflect. [1.0]
            1|900^5|2000|5|0^25
            2|904^5|2100|6|NaN
            """,
            "avantes-text", """
            0606052U1- Müller
            Data measured with spectrometer name: 0606052U1
            Wave   |Dark     |Ref      |Sample   |Transmittance
            [nm]   |[counts] |[counts] |[counts] |[% transmittance]
            900^5|1|2000|5|0^25
            904^5|1|2100|6|NaN
            """,
            "proximate", """
            ROW|Date|SNR|ID|Fat|Ash|#X1|#X2|#X3|#1|#2
            1|2020-01-02 10:00:00|1000166668|Müller|4^5|0|0|1|"0;4;896.5"|0^25|NaN
            """,
            "trinamix", """
            sample id|Müller
            timestamp|2024-10-03 12:40:00
            P2 - Wavelength (nm)|900^5|904^5
            P2 - Relative absorbance - #0|0^25|NaN
            """,
            "perkinelmer-text", """
            PE UV       SUBTECH     SPECTRUM    ASCII       PEDS        4.00
               -1
            Müller.Sample.Raw.asc
            24/02/27
            16:45:12.00
            #GR
            nm
            %R
            1.0
            0.0
            904.5
            -4.0
            2
            #DATA
            904^5|NaN
            900^5|0^25
            """.replace("\n#GR", "\n0".repeat(6) + "\nLambda 1050\n1611222\n#GR"),
            "jasco-text", """
            TITLE|Müller
            DATE|21/03/04
            TIME|10:11:12
            SPECTROMETER/DATA SYSTEM|V-770
            XUNITS|NANOMETERS
            YUNITS|ABSORBANCE
            Y2UNITS|HT[V]
            NPOINTS|2
            XYDATA
            904^5|NaN|6
            900^5|0^25|5
            ##### Extended Information
            [Comments]
            """,
            "cary", """
            Baseline 100%T||Müller|
            Wavelength (nm)|%T|Wavelength (nm)|%T
            904^5|99|904^5|NaN
            900^5|98|900^5|0^25
            Baseline 100%T
            Collection Time: 1/2/2020 9:00:00 AM
            Müller
            Collection Time: 1/2/2020 1:00:00 PM
            Instrument                        Cary 50
            """,
            "ecostress", """
            Name: Müller
            Type: soil
            X Units: Wavelength (nanometers)
            Y Units:Reflectance (percent)
            Number of X Values: 2
            900^5|0^25
            904^5|NaN
            """);

    static final String USGS = """
            USGS Digital Spectral Library splib06a
            ----------------------------------------------------
            Asphalt GDS366   W1R1Fa AREF
            copy of sprlf02a r 932
                   0.350000       0.040000       0.001000
                   0.351000      -1.23e34       0.002000
                   0.352000***************       0.003000
                  -1.23e34       0.050000       0.004000
            """;

    @ParameterizedTest
    @CsvSource({
        "svc, Müller, 2015-08-06T13:37:15, HI: 1152050 (HR-1024i), REFLECTANCE, percent",
        "sed, made, 2012-10-03T12:05:44, PSR+3500_SN1566060, REFLECTANCE, fraction",
        "avantes-text, made, '', 0606052U1, TRANSMITTANCE, percent",
        "proximate, Müller, 2020-01-02T10:00:00, 1000166668, ABSORBANCE, ''",
        "trinamix, Müller, 2024-10-03T12:40:00, P2, ABSORBANCE, ''",
        "perkinelmer-text, Müller, 2024-02-27T16:45:12, Lambda 1050 1611222, REFLECTANCE, percent",
        "jasco-text, Müller, 2021-03-04T10:11:12, V-770, ABSORBANCE, ''",
        "cary, Müller, 2020-01-02T13:00:00, Cary 50, TRANSMITTANCE, percent",
        "ecostress, Müller, '', '', REFLECTANCE, percent"
    })
    void eachGivesItsNameTimeInstrumentSignalAndScale(
            String reader, String name, String time, String instrument, Signal signal, String scale) {
        DataSet data = Reading.of(saved(reader)).data();
        assertEquals(List.of(name), data.spectra().names());
        assertEquals(signal, data.spectra().signal());
        assertEquals(
                List.of(time, instrument, scale),
                Stream.of("time", "instrument", "scale")
                        .map(column -> data.find(column)
                                .map(found -> found.cells().get(0))
                                .orElse(""))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"svc, target", "sed, target", "avantes-text, sample", "jasco-text, HT[V]"})
    void theRawChannelsComeOnRequest(String reader, String block) {
        Reading.of(saved(reader), "block=" + block).assertValues(5, 6);
    }

    @Test
    void overlappingDetectorsEachKeepTheirHalfAndASpliceIsOffered() {
        String file = saved("svc").replaceAll("(?s)900.*", "")
                + IntStream.of(970, 980, 990, 1000, 1010, 990, 1000, 1010, 1020)
                        .mapToObj(nm -> nm + " 1 1 40\n")
                        .collect(Collectors.joining());
        Reading reading = Reading.of(file)
                .assertAxis(AxisUnit.NANOMETRE, 970, 980, 990, 1000, 1010, 1020)
                .assertNote("overlap from 990 to 1010");
        assertEquals(List.of("splice(at=1000)"), reading.cells("offered step"));
        assertEquals(9, Reading.of(file, "overlap=keep").data().spectra().axis().size());
    }

    @Test
    void proximateJoinsItsDetectorsAndTakesZeroForNoValue() {
        String two = "ID\t#X1\t#X2\t#X3\t#1\t#2\t#3\t#4\na\t10, 0\t11, 1\t0;0;2;380, 0;0;0;1;10;900\t1\t2\t3\t4\n";
        Reading.of(two).assertAxis(AxisUnit.NANOMETRE, 400, 402, 911, 924);
        Reading reading = Reading.of(saved("proximate"));
        assertEquals(List.of(List.of("4.5"), List.of("")), List.of(reading.cells("Fat"), reading.cells("Ash")));
        Reading.assertRefused("do not give the 2 points", saved("proximate").replace("\t0\t1\t", "\t0\t7\t"));
    }

    @Test
    void caryScansAreJoinedOnRequest() {
        String file =
                "a,,b,\nWavelength (nm),Abs,Wavelength (nm),Abs\n910,3,910.5,8\n905,2,905.5,7\n900,1,900.5,6\n\na,\nCollection Time: 1/2/2020 1:00:00 PM\n";
        Reading.assertRefused("The axes differ", file);
        Reading.of(file, "resample=true")
                .assertAxis(AxisUnit.NANOMETRE, 905, 910)
                .assertValues(2, 3, 6.9, 7.9);
        Reading.of(file, "spectrum=2").assertValues(6, 7, 8);
    }

    @Test
    void usgsGivesOneSpectrumWithoutItsDeletedNumbers() {
        Reading reading = Reading.of(USGS)
                .assertAxis(AxisUnit.MICROMETRE, 0.35, 0.351, 0.352)
                .assertValues(0.04, Double.NaN, Double.NaN);
        assertEquals(List.of("Asphalt GDS366 W1R1Fa AREF"), reading.names());
        Reading.of(USGS, "block=deviation").assertValues(0.001, 0.002, 0.003);
        Reading.of(" splib07a Record=1: Sand AREF\n 4.0e-01\n-1.2300000e+34\n")
                .assertValues(0.4, Double.NaN)
                .assertNote("wavelengths in a file of their own");
    }

    @Test
    void anOceanFileWithAllItsPixelsNeedsNoEndMark() {
        String file =
                "SpectraSuite Data File\nNumber of Pixels in Processed Spectrum: 2\n>>>>>Begin Processed Spectral Data<<<<<\n900\t5\n";
        Reading.of(file + "901\t6\n").assertValues(5, 6);
        Reading.assertRefused("cut short", file);
    }

    @Test
    void linkedSampleDarkAndReferenceAreToldApart() {
        String file = "##TITLE=x\n##JCAMP-DX=4.24\n##BLOCKS=3\n" + block("PROCESSED", 9000) + block("DARK", 1500)
                + block("REFERENCE", 31_500) + "##END=\n";
        Reading all = Reading.of(file).assertNote("no samples");
        assertEquals(Signal.COUNTS, all.signal());
        assertEquals(List.of("sample", "dark", "reference"), all.cells("channel"));
        assertEquals(
                Signal.TRANSMITTANCE,
                Reading.of(file, "block=transmittance").assertValues(25, 25).signal());
    }

    private static String block(String role, int counts) {
        return "##TITLE=SPECTRA: " + role
                + " SPECTRUM\n##XUNITS=NANOMETERS\n##YUNITS=Transmission (%)\n##XYPOINTS=(XY..XY)\n900, " + counts
                + "\n901, " + counts + "\n##END=\n";
    }

    private static String saved(String reader) {
        return ExportsTest.saved(reader, "\t", ".");
    }
}
