package org.specwright.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.example.Example;
import org.specwright.instrument.Check;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Measurement;
import org.specwright.instrument.Operator;
import org.specwright.instrument.RawScan;
import org.specwright.instrument.Step;
import org.specwright.instrument.simulator.grain.Grain;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.result.Result;

class AccuracyTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"1.5, 32, 1", "-4, 45, 2", "4, 10, 3", "0, 25, 4"})
    void calibrationRecoversAPlantedWavelengthError(double planted, double celsius, int seed) {
        try (Instrument instrument =
                Simulated.connect(home, "wavelength-error=" + planted + ",temperature=" + celsius + ",seed=" + seed)) {
            Check check = Simulated.run(instrument, Step.WAVELENGTH_CALIBRATION);

            double[] found = check.findings().state().vector("wavelengths");
            double worst = 0;
            for (int pixel = 0; pixel < found.length; pixel++) {
                double u = pixel / 511.5 - 1;
                double truth = check.axis().at(pixel) + planted * (1 + 0.5 * u + 0.3 * u * u);
                worst = Math.max(worst, Math.abs(found[pixel] - truth));
            }
            assertEquals(0, worst, 0.05);
        }
    }

    @ParameterizedTest
    @CsvSource({"process, 1", "process, 4", "bench, 1", "bare, 1", "finished, 1"})
    void correctionsRecoverTheTrueAbsorbanceToTheNoiseLevel(String build, int channel) {
        try (Instrument instrument = Simulated.connect(home, "build=" + build)) {
            // The external standard's bands end at 1946 nm, too soon to carry a curve to the end of the range.
            instrument.revise(Map.of("range", build.matches("bare|finished") ? "1040..2000" : ""));
            instrument.qualify(channel, instruction -> {}, Progress.NONE);

            Spectra first =
                    instrument.measure(channel, "A", Progress.NONE).data().spectra();
            Spectra second =
                    instrument.measure(channel, "A", Progress.NONE).data().spectra();

            Grain grain = Grain.named("A", 1, false, false);
            double[] truth = Arrays.stream(first.axis().positions())
                    .map(grain::absorbance)
                    .toArray();
            double error = rms(Vectors.minus(first.values().row(0), truth));
            double noise =
                    rms(Vectors.minus(first.values().row(0), second.values().row(0))) / Math.sqrt(2);
            assertTrue(noise > 1e-5 && noise < 2e-4, "noise " + noise);
            assertTrue(error < 1.5 * noise, "error " + error + " at noise " + noise);
        }
    }

    @Test
    void theExampleModelPredictsTheSimulatorsSamples() {
        Model model = Calibration.run(Example.dataSet(), Example.plan(), "example", Progress.NONE)
                .model();
        try (Instrument instrument = Simulated.qualified(home, "")) {
            double[] errors = new double[20];
            int flagged = 0;
            for (int i = 0; i < errors.length; i++) {
                DataSet data = instrument.measure(1, "S-" + i, Progress.NONE).data();
                Result result =
                        model.analyse(data.spectra(), Notes.NONE, Progress.NONE).get(0);
                errors[i] = model.predict(data.spectra(), Notes.NONE, Progress.NONE)
                                .get(0)
                                .predicted()
                        - data.column("simulated protein").numbers()[0];
                flagged += result.reasons().isEmpty() ? 0 : 1;
            }
            assertEquals(0, rms(errors), 0.25);
            assertTrue(flagged <= 4, flagged + " flagged");
        }
    }

    @Test
    void aCertificateCurveShiftsTheAbsorbanceByItsLogarithm() {
        try (Instrument instrument = Simulated.connect(home, "")) {
            instrument.revise(Map.of("external-white", "1200:99; 2000:49,5"));
            instrument.qualify(1, Operator.ABSENT, Progress.NONE);

            Spectra spectrum = instrument.measure(1, "A", Progress.NONE).data().spectra();

            Grain grain = Grain.named("A", 1, false, false);
            Map.of(1100.0, 1.0, 1600.0, 4 / 3.0, 2200.0, 2.0)
                    .forEach((at, ratio) -> assertEquals(
                            grain.absorbance(at) + Math.log10(ratio),
                            spectrum.values().get(0, spectrum.axis().nearest(at)),
                            5e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fault=none", "fault=bright-lamp", "temperature=60", "fault=nonlinear-detector"})
    void theAutomaticTimePutsTheHighestSignalNearNinetyPercent(String settings) {
        try (Instrument instrument = Simulated.connect(home, settings)) {
            RawScan raw = instrument.raw(2, "A", instrument.automaticTime(2, "A", Progress.NONE), Progress.NONE);

            assertEquals(0.9, Arrays.stream(raw.scan().values()).max().orElseThrow() / 65535, 0.02);
            assertTrue(raw.scan().saturated().isEmpty());
        }
    }

    @Test
    void saturatedPointsAreMissingAndNamed() {
        Simulated.qualified(home, "").close();
        try (Instrument instrument = Simulated.connect(home, "fault=bright-lamp")) {
            Measurement measurement = instrument.measure(1, "A", Progress.NONE);

            Spectra spectrum = measurement.data().spectra();
            assertEquals(Double.NaN, spectrum.values().get(0, spectrum.axis().nearest(1600)));
            Simulated.assertSays("saturated", measurement.warnings().get(0));
            Simulated.assertSays(
                    "saturated", measurement.data().column("warnings").cells().get(0));
        }
    }

    @Test
    void theSeedDecidesTheNoise() {
        assertArrayEquals(raw("seed=3"), raw("seed=3"));
        assertFalse(Arrays.equals(raw("seed=3"), raw("seed=4")));
    }

    private double[] raw(String settings) {
        try (Instrument instrument = Simulated.connect(home, settings)) {
            return instrument
                    .raw(1, "A", OptionalDouble.empty(), Progress.NONE)
                    .scan()
                    .values();
        }
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }
}
