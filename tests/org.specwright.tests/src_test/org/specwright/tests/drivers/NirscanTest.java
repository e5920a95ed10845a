package org.specwright.tests.drivers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Progress;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;

class NirscanTest extends LineFaults<NirscanEmulator> {
    /** Requests, each with the reply that the command handler of TI's firmware framed for it. */
    private static final String[][] EXCHANGES = {
        {"F7 00 00 00 C0 00 02 00 33 02", "6D 02 00 00 C0 00 0A 00 33 02 36 34 36 30 30 35 39 00"},
        {"69 00 00 00 40 00 03 00 24 02 00", "50 01 00 00 40 00 06 00 24 02 E4 00 00 00"},
        {"7A 00 00 00 40 00 04 00 2E 02 06 00", "72 00 00 00 40 00 02 00 2E 02"},
        {"FB 00 00 00 C0 00 02 00 37 02", "F9 01 00 00 C0 00 06 00 37 02 F0 0A 00 00"},
        {"5D 00 00 00 40 00 03 00 18 02 00", "5C 00 00 00 40 00 02 00 18 02"},
        {"DD 00 00 00 C0 00 02 00 19 02", "DF 00 00 00 C0 00 03 00 19 02 01"},
        {"F0 00 00 00 C0 00 03 00 2D 00 00", "EF 01 00 00 C0 00 06 00 2D 00 EE 0E 00 00"}
    };

    NirscanTest() {
        super(new NirscanEmulator());
    }

    @Test
    void theEmulatorGivesTheKnownReplies() {
        emulator.pollsPerScan = 0;
        for (String[] exchange : EXCHANGES) {
            assertArrayEquals(frame(exchange[1]), emulator.answer(frame(exchange[0])));
        }
        assertArrayEquals(
                frame("53 01 00 00 D0 00 02 00 7F 02"), emulator.answer(frame("43 01 00 00 C0 00 02 00 7F 02")));
        assertArrayEquals(
                frame("EE 02 00 00 C0 00 00 02 2E 00 01×510"),
                NirscanEmulator.frame(frame("F0 00 00 00 C0 00 02 00 2E 00"), 0, Emulator.hex("01×510")));
    }

    @Test
    void butForTheirNumbersTheRequestsAreTheKnownOnes() {
        try (Device device = rig.open()) {
            device.scan(
                    new Exposure(1, LightPath.EXTERNAL, Target.SAMPLE, OptionalDouble.empty(), 6, ""), Progress.NONE);
        }
        for (String[] exchange : EXCHANGES) {
            assertTrue(timesSent(exchange[0]) > 0, exchange[0]);
        }
    }

