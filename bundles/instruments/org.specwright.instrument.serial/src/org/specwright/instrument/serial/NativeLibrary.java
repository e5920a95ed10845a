package org.specwright.instrument.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.specwright.core.InputException;

/**
 * Puts jSerialComm's native library where only this user can write. Left to itself, the library unpacks it into a folder
 * that is open to all, and loads whatever it finds there.
 */
final class NativeLibrary {
    private static final String LOCATION = "jSerialComm.library.path";

    private NativeLibrary() {}

    /** Has to run before the library's class is first used. On a platform that we do not ship for, it does nothing. */
    static synchronized void provide() {
        Optional<String> resource = resource(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
        if (System.getProperty(LOCATION) != null || resource.isEmpty()) {
            return;
        }
        try (InputStream packed = SerialPort.class.getResourceAsStream(resource.get())) {
            byte[] content = Objects.requireNonNull(packed, resource.get()).readAllBytes();
            Path file = place(resource.get().substring(resource.get().lastIndexOf('/') + 1));
            // Windows cannot replace a library that another process has loaded.
            if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
                Files.move(
                        Files.write(file.resolveSibling(UUID.randomUUID() + ".new"), content),
                        file,
                        StandardCopyOption.ATOMIC_MOVE);
            }
            System.setProperty(LOCATION, String.valueOf(file.getParent()));
        } catch (IOException e) {
            throw new InputException("Cannot unpack the library for serial ports: " + e + ".", e);
        }
    }

    static Optional<String> resource(String system, String architecture) {
        boolean arm = architecture.equals("aarch64");
        if (!arm && !architecture.matches("amd64|x86_64")) {
            return Optional.empty();
        }
        String processor = arm ? "aarch64" : "x86_64";
        if (system.startsWith("Windows")) {
            return Optional.of("/Windows/" + processor + "/jSerialComm.dll");
        }
        if (system.startsWith("Mac")) {
            return Optional.of("/OSX/" + processor + "/libjSerialComm.jnilib");
        }
        return Optional.of("/Linux/" + (arm ? "armv8_64" : processor) + "/libjSerialComm.so")
                .filter(any -> system.equals("Linux"));
    }

    /** In the launcher's cache, or else in a temporary folder of this process, which Java closes to others. */
    private static Path place(String name) throws IOException {
        String cache = System.getProperty("specwright.natives");
        if (cache != null) {
            return Files.createDirectories(Path.of(cache)).resolve(name);
        }
        Path folder = Files.createTempDirectory("specwright-serial");
        folder.toFile().deleteOnExit();
        folder.resolve(name).toFile().deleteOnExit();
        return folder.resolve(name);
    }
}
