package org.specwright.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.service.Binding;

/** The client is mbpoll. */
class ModbusTest extends InPlant {
    private String address;

    @Test
    void theRegistersAreThoseOfTheManual() throws Exception {
        address = serve("modbus");
        assertEquals(
                List.of("1", "1234.5", "1", "0"),
                List.of(read(0, "3"), read(2, "3:float", "-B"), read(4, "4"), read(1042, "4")));
        double value = measure("Assay v1", sample("a", 1));
        await(() -> read(1002, "3:int", "-B").equals("1"));
        assertEquals(value, Double.parseDouble(read(1040, "4:float", "-B")), 1e-4);
        assertEquals(
                List.of("1", "1", "1", "1", "0"),
                List.of(read(1000, "3"), read(1001, "3"), read(1006, "3"), read(1042, "3"), read(1043, "3")));
        assertEquals("0", read(1042, "3", "-a", "2"), "Another channel");
        measure("Assay v1", sample("b", 1000));
        await(() -> read(1044, "3:int", "-B").equals("2"));
        assertEquals(List.of("nan", "3"), List.of(read(1040, "3:float", "-B"), read(1042, "3")));
        assertNotEquals(0, Integer.parseInt(read(1043, "3")) & 1 << 11, "The flag foreign");
        String heartbeat = read(1, "3");
        await(() -> !read(1, "3").equals(heartbeat));
        assertSays("Illegal data address", poll("-r", "2000", host()));
    }

    @Test
    void theWordOrderIsAChoiceAndNothingCanBeWritten() throws IOException {
        address = serve("modbus(word-order=low-first)");
        assertEquals("1234.5", read(2, "4:float"));
        assertSays("Illegal function", poll("-r", "0", host(), "7"));
        assertEquals("1", read(0, "4"));
    }

    @Test
    void onlyTheAllowedAddressesAreAnswered() throws IOException {
        address = serve("modbus(allow=127.0.0.3)", "127.0.0.2", false);
        assertEquals(List.of(3), functionsAnswered("127.0.0.3", 1));
        assertEquals(List.of(), functionsAnswered("127.0.0.4", 1));
    }

    @Test
    void aFloodIsToldThatTheServerIsBusy() throws IOException {
        address = serve("modbus");
        assertEquals(Set.of(3, 0x83), Set.copyOf(functionsAnswered(Binding.LOOPBACK, 600)));
    }

    /** Sends so many requests for register 0 at once. */
    private List<Integer> functionsAnswered(String from, int requests) throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        List<Integer> functions = new ArrayList<>();
        try (Socket socket = new Socket(
                InetAddress.getByName(host()),
                Integer.parseInt(address.split(":")[1]),
                InetAddress.getByName(from),
                0)) {
            socket.getOutputStream().write(HexFormat.of().parseHex("000100000006010300000001".repeat(requests)));
            DataInputStream in = new DataInputStream(socket.getInputStream());
            while (functions.size() < requests) {
                in.readInt();
                functions.add(Byte.toUnsignedInt(in.readNBytes(in.readShort())[1]));
            }
        } catch (EOFException | SocketException closed) {
            assertEquals(List.of(), functions);
        }
        return functions;
    }

    private String read(int register, String type, String... more) throws IOException {
        String said = poll(
                Stream.of(Stream.of("-r", String.valueOf(register), "-t", type), Stream.of(more), Stream.of(host()))
                        .flatMap(some -> some)
                        .toArray(String[]::new));
        return Pattern.compile("\\[" + register + "]:\\s*(\\S+)")
                .matcher(said)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(said))
                .group(1);
    }

    private String poll(String... more) throws IOException {
        return outputOf(
                Stream.concat(Stream.of("mbpoll", "-0", "-1", "-o", "10", "-p", address.split(":")[1]), Stream.of(more))
                        .toArray());
    }

    private String host() {
        return address.split(":")[0];
    }
}
