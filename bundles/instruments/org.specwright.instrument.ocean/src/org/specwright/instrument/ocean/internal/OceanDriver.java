package org.specwright.instrument.ocean.internal;

import java.util.List;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.serial.Ports;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Driver;

/** Connects to a spectrometer that speaks Ocean Optics' binary protocol. */
public final class OceanDriver implements Driver<OceanDriver.Settings> {
    /** The spectrometers whose spectra can be read. */
    public enum Model {
        STS,
        QE_PRO
    }

    public record Settings(
            @Setting(label = "Port", help = "Such as COM3 or /dev/ttyUSB0.")
            String port,

            @Setting(
                    label = "Model",
                    choices = {"STS", "QE Pro"},
                    initial = "sts")
            Model model,

            @Setting(
                    label = "Baud rate",
                    initial = "9600",
                    min = 300,
                    max = 460800,
                    help = "The rate that the device is set to.")
            int baud,

            @Setting(
                    label = "Ask for checksums",
                    initial = "true",
                    help = "Switch it off only if the device does not answer with it.")
            boolean checksum,

            @Setting(
                    label = "Shutter on the lamp pin",
                    initial = "false",
                    help = "Light passes only while the pin is on, so dark scans need no operator.")
            boolean shutter,

            @Setting(
                    label = "Correct nonlinearity",
                    initial = "true",
                    help = "With the coefficients in the device. Only the QE Pro has the dark pixels for it.")
            boolean linearise,

            @Setting(
                    label = "Timeout",
                    unit = "s",
                    initial = "2",
                    min = 0.05,
                    max = 3600,
                    help = "How long a reply may take beyond the measurement and its transfer.")
            double timeout) {}

    @Override
    public Device open(Settings settings, Notes notes, Progress progress) {
        return Link.connect(
                settings.port(),
                settings.baud(),
                settings.timeout(),
                link -> new OceanDevice(link, settings, notes, progress));
    }

    @Override
    public boolean affectsSpectra(String setting) {
        return !Set.of("port", "baud", "checksum", "timeout").contains(setting);
    }

    @Override
    public List<String> suggestions(String setting) {
        return Ports.suggestions(setting);
    }
}
