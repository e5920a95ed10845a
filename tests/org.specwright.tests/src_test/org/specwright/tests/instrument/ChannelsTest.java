package org.specwright.tests.instrument;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Progress;
import org.specwright.instrument.Check;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.RawScan;
import org.specwright.instrument.Step;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Layer;
import org.specwright.project.Project;
import org.specwright.tests.Cli;

/** The simulator's process build, whose four channels have fibres. */
class ChannelsTest {
    @TempDir
    Path home;

    private final List<String> asked = new ArrayList<>();

    @Test
    void aChannelsToleranceJudgesThatChannelAlone() {
        try (Instrument instrument = Simulated.qualified(home, "")) {
            instrument.revise(2, Map.of("residual", "0.00001", "noise-rms", "0.00001"));
            instrument.qualify(2, asked::add, Progress.NONE);

            Simulated.assertSays("RMS residual", Simulated.refusal(instrument, 2));
            assertEquals(Optional.empty(), instrument.checklist(1).refusal());
            assertTrue(
                    instrument
                            .checklist(2)
                            .find(Step.INTERNAL_NOISE)
                            .orElseThrow()
                            .stands(),
                    "a shared test keeps the tolerance of all");
        }
        try (Instrument again = Simulated.connect(home, "")) {
            assertEquals(1e-5, again.checklist(2).procedure().tolerances().residual());
            assertEquals(1, again.checklist(3).procedure().tolerances().residual());
            assertTrue(again.history().changes(0).get(0).startsWith("channel 2, residual: 1 → "));
            again.revise(2, Map.of("residual", "1", "noise-rms", "0.3"));
            assertEquals(Map.of(), again.history().settings().channels());
        }
    }

    @Test
    void theCommandChangesOneChannelOnlyIfItNamesOne() {
        Project.create(home.resolve("p"), "Plant").close();
        Function<String, Cli> settings = words -> Cli.run(Stream.concat(
                        Stream.of("instrument", "settings", "--device", "simulator", "--project", home.resolve("p")),
                        Stream.of(words.split(" ")))
                .toArray());
        settings.apply("--channel 2 external-white=95");
        Simulated.assertSays(
                "Channel 2 keeps its own external-white=95",
                settings.apply("external-white=98").err());
        Simulated.assertSays("external-white=95", settings.apply("--channel 2").out());
        Simulated.assertSays("external-white=98", settings.apply("--channel 3").out());
        settings.apply("--channel 2 internal-white=90").assertRefused("All channels share internal-white");
        settings.apply("--channel 5 scans=4").assertRefused("no channel 5");
        settings.apply("--channel 2 probe=transmission-pair").assertRefused("measures in transmission");
    }

    @Test
    void aReflectanceProbeNeedsNoWindowCorrectionAndGivesTheSameSpectrum() {
        try (Instrument instrument = Simulated.qualified(home, "")) {
            double[] withBoth = spectrum(instrument);
            instrument.revise(1, Map.of("probe", "reflectance"));
            Simulated.assertSays("settings have changed (probe)", Simulated.refusal(instrument, 1));
            instrument.qualify(1, asked::add, Progress.NONE);

            assertTrue(instrument.checklist(1).find(Step.WINDOW_CORRECTION).isEmpty());
            assertTrue(instrument.checklist(2).find(Step.WINDOW_CORRECTION).isPresent());
            assertArrayEquals(withBoth, spectrum(instrument), 3e-3);
        }
    }

    @Test
    void inTransmissionTheReferenceAbsorbsNothing() {
        try (Instrument instrument = Simulated.qualified(home, "")) {
            double[] againstWhite = spectrum(instrument);
            instrument.revise(1, Map.of("mode", "transmission", "probe", "transmission-pair"));
            instrument.qualify(1, asked::add, Progress.NONE);

            // The simulator still presents its 99 % standard, which now counts as air.
            assertEquals(-Math.log10(0.99), Vectors.mean(Vectors.minus(againstWhite, spectrum(instrument))), 2e-4);
        }
    }

    @Test
    void onlyNoiseAgainstTheNominalSpectrumSeesAWindowThatIsDirtyAllTheTime() {
        Simulated.qualified(home, "").close();
        try (Instrument dirty = Simulated.connect(home, "fault=dirty-window")) {
            Check nominal = Simulated.run(dirty, Step.EXTERNAL_NOISE);
            assertFalse(nominal.passed());
            dirty.revise(Map.of("nominal-noise", "never"));
            assertTrue(Simulated.run(dirty, Step.EXTERNAL_NOISE).passed());
        }
    }

    @Test
    void aCorrectionIsPlottedWithItsRawAndNominalSpectra() {
        try (Instrument instrument = Simulated.qualified(home, "")) {
            List<Layer.Line> lines =
                    instrument.history().of(Step.FIBRE_CORRECTION, 1).get(0).findings().plot().layers().stream()
                            .map(Layer.Line.class::cast)
                            .toList();

            assertEquals(
                    List.of("Raw", "Nominal", "Correction"),
                    lines.stream().map(Layer.Line::label).toList());
            assertEquals(-Math.log10(0.99), lines.get(1).y()[100], 1e-12);
            assertArrayEquals(
                    Vectors.minus(lines.get(0).y(), lines.get(1).y()),
                    lines.get(2).y(),
                    1e-12);
        }
    }

    @Test
    void everyScanKeepsTheDevicesTemperature() {
        try (Instrument instrument = Simulated.qualified(home, "")) {
            RawScan raw = instrument.raw(1, "S", OptionalDouble.empty(), Progress.NONE);
            double celsius = raw.scan().temperature().orElseThrow();

            assertEquals(celsius, raw.data().column("temperature").numbers()[0], 0.01);
            assertEquals(
                    celsius,
                    instrument
                            .measure(1, "S", Progress.NONE)
                            .data()
                            .column("temperature")
                            .numbers()[0],
                    2);
        }
    }

    private static double[] spectrum(Instrument instrument) {
        return instrument
                .measure(1, "S", Progress.NONE)
                .data()
                .spectra()
                .values()
                .row(0);
    }
}
