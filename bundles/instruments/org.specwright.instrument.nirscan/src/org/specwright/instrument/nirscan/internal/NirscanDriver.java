package org.specwright.instrument.nirscan.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.serial.Ports;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Driver;

/** Connects to a DLP NIRscan Nano through its UART pins. */
public final class NirscanDriver implements Driver<NirscanDriver.Settings> {
    private static final int BAUD = 115_200;

    public record Settings(
            @Setting(
                    label = "Port",
                    help =
                            "Of an adapter on the UART pins, such as COM3 or /dev/ttyUSB0. The board's own USB socket is no serial port.")
            String port,

            @Setting(
                    label = "Configuration",
                    initial = "0",
                    min = 0,
                    max = 19,
                    help = "The index of a column scan that is stored in the device.")
            int configuration,

            @Setting(
                    label = "Gain",
                    min = 1,
                    max = 64,
                    help = "1, 2, 4, ... 64. If empty, the device chooses it for each scan.")
            OptionalInt gain,

            @Setting(
                    label = "Keep awake",
                    initial = "false",
                    help = "Stops it from hibernating after five idle minutes. Known only for TI's firmware 2.1.")
            boolean keepAwake,

            @Setting(
                    label = "Timeout",
                    unit = "s",
                    initial = "3",
                    min = 0.05,
                    max = 3600,
                    help = "How long a reply may take beyond the measurement and its transfer.")
            double timeout) {
        public Settings {
            if (Integer.bitCount(gain.orElse(1)) != 1) {
                throw new InputException("\"gain\" must be 1, 2, 4, 8, 16, 32 or 64, or empty for automatic gain.");
            }
        }
    }

    @Override
    public Device open(Settings settings, Notes notes, Progress progress) {
        return Link.connect(
                settings.port(), BAUD, settings.timeout(), link -> new NirscanDevice(link, settings, progress));
    }

    @Override
    public boolean affectsSpectra(String setting) {
        return !Set.of("port", "keep-awake", "timeout").contains(setting);
    }

    @Override
    public List<String> suggestions(String setting) {
        return Ports.suggestions(setting);
    }
}
