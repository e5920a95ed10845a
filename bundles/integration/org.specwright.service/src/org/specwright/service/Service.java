package org.specwright.service;

import java.io.IOException;
import java.net.ServerSocket;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.routine.ResultLog;
import org.specwright.service.spi.Protocol;

/** A project on offer by one or more protocols, until it is closed. */
public final class Service implements AutoCloseable {
    public static final ExtensionPoint<Protocol<Record>> PROTOCOLS =
            new ExtensionPoint<>("protocols", "protocol", Protocol.class);
    public static final Duration USUAL_FRESHNESS = Duration.ofMinutes(5);

    /** A protocol with its settings, and its port; 0 takes any free one. */
    public record Door(Call protocol, int port) {
        public Door {
            if (port < 0 || port > 65_535) {
                throw new InputException("A port is a number from 1 to 65535, not " + port + ".");
            }
        }
    }

    private final Offer offer;
    private final Map<String, Protocol.Server> servers = new LinkedHashMap<>();

    /**
     * Starts all of the doors or none.
     *
     * @param freshness how old a result may be before it is stale
     * @param notes hears of trouble for as long as it runs, on any thread
     */
    public Service(ResultLog log, List<Door> doors, Binding binding, Duration freshness, Notes notes) {

        offer = new Offer(log, freshness, Clock.systemUTC(), notes);
        try {
            doors.forEach(door -> open(door, binding, notes));
            offer.follow();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** By the names of their protocols. */
    public Map<String, Protocol.Server> servers() {
        return Collections.unmodifiableMap(servers);
    }

    @Override
    public void close() {
        offer.close();
        servers.values().forEach(Service::stop);
    }

    private void open(Door door, Binding binding, Notes notes) {
        if (!Registry.has(PROTOCOLS, door.protocol().id())) {
            throw new InputException("The protocol " + door.protocol().id()
                    + " is not installed. It is part of the feature \"Specwright for the plant\".");
        }
        Configured<Protocol<Record>> configured = Registry.configure(PROTOCOLS, door.protocol());
        String name = configured.extension().name();
        servers.put(name, configured.use((protocol, settings) -> {
            try {
                return protocol.start(offer, binding, freePort(binding, door.port()), settings, notes);
            } catch (RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new InputException(
                        name + " cannot listen on port " + door.port() + " of "
                                + binding.address().getHostAddress() + ": " + e.getMessage()
                                + ". Choose another port or address, or end the program that has it.",
                        e);
            }
        }));
    }

    /** Not every library says why it could not listen. */
    private static int freePort(Binding binding, int wanted) throws IOException {
        try (ServerSocket trial = new ServerSocket(wanted, 1, binding.address())) {
            return trial.getLocalPort();
        }
    }

    private static void stop(Protocol.Server server) {
        try {
            server.stop();
        } catch (Exception e) {
            System.getLogger(Service.class.getName())
                    .log(System.Logger.Level.WARNING, "Cannot stop " + server.address(), e);
        }
    }
}
