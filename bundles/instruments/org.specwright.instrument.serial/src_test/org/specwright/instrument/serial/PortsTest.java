package org.specwright.instrument.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortsTest {
    @Test
    void onlyTerminalsWithHardwareAreListed(@TempDir Path terminals) throws IOException {
        for (String name : List.of("ttyUSB0", "ttyACM1", "ttyS0", "ttyS1")) {
            Files.createDirectories(terminals.resolve(name).resolve("device"));
        }
        Files.createDirectory(terminals.resolve("console"));
        Files.writeString(terminals.resolve("ttyS0/type"), "4\n");
        Files.writeString(terminals.resolve("ttyS1/type"), "0\n");
        assertEquals(List.of("/dev/ttyACM1", "/dev/ttyS0", "/dev/ttyUSB0"), Ports.listedIn(terminals));
    }

    @Test
    void aSystemWithoutAListHasNoPorts(@TempDir Path folder) {
        assertEquals(List.of(), Ports.listedIn(folder.resolve("absent")));
    }
}
