package org.specwright.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.specwright.tests.instrument.Simulated.assertSays;
import static org.specwright.tests.instrument.Simulated.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.instrument.Check;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Operator;
import org.specwright.instrument.Standing;
import org.specwright.instrument.Step;

class GateTest {
    @TempDir
    Path home;

    @Test
    void theRefusalNamesEachMissingStepInTurn() {
        try (Instrument instrument = Simulated.connect(home, "")) {
            List<Step> required = instrument.checklist(1).standings().stream()
                    .filter(Standing::required)
                    .map(Standing::step)
                    .toList();
            assertEquals(10, required.size());
            for (Step step : required) {
                assertSays(
                        "the " + step.title().toLowerCase(Locale.ROOT) + " has not been done", refusal(instrument, 1));
                Simulated.run(instrument, step);
            }
            assertEquals(1, instrument.measure(1, "A", Progress.NONE).data().count());
            assertSays(
                    "channel 2, may not measure samples: the fibre correction has not been done",
                    refusal(instrument, 2));
            assertEquals(
                    4, instrument.qualify(2, Operator.ABSENT, Progress.NONE).size());
            assertEquals(Optional.empty(), instrument.checklist(1).refusal());
            assertSays("no channel 5", refusal(instrument, 5));
        }
    }

    @Test
    void theWindowIsCorrectedOnlyAfterTheFibre() {
        try (Instrument instrument = Simulated.connect(home, "")) {
            instrument.run(
                    standing -> standing.step().phase() == Step.Phase.CALIBRATION, 1, Operator.ABSENT, Progress.NONE);

            assertSays(
                    "the fibre correction has not been done",
                    assertThrows(InputException.class, () -> Simulated.run(instrument, Step.WINDOW_CORRECTION))
                            .getMessage());
        }
    }

    @Test
    void aNewCorrectionOutdatesWhatRestsOnItButANewValidationDoesNot() {
        try (Instrument instrument = Simulated.qualified(home, "")) {
            Simulated.run(instrument, Step.WAVELENGTH_VALIDATION);
            assertEquals(List.of(), open(instrument));
            Simulated.run(instrument, Step.FIBRE_CORRECTION);
            assertEquals(
                    List.of(Step.FIBRE_VALIDATION, Step.WINDOW_CORRECTION, Step.WINDOW_VALIDATION), open(instrument));
            Simulated.run(instrument, Step.WAVELENGTH_CALIBRATION);
            assertEquals(9, open(instrument).size());
        }
    }

    @Test
    void aChangedSettingOutdatesTheStepsThatItDecidesAndIsRecorded() {
        try (Instrument instrument = Simulated.qualified(home, "")) {
            instrument.revise(Map.of("noise-rms", "0,001", "grid-step", "4"));

            assertEquals(List.of(Step.INTERNAL_NOISE), open(instrument));
            assertSays("the settings have changed (noise-rms)", refusal(instrument, 1));
            assertFalse(Simulated.run(instrument, Step.INTERNAL_NOISE).passed());
            assertEquals(
                    List.of("grid-step: 2 → 4", "noise-rms: 0.3 → 0.001"),
                    instrument.history().changes(0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "process, 167, ''",
        "process, 169, internal wavelength test is out of date",
        "bare, 9, reference scan is out of date",
        "process, -2, still to come"
    })
    void resultsExpire(String build, int hours, String expected) {
        Simulated.qualified(home, "wavelength-error=0,build=" + build).close();
        try (Instrument later =
                Simulated.connect(home, "build=" + build, Clock.offset(Clock.systemUTC(), Duration.ofHours(hours)))) {
            String refusal = later.checklist(1).refusal().orElse("");

            assertEquals(expected.isEmpty(), refusal.isEmpty());
            assertSays(expected, refusal);
        }
    }

    @Test
    void anotherSerialNumberHasItsOwnRecords() {
        Simulated.qualified(home, "serial=a/b").close();
        try (Instrument other = Simulated.connect(home, "serial=A-B")) {
            assertSays("has not been done", refusal(other, 1));
        }
    }

    @Test
    void aDamagedRecordIsNamedAndNotSkipped() throws IOException {
        Path record;
        try (Instrument instrument = Simulated.qualified(home, "")) {
            record = instrument
                    .folder()
                    .resolve(Simulated.run(instrument, Step.INTERNAL_NOISE)
                                    .stamp()
                                    .id() + ".swcheck");
        }
        Files.write(record, Arrays.copyOf(Files.readAllBytes(record), 500));
        try (Instrument instrument = Simulated.connect(home, "")) {
            assertSays(record.toString(), refusal(instrument, 1));
        }
    }

    @Test
    void aBareDeviceAsksTheOperatorAndRecordsNothingIfTheyDecline() {
        try (Instrument instrument = Simulated.connect(home, "build=bare")) {
            instrument.revise(Map.of("calibrate", "false"));
            assertThrows(
                    CancellationException.class,
                    () -> instrument.qualify(
                            1,
                            instruction -> {
                                throw new CancellationException();
                            },
                            Progress.NONE));
            assertEquals(List.of(), instrument.history().checks());

            List<String> asked = new ArrayList<>();
            instrument.run(Step.REFERENCE, 1, asked::add, Progress.NONE);

            String white = "Put the white standard in the sample's place, and let the light through.";
            assertEquals(List.of(white, "Block the light, so that none reaches the detector.", white), asked);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "external-white | 0.99 | Give percent", "internal-bands | 1200/x | is not a band",
                        "external-grey10 | 1200:10;1200:11 | not a reflectance",
                "scans | 0 | from 1", "milliseconds | 20000 | 0.1 to 10000 ms", "scan | 4 | no setting"
            })
    void aWrongSettingIsRefusedAndChangesNothing(String key, String value, String expected) {
        try (Instrument instrument = Simulated.connect(home, "")) {
            assertSays(
                    expected,
                    assertThrows(InputException.class, () -> instrument.revise(Map.of(key, value)))
                            .getMessage());
            assertEquals(List.of(), instrument.history().revisions());
        }
    }

    @Test
    void theWrongStandardFailsTheCalibration() {
        try (Instrument instrument = Simulated.connect(home, "")) {
            instrument.revise(Map.of("internal-bands", "1261; 1681; 1935"));

            List<Check> checks = instrument.qualify(1, Operator.ABSENT, Progress.NONE);

            assertEquals(List.of("failed"), checks.stream().map(Check::verdict).toList());
            assertSays("1261 nm could not be measured", refusal(instrument, 1));
        }
    }

    private static List<Step> open(Instrument instrument) {
        return instrument.checklist(1).standings().stream()
                .filter(Standing::blocks)
                .map(Standing::step)
                .toList();
    }
}
