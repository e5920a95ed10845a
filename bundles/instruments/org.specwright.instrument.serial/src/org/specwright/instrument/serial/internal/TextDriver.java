package org.specwright.instrument.serial.internal;

import java.util.List;
import java.util.Set;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.serial.Ports;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Driver;

/** Connects to a device whose protocol the settings describe. */
public final class TextDriver implements Driver<TextSettings> {
    @Override
    public Device open(TextSettings settings, Notes notes, Progress progress) {
        Device device = Link.connect(
                settings.port(), settings.baud(), settings.timeout(), link -> new TextDevice(link, settings, progress));
        if (settings.values() == TextSettings.Values.COUNTS
                && settings.fullScale().isEmpty()) {
            notes.add("The full scale is not given, so a saturated detector cannot be noticed.");
        }
        return device;
    }

    @Override
    public boolean affectsSpectra(String setting) {
        return !Set.of("port", "baud", "ending", "error", "checksum", "startup", "timeout")
                .contains(setting);
    }

    @Override
    public List<String> suggestions(String setting) {
        return Ports.suggestions(setting);
    }
}
