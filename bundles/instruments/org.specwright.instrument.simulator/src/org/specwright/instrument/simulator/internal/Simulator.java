package org.specwright.instrument.simulator.internal;

import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Driver;

/** The driver of the simulated spectrometer. */
public final class Simulator implements Driver<Simulator.Settings> {
    /** What the instrument is equipped with. */
    public enum Build {
        /** Internal standards, a shutter, and four channels with fibres and probes. */
        PROCESS,
        /** Internal standards and a shutter. */
        BENCH,
        /** A detector and nothing else: the operator does the rest. */
        BARE,
        /** It references itself, and gives absorbance. */
        FINISHED
    }

    /** What has gone wrong with the instrument. */
    public enum Fault {
        NONE,
        WAVELENGTH_SHIFT,
        WAVELENGTH_JITTER,
        DEFOCUS,
        /** It grows with the signal, so it shows at high flux. */
        LAMP_FLICKER,
        /** It is the same at any signal, so it shows at low flux. */
        DETECTOR_NOISE,
        SPIKES,
        FADING_LAMP,
        NONLINEAR_DETECTOR,
        STRAY_LIGHT,
        BENT_FIBRE,
        DIRTY_WINDOW,
        /** Twice the light, so that the stored integration times saturate. */
        BRIGHT_LAMP,
        DEAD_LAMP,
        NO_ANSWER
    }

    /** What is put in the sample's place. */
    public enum Sample {
        GRAIN,
        WET_GRAIN,
        CONTAMINATED_GRAIN
    }

    public record Settings(
            @Setting(
                    label = "Build",
                    initial = "process",
                    help =
                            "A process analyser with four channels, a bench instrument, a bare detector, or one that gives finished spectra.")
            Build build,

            @Setting(label = "Sample", initial = "grain", help = "The same name always gives the same composition.")
            Sample sample,

            @Setting(label = "Fault", initial = "none", help = "Switch one on to see a test fail.")
            Fault fault,

            @Setting(
                    label = "Wavelength error",
                    unit = "nm",
                    initial = "1.5",
                    min = -5,
                    max = 5,
                    help = "In the middle of the range; it grows toward the long end.")
            double wavelengthError,

            @Setting(
                    label = "Temperature",
                    unit = "°C",
                    initial = "32",
                    min = 0,
                    max = 60,
                    help = "It moves the internal standard's bands and the dark current.")
            double temperature,

            @Setting(label = "Serial number", initial = "SIM-1", help = "Each has its own records.")
            String serial,

            @Setting(label = "Seed", initial = "1", help = "Decides the noise and the samples.")
            int seed) {}

    /** Its settings stand for the world, which changes without telling the software. */
    @Override
    public boolean affectsSpectra(String setting) {
        return false;
    }

    @Override
    public Device open(Settings settings, Notes notes, Progress progress) {
        return new SimulatedDevice(settings);
    }
}
