package org.specwright.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.Progress;
import org.specwright.instrument.Check;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Operator;
import org.specwright.instrument.Step;

class FaultTest {
    @TempDir
    static Path sound;

    private static List<Check> soundChecks;

    @TempDir
    Path home;

    @BeforeAll
    static void runEveryStepWithoutAFault() {
        try (Instrument instrument = Simulated.connect(sound, "")) {
            soundChecks = instrument.run(standing -> true, 1, Operator.ABSENT, Progress.NONE);
        }
    }

    @Test
    void aSoundInstrumentPassesEveryStep() {
        assertEquals(
                Collections.nCopies(14, "passed"),
                soundChecks.stream().map(Check::verdict).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "wavelength-shift, WAVELENGTH_VALIDATION, Position residual",
        "defocus, WAVELENGTH_VALIDATION, Width residual",
        "bent-fibre, FIBRE_VALIDATION, RMS residual",
        "dirty-window, WINDOW_VALIDATION, RMS residual",
        "wavelength-shift, INTERNAL_WAVELENGTH EXTERNAL_WAVELENGTH, Accuracy",
        "wavelength-jitter, INTERNAL_WAVELENGTH EXTERNAL_WAVELENGTH, Precision",
        "lamp-flicker, INTERNAL_NOISE EXTERNAL_NOISE, RMS noise",
        "spikes, INTERNAL_NOISE EXTERNAL_NOISE INTERNAL_LOW_FLUX EXTERNAL_LOW_FLUX, Peak-to-peak noise",
        "fading-lamp, INTERNAL_NOISE EXTERNAL_NOISE INTERNAL_LOW_FLUX EXTERNAL_LOW_FLUX, Baseline bias",
        "detector-noise, INTERNAL_LOW_FLUX EXTERNAL_LOW_FLUX, RMS noise",
        "nonlinear-detector, INTERNAL_LINEARITY EXTERNAL_LINEARITY, Slope − 1",
        "stray-light, INTERNAL_LINEARITY EXTERNAL_LINEARITY, Slope − 1",
        "dead-lamp, INTERNAL_NOISE WINDOW_CORRECTION, .*",
        "dead-lamp, WAVELENGTH_CALIBRATION, .*"
    })
    void eachStepFailsOnItsOwnFault(String fault, String steps, String figure) throws IOException {
        try (Instrument instrument = withSoundRecords(fault)) {
            for (String step : steps.split(" ")) {
                Check check = Simulated.run(instrument, Step.valueOf(step));

                assertFalse(check.passed(), step);
                assertTrue(
                        check.findings().figures().stream()
                                .anyMatch(found ->
                                        !found.passed() && found.quantity().matches(figure)),
                        step + ": " + check.findings().worst());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dirty-window, FIBRE_VALIDATION",
        "bent-fibre, INTERNAL_LINEARITY",
        "wavelength-shift, INTERNAL_NOISE",
        "stray-light, INTERNAL_WAVELENGTH",
        "lamp-flicker, INTERNAL_LOW_FLUX"
    })
    void aFaultElsewhereLeavesAStepPassed(String fault, Step step) throws IOException {
        try (Instrument instrument = withSoundRecords(fault)) {
            assertTrue(Simulated.run(instrument, step).passed());
        }
    }

    @Test
    void aFailedTestClosesTheGateUntilItPassesAgain() throws IOException {
        try (Instrument faulty = withSoundRecords("lamp-flicker");
                Instrument mended = Simulated.connect(home, "")) {
            mended.measure(1, "A", Progress.NONE);
            Simulated.run(faulty, Step.INTERNAL_NOISE);
            Simulated.assertSays("the internal noise test failed", Simulated.refusal(mended, 1));

            assertEquals(1, mended.qualify(1, Operator.ABSENT, Progress.NONE).size());

            assertEquals(List.of(), mended.measure(1, "A", Progress.NONE).warnings());
            assertEquals(
                    List.of("passed", "failed", "passed"),
                    mended.history().of(Step.INTERNAL_NOISE, 1).stream()
                            .map(Check::verdict)
                            .toList());
        }
    }

    @Test
    void aFailedTestThatIsNotRequiredIsAWarningOnEverySample() throws IOException {
        try (Instrument instrument = withSoundRecords("stray-light")) {
            Simulated.run(instrument, Step.EXTERNAL_LINEARITY);

            Simulated.assertSays(
                    "external linearity test failed",
                    instrument.measure(1, "A", Progress.NONE).warnings().get(0));
        }
    }

    private Instrument withSoundRecords(String fault) throws IOException {
        try (Stream<Path> files = Files.walk(sound.resolve("instruments"))) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(sound.relativize(file)));
            }
        }
        return Simulated.connect(home, "fault=" + fault);
    }
}
