package org.specwright.tests.drivers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Scan;

class QeProTest extends LineFaults<OceanEmulator> {
    QeProTest() {
        super(new OceanEmulator(true));
    }

    @Test
    void countsAreLinearisedAboveTheDarkPixelsWhichAreLeftOut() {
        emulator.response = new float[] {1, -1f / (1 << 20)};
        emulator.sample = 65_536 - 400;
        try (Device device = rig.open()) {
            Scan scan = Rig.scan(device);
            assertEquals(1036, scan.axis().size());
            assertEquals(637.5, scan.axis().first(), 0.001);
            assertEquals(1500 + 65_536 * 16.0 / 15, scan.values()[0], 1e-6);
            assertEquals(27.5, scan.temperature().orElseThrow());
        }
        try (Device device = rig.open("linearise=false")) {
            assertArrayEquals(emulator.expected(), Rig.scan(device).values());
        }
    }

    @Test
    void saturationIsJudgedBeforeTheCorrection() {
        emulator.response = new float[] {1.25f};
        emulator.sample = 100_000;
        try (Device device = rig.open()) {
            // Pixel 945 is the first with 196000 counts.
            assertEquals(945 - 4, Rig.scan(device).saturated().nextSetBit(0));
        }
    }

    @Test
    void erasedCoefficientsAreNotApplied() {
        emulator.response = new float[] {0, 0};
        try (Device device = rig.open()) {
            assertArrayEquals(emulator.expected(), Rig.scan(device).values());
            assertTrue(rig.notes.get(0).contains("not corrected"));
        }
    }

    @Test
    void aSpectrumOfAnotherIntegrationTimeIsRefused() {
        emulator.clockError = 50_000;
        try (Device device = rig.open()) {
            Rig.assertRefused(() -> Rig.scan(device), "150000 µs in place of 100000 µs");
        }
    }
}
