package org.specwright.tests.drivers;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.specwright.core.Progress;
import org.specwright.instrument.serial.Link;

/** A pseudo-terminal made by socat, with an emulated device at its far end. */
final class Cable implements AutoCloseable {
    private final Path port;
    private final Process socat;
    private final Thread device;
    private final Path terminal;
    private volatile RuntimeException failure;

    Cable(Path port, Emulator emulator) throws IOException {
        this.port = port;
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "pseudo-terminals are tested on Linux only");
        // It also ends when its input does, so it cannot outlive these tests.
        socat = new ProcessBuilder("socat", "PTY,rawer,link=" + port.getFileName(), "STDIO")
                .directory(port.getParent().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            until(() -> Files.exists(port));
            terminal = port.toRealPath();
        } catch (IOException | AssertionError e) {
            socat.destroy();
            throw e;
        }
        device = new Thread(() -> serve(emulator), "emulator");
        device.setDaemon(true);
        device.start();
    }

    /** The limit is there only to end a test that hangs. */
    static void until(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(Link.secondsSince(start) < 120, "waited in vain");
            Link.pause(0.002, Progress.NONE);
        }
    }

    /** How often this program has the terminal open. */
    long handles() throws IOException {
        try (Stream<Path> handles = Files.list(Path.of("/proc/self/fd"))) {
            return handles.filter(this::leadsHere).count();
        }
    }

    @Override
    public void close() throws IOException {
        socat.destroyForcibly();
        until(() -> !socat.isAlive() && !device.isAlive());
        Files.deleteIfExists(port);
        assertNull(failure);
    }

    /** Stops the far end from reading. A helper that opened the terminal before the driver did then fills its buffer. */
    Runnable stall() throws IOException {
        Process filler = new ProcessBuilder(
                        "sh",
                        "-c",
                        "read go; kill -STOP " + socat.pid()
                                + "; for i in 1 2 3; do dd if=/dev/zero bs=1 count=1000000 oflag=nonblock; sleep 0.1; done")
                .redirectOutput(terminal.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return () -> {
            try {
                filler.getOutputStream().close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            until(() -> !filler.isAlive());
        };
    }

    private boolean leadsHere(Path handle) {
        try {
            return Files.readSymbolicLink(handle)
                    .toString()
                    .replace(" (deleted)", "")
                    .equals(terminal.toString());
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    private void serve(Emulator emulator) {
        try {
            emulator.serve(socat.getInputStream(), socat.getOutputStream());
        } catch (IOException unplugged) {
            socat.destroy();
        } catch (RuntimeException e) {
            failure = e;
            socat.destroy();
        }
    }
}
