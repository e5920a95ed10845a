package org.specwright.tests.drivers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Registry;
import org.specwright.instrument.Drivers;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;

/** An emulator on a cable, and the way to it through the registry. Closing it checks that no handle is left. */
final class Rig implements AutoCloseable {
    /** So long that no load on the machine turns a reply into silence. */
    static final String PATIENT = "timeout=120";

    final Path port;
    final List<String> notes = new ArrayList<>();
    private final Emulator emulator;
    private Cable cable;

    Rig(Path folder, Emulator emulator) throws IOException {
        this.emulator = emulator;
        port = folder.resolve("spectrometer");
        cable = new Cable(port, emulator);
    }

    /** Each setting is written key=value. */
    Call call(String... settings) {
        Call call = Call.parse(emulator.driver()).with("port", port.toString());
        for (String setting :
                Stream.concat(Stream.of(PATIENT), Stream.of(settings)).toList()) {
            call = call.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return call;
    }

    Device open(String... settings) {
        return Registry.configure(Drivers.POINT, call(settings))
                .use((driver, values) -> driver.open(values, notes::add, Progress.NONE));
    }

    Instrument connect(String... settings) {
        return Instrument.connect(call(settings), port.getParent(), notes::add, Progress.NONE);
    }

    /** For a short timeout, which a busy machine may miss even though the device answers. */
    static <T> T despiteLoad(Supplier<T> work) {
        for (int attempt = 1; ; attempt++) {
            try {
                return work.get();
            } catch (InputException e) {
                if (attempt == 50 || !e.getMessage().contains("did not answer")) {
                    throw e;
                }
            }
        }
    }

    static Scan scan(Device device) {
        return device.scan(
                Exposure.ofSample(
                        device.capabilities().integration().isPresent()
                                ? OptionalDouble.of(100)
                                : OptionalDouble.empty()),
                Progress.NONE);
    }

    static void assertRefused(Runnable work, String... words) {
        String message = assertThrows(InputException.class, work::run).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), word + " in " + message);
        }
    }

    long handles() throws IOException {
        return cable.handles();
    }

    void unplug() throws IOException {
        cable.close();
    }

    void plugIn() throws IOException {
        cable = new Cable(port, emulator);
    }

    @Override
    public void close() throws IOException {
        try (Cable last = cable) {
            assertEquals(0, last.handles(), "handles left open");
        }
    }

    Runnable stall() throws IOException {
        return cable.stall();
    }
}
