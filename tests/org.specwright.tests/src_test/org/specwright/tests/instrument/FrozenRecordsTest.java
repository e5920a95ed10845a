package org.specwright.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.simulator.grain.Grain;

class FrozenRecordsTest {
    @Test
    void recordsOfFormatVersionOneStillOpenTheGateAndCorrectASample() {
        Clock nextDay = Clock.fixed(Instant.parse("2026-01-02T00:00:00Z"), ZoneOffset.UTC);
        try (Instrument instrument = Simulated.connect(
                Path.of(System.getProperty("specwright.checkout"), "tests/org.specwright.tests/frozen/instrument-1"),
                "build=bench",
                nextDay)) {
            Spectra spectrum = instrument.measure(1, "A", Progress.NONE).data().spectra();

            assertEquals(4, spectrum.axis().meanStep());
            double[] truth = Arrays.stream(spectrum.axis().positions())
                    .map(Grain.named("A", 1, false, false)::absorbance)
                    .toArray();
            assertArrayEquals(truth, spectrum.values().row(0), 1e-3);
            assertEquals(5, instrument.history().checks().size());
        }
    }
}
