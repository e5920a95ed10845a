package org.specwright.instrument.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;

/** Lists and opens the computer's serial ports. */
public final class Ports {
    private static final String SYSTEM = System.getProperty("os.name", "");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final Path DEVICES = Path.of("/dev");
    private static final Path LINUX_TERMINALS = Path.of("/sys/class/tty");

    /** Windows says "access denied". Elsewhere it is EAGAIN (11 on Linux, 35 on macOS) or EBUSY. */
    private static final Set<Integer> BUSY = WINDOWS ? Set.of(5, 32) : Set.of(11, 16, 35);

    private static final int NO_PERMISSION = 13;

    /** Windows needs a moment before a port that was just closed can be opened again. */
    private static final int RELEASE_MILLISECONDS = WINDOWS ? 200 : 0;

    /** The library shares one native handle among all objects for a port, so a second must not touch it. */
    private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

    private Ports() {}

    /** The ports that are present, if the setting is "port". Nothing is sent to any of them. */
    public static List<String> suggestions(String setting) {
        return setting.equals("port") ? present() : List.of();
    }

    /** Reads the kernel's own list, since merely opening a port resets some devices. */
    static List<String> listedIn(Path terminals) {
        try (Stream<Path> entries = Files.list(terminals)) {
            return entries.filter(Ports::hasHardware)
                    .map(entry -> "/dev/" + entry.getFileName())
                    .sorted()
                    .toList();
        } catch (IOException noList) {
            return List.of();
        }
    }

    /** With 8 data bits, no parity, 1 stop bit and no flow control. Reading never blocks. */
    static SerialPort open(String name, int baud) {
        NativeLibrary.provide();
        SerialPort port = find(name);
        if (!HELD.add(port.getSystemPortPath())) {
            throw busy(name);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
        if (port.openPort(RELEASE_MILLISECONDS)) {
            return port;
        }
        int code = port.getLastErrorCode();
        HELD.remove(port.getSystemPortPath());
        if (BUSY.contains(code)) {
            throw busy(name);
        }
        if (!WINDOWS && code == NO_PERMISSION) {
            throw new InputException("You have no permission to use the port " + name
                    + ". Join the group that owns it (often dialout), and log in again.");
        }
        throw new InputException(name + " cannot be opened as a serial port at " + baud + " baud (system error " + code
                + "). Check the cable, the name and the baud rate. " + choice());
    }

    static void close(SerialPort port) {
        try {
            port.closePort();
        } finally {
            HELD.remove(port.getSystemPortPath());
        }
    }

    private static List<String> present() {
        if (SYSTEM.equals("Linux")) {
            return listedIn(LINUX_TERMINALS);
        }
        NativeLibrary.provide();
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> WINDOWS ? port.getSystemPortName() : port.getSystemPortPath())
                .sorted()
                .toList();
    }

    /** Consoles have no device, and the places kept for ports that are not fitted have the type 0. */
    private static boolean hasHardware(Path terminal) {
        try {
            Path type = terminal.resolve("type");
            return Files.exists(terminal.resolve("device"))
                    && !(Files.exists(type) && Files.readString(type).strip().equals("0"));
        } catch (IOException justUnplugged) {
            return false;
        }
    }

    private static SerialPort find(String name) {
        if (name.isEmpty()) {
            throw new InputException("No port is named. Give the port that the device is on. " + choice());
        }
        try {
            if (WINDOWS) {
                return SerialPort.getCommPort(name);
            }
            Path path = DEVICES.resolve(name).toRealPath();
            if (Files.isRegularFile(path) || Files.isDirectory(path)) {
                throw new InputException(name + " is a file or folder, not a serial port. " + choice());
            }
            return withoutProbing(path);
        } catch (IOException | InvalidPathException | SerialPortInvalidPortException e) {
            throw new InputException("There is no port " + name + ". Check the cable and the name. " + choice(), e);
        }
    }

    /**
     * On Linux the library's own factory first opens every built-in port to see whether it is fitted, which pulses the
     * control lines of whatever is plugged in there. It has no switch for that, and no public constructor.
     */
    private static SerialPort withoutProbing(Path path) {
        try {
            Constructor<SerialPort> constructor = SerialPort.class.getDeclaredConstructor();
            constructor.setAccessible(true);
            SerialPort port = constructor.newInstance();
            Field name = SerialPort.class.getDeclaredField("comPort");
            name.setAccessible(true);
            name.set(port, path.toString());
            return port;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("jSerialComm " + SerialPort.getVersion() + " is not supported", e);
        }
    }

    private static InputException busy(String name) {
        return new InputException("The port " + name + " is in use. Close the program or connection that holds it.");
    }

    private static String choice() {
        List<String> ports = present();
        return ports.isEmpty() ? "No serial port was found." : "Present are: " + Words.list(ports) + ".";
    }
}
