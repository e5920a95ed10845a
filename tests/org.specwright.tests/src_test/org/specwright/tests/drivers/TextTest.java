package org.specwright.tests.drivers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Scan;

class TextTest extends LineFaults<TextEmulator> {
    TextTest() {
        super(new TextEmulator());
    }

    @Test
    void theCommandCarriesTheIntegrationTime() {
        try (Device device = rig.open("ending=crlf")) {
            assertEquals(
                    Axis.even(AxisUnit.NANOMETRE, 1000, 10, 40),
                    Rig.scan(device).axis());
        }
        assertArrayEquals(Emulator.ascii("SCAN 100000\r\n"), emulator.requests.get(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1.5,2,-30,4\n", " 1.5; 2 ;-3e1;4;\r", "1.5\t2  -30 +4 \r\n", "7\r\nOK\r\n\r\n1.5,2,-30,4\r\n"})
    void theUsualWaysToWriteALineReadAlike(String reply) {
        assertArrayEquals(new double[] {1.5, 2, -30, 4}, plain(reply).values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3\n", "1,2,3,4,5\n", "1,,2,3,4\n", "1,2,NaN,4\n", "ÿ71,2,3,4\n", "1,5;2,5;3,5;4,5\n"})
    void aLineThatIsNotExactlyTheNumbersIsNeverMended(String reply) {
        Rig.assertRefused(() -> plain(reply), "sent", "numbers");
    }

    @Test
    void percentagesWithADecimalCommaOnFallingWavelengthsBecomeRisingFractions() {
        Scan scan =
                plain("12,5;25;50;75\n", "decimal-comma=true", "values=percent-reflectance", "wavelengths=1700;-100;2");
        assertEquals(Axis.of(AxisUnit.NANOMETRE, 1418, 1508, 1602, 1700), scan.axis());
        assertArrayEquals(new double[] {0.75, 0.5, 0.25, 0.125}, scan.values());
    }

    @Test
    void countsWithoutAFullScaleGetANote() {
        rig.open("full-scale=4095").close();
        assertEquals(List.of(), rig.notes);
        rig.open().close();
        assertTrue(rig.notes.get(0).contains("saturated"));
    }

    @Test
    void aSumServesAsAChecksum() {
        // 0x31 + 0x32 + 0x33 + 0x34 + 3 * 0x2C = 0x14E
        assertArrayEquals(
                new double[] {1, 2, 3, 4}, plain("1,2,3,4*4e\n", "checksum=sum").values());
    }

    @Test
    void silenceQuotesWhatCameInPlaceOfTheNumbers() {
        Rig.assertRefused(
                () -> {
                    for (int attempt = 0; attempt < 50; attempt++) {
                        InputException silence =
                                assertThrows(InputException.class, () -> plain("what?\n", "timeout=0.2"));
                        if (silence.getMessage().contains("last line")) {
                            throw silence;
                        }
                    }
                },
                "\"what?\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"900", "900..", "900..900", "1..2..3", "900;x", "900;10;-1"})
    void wavelengthsThatMakeNoAxisAreRefused(String wavelengths) {
        Rig.assertRefused(() -> rig.open("wavelengths=" + wavelengths), "\"wavelengths\"");
    }

    @Test
    void whatIsNoPortIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(rig.port.resolveSibling("notes.txt"), "mine");
        Rig.assertRefused(() -> rig.open("port=" + file), "not a serial port");
        Rig.assertRefused(() -> rig.open("port="), "No port is named");
        assertEquals("mine", Files.readString(file));
    }

    private Scan plain(String reply, String... more) {
        emulator.reply = reply;
        Stream<String> settings = Stream.of("command=7", "points=4", "prefix=", "checksum=none", "wavelengths=");
        try (Device device = rig.open(Stream.concat(settings, Stream.of(more)).toArray(String[]::new))) {
            return Rig.scan(device);
        }
    }
}
