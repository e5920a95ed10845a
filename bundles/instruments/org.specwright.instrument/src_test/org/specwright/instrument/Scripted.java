package org.specwright.instrument;

import java.util.function.Function;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Driver;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;

/** A driver that answers as a test tells it to. */
public final class Scripted implements Driver<Scripted.Settings> {
    static Capabilities capabilities;
    static Function<Exposure, Scan> answers;
    static int open;

    public record Settings(
            @Setting(label = "Port") String port,
            @Setting(label = "Gain", initial = "1") int gain) {}

    @Override
    public Device open(Settings settings, Notes notes, Progress progress) {
        open++;
        Capabilities own = capabilities;
        return new Device() {
            @Override
            public Capabilities capabilities() {
                return own;
            }

            @Override
            public Scan scan(Exposure exposure, Progress following) {
                return answers.apply(exposure);
            }

            @Override
            public void close() {
                open--;
            }
        };
    }
}