    @Test
    @Timeout(120)
    void aPortThatTakesNoMoreBytesEndsTheScanAndIsReleased() throws IOException {
        Runnable stall = rig.stall();
        try (Device device = rig.open()) {
            stall.run();
            Rig.assertRefused(() -> Rig.scan(device), "has stopped taking bytes", rig.port.toString());
            assertEquals(0, rig.handles());
        }
        Cable.until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("Serial writer")));
    }

    @Test
    void theNativeLibraryIsLoadedFromAFolderThatOthersCannotWriteTo() throws IOException {
        rig.open().close();
        Path library = Path.of(Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.endsWith("libjSerialComm.so"))
                .findFirst()
                .orElseThrow()
                .replaceFirst("^[^/]*", ""));
        assertFalse(
                Files.getPosixFilePermissions(library.getParent()).contains(PosixFilePermission.OTHERS_WRITE),
                library::toString);
    }

    @Test
    void theConfigurationIsSelectedOnceForEachConnection() {
        try (Device device = rig.open()) {
            Rig.scan(device);
            Rig.scan(device);
        }
        assertEquals(1, timesSent(EXCHANGES[1][0]));
        // The device now reports the wanted index, which does not show that it runs with it.
        try (Device device = rig.open()) {
            Rig.scan(device);
        }
        assertEquals(2, timesSent(EXCHANGES[1][0]));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void plainAndSectionedScansGiveWhatTisLibraryGives(int sections) {
        emulator.sections = sections;
        try (Device device = rig.open()) {
            Scan scan = Rig.scan(device);
            int[] points = {0, 1, 227};
            assertEquals(228, scan.axis().size());
            assertArrayEquals(
                    new double[] {901.71355, 905.44555, 1700.83195},
                    scan.axis().select(points).positions(),
                    1e-9);
            assertArrayEquals(new double[] {98876, 98886, 101236}, Vectors.select(scan.values(), points));
            assertEquals(25.12, scan.temperature().orElseThrow());
            assertEquals("41.5", scan.facts().get("humidity"));
        }
    }

    @Test
    void scansAtDifferentGainsCompare() {
        emulator.automaticGain = 16;
        try (Device device = rig.open()) {
            Scan scan = Rig.scan(device);
            assertEquals("16", scan.facts().get("gain"));
            assertArrayEquals(emulator.expected(), scan.values());
        }
    }

    @Test
    void saturationIsJudgedOnTheReadings() {
        try (Device device = rig.open("gain=64")) {
            assertEquals(0, Rig.scan(device).saturated().cardinality());
            emulator.sample = 40_000;
            assertEquals(228, Rig.scan(device).saturated().cardinality());
        }
    }

    @Test
    void whatCannotBeReadOrSetIsRefused() {
        Rig.assertRefused(() -> rig.open("gain=3"), "\"gain\"");
        Rig.assertRefused(() -> rig.open("configuration=2"), "2 configurations");
        try (Device device = rig.open("configuration=1")) {
            Rig.assertRefused(() -> Rig.scan(device), "Hadamard");
            emulator.sections = 2;
            Rig.assertRefused(() -> Rig.scan(device), "2 sections");
        }
    }

    @Test
    void aFinishedScanThatFailedOrIsTheOldOneIsRefused() {
        try (Device device = rig.open()) {
            emulator.errorBits = 0x002;
            Rig.assertRefused(() -> Rig.scan(device), "(ADC)");
            emulator.errorBits = 0x004;
            assertArrayEquals(emulator.expected(), Rig.scan(device).values());
            emulator.keepsOldFile = true;
            Rig.assertRefused(() -> Rig.scan(device), "previous scan");
        }
    }

    @Test
    void aScanThatNeverFinishesIsReported() {
        emulator.pollsPerScan = Integer.MAX_VALUE;
        emulator.expectedMilliseconds = 1;
        try (Device device = Rig.despiteLoad(() -> rig.open("timeout=0.2"))) {
            Rig.assertRefused(() -> Rig.despiteLoad(() -> Rig.scan(device)), "did not finish");
        }
    }

    @Test
    void aScanThatIsStillRunningIsWaitedOutAndNotUsed() {
        emulator.active = 0;
        emulator.pollsPerScan = 5;
        emulator.answer(frame(EXCHANGES[4][0]));
        emulator.sample = 50;
        try (Device device = rig.open()) {
            assertArrayEquals(emulator.expected(), Rig.scan(device).values());
        }
    }

    @Test
    void aRequestThatArrivedWithAGapIsSentAgain() {
        emulator.gapsInRequests = 2;
        try (Device device = rig.open("keep-awake=true")) {
            assertEquals("6460059", device.capabilities().serialNumber());
        }
        assertEquals(1, timesSent("54 00 00 00 40 00 03 00 0E 03 00"));
    }

    private long timesSent(String request) {
        return emulator.requests.stream()
                .map(sent -> Emulator.view(sent.clone())
                        .put(9, (byte) 0)
                        .putInt(4, Emulator.view(sent).getInt(4) - (sent[9] & 0xFF)))
                .filter(ByteBuffer.wrap(frame(request))::equals)
                .count();
    }

    private static byte[] frame(String middle) {
        return Emulator.hex("41 42 43 44 " + middle + " 44 43 42 41");
    }
}
