package org.specwright.instrument;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;

/** Devices whose answers are round numbers, so that every expected value is worked out by hand. */
class InstrumentTest {
    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1000, 2, 8);
    private static final Capabilities COUNTER =
            Capabilities.of("Counter", "1", Signal.COUNTS).withDark(Capabilities.Dark.SUBTRACTED);

    @TempDir
    Path home;

    private final List<String> asked = new ArrayList<>();

    @AfterEach
    void everyDeviceWasClosed() {
        assertEquals(0, Scripted.open);
    }

    @Test
    void absorbanceAllowsForTheDarkAndForDifferentIntegrationTimes() {
        Capabilities device = COUNTER.withDark(Capabilities.Dark.BY_DEVICE)
                .withFullScale(10_000)
                .withIntegration(0.01, 1000)
                .withInternalStandards(Set.of(Target.WHITE))
                .withFibres();
        Map<LightPath, Double> throughput =
                Map.of(LightPath.INTERNAL, 4000.0, LightPath.FIBRE, 500.0, LightPath.EXTERNAL, 60.0);
        Map<Target, Double> passed = Map.of(Target.DARK, 0.0, Target.WHITE, 0.99, Target.SAMPLE, 0.01);
        double[] lamp = {1};
        try (Instrument instrument = qualified(
                device,
                "",
                exposure -> flat(Math.min(
                        10_000,
                        300
                                + exposure.milliseconds().orElseThrow()
                                        * (7
                                                + lamp[0]
                                                        * throughput.get(exposure.path())
                                                        * passed.get(exposure.target())))))) {
            lamp[0] = 0.7;

            assertArrayEquals(
                    new double[] {2, 2, 2, 2, 2, 2, 2, 2},
                    spectrum(instrument).values().row(0),
                    1e-12);
            assertEquals(
                    List.of(
                            "Take the probe off, and put the white standard at the end of the fibres.",
                            "Fit the probe again."),
                    asked.subList(0, 2));
        }
    }

    @Test
    void finishedReflectanceOnWavenumbersBecomesAbsorbanceOnTheGrid() {
        Axis wavenumbers = Axis.even(AxisUnit.WAVENUMBER, 5000, 10, 501);
        double[] reflectance = Arrays.stream(wavenumbers.positions())
                .map(at -> Math.pow(10, -1e4 / at))
                .toArray();
        try (Instrument instrument = qualified(
                Capabilities.of("FT", "1", Signal.REFLECTANCE), "", exposure -> Scan.of(wavenumbers, reflectance))) {
            Spectra spectrum = spectrum(instrument);

            assertEquals(Axis.even(AxisUnit.NANOMETRE, 1000, 2, 501), spectrum.axis());
            assertEquals(1.234, spectrum.values().get(0, 117), 1e-9);
        }
    }

    @Test
    void scansBeyondWhatTheDeviceAveragesAreWeightedByTheirNumber() {
        // 16 scans come as 10 and 6, so the sample's mean is (10 × 30 + 6 × 110) / 16 = 60.
        try (Instrument instrument = qualified(
                COUNTER.withAveraging(10),
                "",
                exposure -> flat(exposure.target() == Target.WHITE ? 594 : exposure.scans() == 10 ? 30 : 110))) {
            assertEquals(1, spectrum(instrument).values().get(0, 0), 1e-12);
        }
    }

    @Test
    void noiseFiguresFollowTheirDefinitions() {
        try (Instrument instrument = qualified(COUNTER.withAveraging(16), "", exposure -> flat(1000))) {
            AtomicInteger scans = new AtomicInteger();
            double[] milli = {3, 1, 3, 1, 3, 1, 3, 1};
            Scripted.answers = exposure -> scans.incrementAndGet() % 2 == 0
                    ? flat(1000)
                    : Scan.of(
                            AXIS,
                            Arrays.stream(milli)
                                    .map(value -> 1000 * Math.pow(10, -value / 1000))
                                    .toArray());

            Check check = instrument.run(Step.EXTERNAL_NOISE, 1, asked::add, Progress.NONE);

            assertArrayEquals(
                    new double[] {Math.sqrt(8 / 7.0), 2, 2},
                    check.findings().figures().stream()
                            .mapToDouble(CheckFigure::value)
                            .toArray(),
                    1e-9);
        }
    }

    @Test
    void anotherGainOutdatesTheReferenceButAnotherPortDoesNot() {
        qualified(COUNTER, "port=A", exposure -> flat(1000)).close();
        try (Instrument moved = connect("port=B");
                Instrument amplified = connect("port=A,gain=2")) {
            assertEquals(Optional.empty(), moved.checklist(1).refusal());
            assertRefused(amplified, "the driver's settings have changed (gain)");
        }
    }

    @Test
    void aScanOnAnotherAxisIsRefused() {
        try (Instrument instrument = qualified(COUNTER, "", exposure -> flat(1000))) {
            Scripted.answers = exposure ->
                    Scan.of(Axis.even(AxisUnit.NANOMETRE, 1001, 2, 8), flat(500).values());

            assertRefused(instrument, "was done on another axis");
        }
    }

    @Test
    void afterAFailureTheSameDeviceIsOpenedAgainButNoOther() {
        try (Instrument instrument = qualified(COUNTER, "", exposure -> flat(1000))) {
            Scripted.answers = exposure -> {
                throw new InputException("Unplugged.");
            };
            assertRefused(instrument, "Unplugged.");
            assertEquals(0, Scripted.open);

            Scripted.answers = exposure -> flat(1000);
            Scripted.capabilities = Capabilities.of("Counter", "2", Signal.COUNTS);
            assertRefused(instrument, "Counter 2 answers in place of Counter 1");

            Scripted.capabilities = COUNTER;
            assertEquals(-Math.log10(0.99), spectrum(instrument).values().get(0, 0), 1e-12);
        }
    }

    @Test
    void aBrokenDriverIsNamed() {
        try (Instrument instrument = qualified(COUNTER, "", exposure -> flat(1000))) {
            Scripted.answers = exposure -> flat(Double.NaN);

            assertTrue(assertThrows(PluginException.class, () -> spectrum(instrument))
                    .getMessage()
                    .startsWith("The driver \"scripted\""));
        }
    }

    private Instrument qualified(Capabilities device, String settings, Function<Exposure, Scan> answers) {
        Scripted.capabilities = device;
        Scripted.answers = answers;
        Instrument instrument = connect(settings);
        instrument.revise(Map.of("calibrate", "false", "wavelength-test", "none"));
        instrument.qualify(1, asked::add, Progress.NONE);
        return instrument;
    }

    private Instrument connect(String settings) {
        return Instrument.connect(Call.parse("scripted(" + settings + ")"), home, Notes.NONE, Progress.NONE);
    }

    private static Spectra spectrum(Instrument instrument) {
        return instrument.measure(1, "S", Progress.NONE).data().spectra();
    }

    private static void assertRefused(Instrument instrument, String expected) {
        String message =
                assertThrows(InputException.class, () -> spectrum(instrument)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static Scan flat(double value) {
        double[] values = new double[AXIS.size()];
        Arrays.fill(values, value);
        return Scan.of(AXIS, values);
    }
}
