package org.specwright.service.modbus.internal;

import com.digitalpetri.modbus.ExceptionCode;
import com.digitalpetri.modbus.exceptions.ModbusResponseException;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersResponse;
import com.digitalpetri.modbus.server.ModbusRequestContext;
import com.digitalpetri.modbus.server.ModbusServices;
import com.digitalpetri.modbus.server.ModbusTcpServer;
import com.digitalpetri.modbus.tcp.server.NettyTcpServerTransport;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.settings.Setting;
import org.specwright.service.Binding;
import org.specwright.service.Offer;
import org.specwright.service.spi.Protocol;

/** Sets the Modbus server up. It knows the two functions that read registers, and no other. */
public final class ModbusTcp implements Protocol<ModbusTcp.Settings> {
    private static final int LONGEST_READ = 125;

    /** Which half of a 32-bit number has the lower address. */
    public enum WordOrder {
        HIGH_FIRST,
        LOW_FIRST
    }

    public record Settings(
            @Setting(
                    label = "Word order",
                    choices = {"high word first", "low word first"},
                    initial = "high-first",
                    help = "With the right one, registers 2 and 3 read as 1234.5.")
            WordOrder wordOrder,

            @Setting(
                    label = "Allowed addresses",
                    help =
                            "The computers that may read, such as 192.168.1.20;192.168.1.21. A secured service needs them.")
            String allow) {
        public Settings {
            addresses(allow);
        }
    }

    @Override
    public Server start(Offer offer, Binding binding, int port, Settings settings, Notes notes) throws Exception {
        Set<InetAddress> allowed = addresses(settings.allow());
        if (binding.secured() && allowed.isEmpty()) {
            throw new InputException(Note.warning(
                            "Modbus has no passwords, so a secured service needs the addresses of the computers that may read.")
                    .settledBy(Remedy.Choice.ALLOWED_ADDRESSES));
        }
        RegisterMap map = new RegisterMap(offer, settings.wordOrder());
        AtomicInteger connections = new AtomicInteger();
        ModbusTcpServer server = ModbusTcpServer.create(
                NettyTcpServerTransport.create(config -> config.setBindAddress(
                                binding.address().getHostAddress())
                        .setPort(port)
                        .setPipelineCustomizer(pipeline -> ConnectionGuard.addTo(pipeline, allowed, connections))),
                new Reads(map));
        String address = binding.host() + ":" + port;
        server.start();
        return new Server() {
            @Override
            public String address() {
                return address;
            }

            @Override
            public List<String> directory() {
                return map.directory();
            }

            @Override
            public void stop() throws Exception {
                server.stop();
            }
        };
    }

    private static Set<InetAddress> addresses(String list) {
        return Stream.of(list.split("[;,]"))
                .filter(each -> !each.isBlank())
                .map(Binding::addressOf)
                .collect(Collectors.toSet());
    }

    @NonNullByDefault({})
    private record Reads(RegisterMap map) implements ModbusServices {
        @Override
        public ReadHoldingRegistersResponse readHoldingRegisters(
                ModbusRequestContext context, int unit, ReadHoldingRegistersRequest request)
                throws ModbusResponseException {
            return new ReadHoldingRegistersResponse(
                    read(request.getFunctionCode(), unit, request.address(), request.quantity()));
        }

        @Override
        public ReadInputRegistersResponse readInputRegisters(
                ModbusRequestContext context, int unit, ReadInputRegistersRequest request)
                throws ModbusResponseException {
            return new ReadInputRegistersResponse(
                    read(request.getFunctionCode(), unit, request.address(), request.quantity()));
        }

        private byte[] read(int function, int unit, int first, int count) throws ModbusResponseException {
            if (count < 1 || count > LONGEST_READ) {
                throw new ModbusResponseException(function, ExceptionCode.ILLEGAL_DATA_VALUE.getCode());
            }
            return map.read(unit, first, count)
                    .orElseThrow(
                            () -> new ModbusResponseException(function, ExceptionCode.ILLEGAL_DATA_ADDRESS.getCode()));
        }
    }
}
