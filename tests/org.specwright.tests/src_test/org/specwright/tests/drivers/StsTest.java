package org.specwright.tests.drivers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.core.Progress;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;

class StsTest extends LineFaults<OceanEmulator> {
    /** Requests from python-seabreeze's frame builder, each with a reply that its parser accepts. */
    private static final String[][] EXCHANGES = {
        {
            "00 00 00 00 00 01 00 00 00×10 00 00 00×16 14 00 00 00",
            "01 00 00 00 00 01 00 00 00×10 00 06 53 30 35 31 32 33 00×10 14 00 00 00"
        },
        {
            "04 00 00 00 10 00 11 00 00×10 00 04 A0 86 01 00 00×12 14 00 00 00",
            "03 00 00 00 10 00 11 00 00×10 00 00 00×16 14 00 00 00"
        },
        {
            "00 00 00 00 01 01 18 00 00×10 00 01 00×16 14 00 00 00",
            "01 00 00 00 01 01 18 00 00×10 00 04 00 E0 1E 44 00×12 14 00 00 00"
        }
    };

    private static final String SPECTRUM = "00 00 00 00 00 10 10 00 00×10 00 00 00×16 14 00 00 00";

    StsTest() {
        super(new OceanEmulator(false));
    }

    @Test
    void theEmulatorGivesTheKnownReplies() {
        for (String[] exchange : EXCHANGES) {
            assertArrayEquals(frame(exchange[1]), emulator.answer(frame(exchange[0])));
        }
        assertArrayEquals(
                frame("09 00 02 00 20 02 11 00 00×10 00 00 00×16 14 00 00 00"),
                emulator.answer(frame("00 00 00 00 20 02 11 00 00×10 00 00 00×16 14 00 00 00")));
        assertArrayEquals(
                Emulator.hex("C1 C0 00 11 01 00 00 00 00 10 10 00 00×10 00 00 00×16 14 08 00 00 DC 05 DD 05"),
                Arrays.copyOf(emulator.answer(frame(SPECTRUM)), 48));
    }

    @Test
    void butForTheirNumbersTheRequestsAreTheKnownOnes() {
        try (Device device = rig.open("checksum=false")) {
            Rig.scan(device);
        }
        List<ByteBuffer> sent = emulator.requests.stream()
                .map(request -> Emulator.view(request.clone()).putInt(12, 0))
                .toList();
        Stream.concat(Stream.of(EXCHANGES).map(exchange -> exchange[0]), Stream.of(SPECTRUM))
                .forEach(request -> assertTrue(sent.contains(ByteBuffer.wrap(frame(request))), request));
    }

    @Test
    void theScanHasTheDevicesWavelengthsTimeAndTemperature() {
        try (Device device = rig.open()) {
            Scan scan = device.scan(exposure(Target.SAMPLE, 300), Progress.NONE);
            assertEquals("S05123", device.capabilities().serialNumber());
            assertEquals(635.5, scan.axis().first());
            assertEquals(635.5 + 256 - 4, scan.axis().at(512));
            assertEquals(27.5, scan.temperature().orElseThrow());
            assertEquals(List.of(12_345, 300), List.of(emulator.microseconds, emulator.averaged));
            assertEquals(List.of(), rig.notes);
        }
    }

    @Test
    void aDeviceWithoutChecksumsIsUsedWithANote() {
        emulator.knowsChecksums = false;
        try (Device device = rig.open()) {
            assertArrayEquals(emulator.expected(), Rig.scan(device).values());
            assertTrue(rig.notes.get(0).contains("no checksums"));
        }
    }

    @Test
    void aDeferredAnswerIsWaitedFor() {
        emulator.defers = true;
        try (Device device = rig.open()) {
            assertArrayEquals(emulator.expected(), Rig.scan(device).values());
        }
    }

    @Test
    void aSpectrumWithTheFlagOfAHardwareFaultIsRefused() {
        emulator.extraFlags = 0x10;
        try (Device device = rig.open()) {
            Rig.assertRefused(() -> Rig.scan(device), "hardware fault");
        }
    }

    @Test
    void theShutterHasMovedBeforeAScanIsKept() {
        emulator.shutter = true;
        try (Device device = rig.open("shutter=true")) {
            assertEquals(Capabilities.Dark.BY_DEVICE, device.capabilities().dark());
            assertEquals(
                    2000, device.scan(exposure(Target.WHITE, 1), Progress.NONE).values()[500]);
            assertEquals(
                    1500, device.scan(exposure(Target.DARK, 1), Progress.NONE).values()[500]);
        }
    }

    @Test
    void anErasedCalibrationOrTheWrongModelIsRefused() {
        try (Device device = rig.open("model=qe-pro")) {
            Rig.assertRefused(() -> Rig.scan(device), "the right model");
        }
        emulator.wavelengths = new float[] {0, 0, 0, 0};
        Rig.assertRefused(rig::open, "no usable wavelength calibration");
    }

    private static Exposure exposure(Target target, int scans) {
        return new Exposure(1, LightPath.EXTERNAL, target, OptionalDouble.of(12.345), scans, "");
    }

    private static byte[] frame(String middle) {
        return Emulator.hex("C1 C0 00 11 " + middle + " 00×16 C5 C4 C3 C2");
    }
}
