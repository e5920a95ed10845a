package org.specwright.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.records.Right;
import org.specwright.routine.ResultLog;
import org.specwright.service.Binding;
import org.specwright.service.Service;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description =
                "Offer a project's published models and live results by HTTP, OPC UA or Modbus, until it is ended. The project stays free for the window and for routine commands.")
public final class ServeCommand implements Task {
    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path project = Arguments.REQUIRED;

    @Option(names = "--http", paramLabel = "PORT", description = "Answer HTTP on this port.")
    private Optional<Integer> http = Optional.empty();

    @Option(names = "--opcua", paramLabel = "PORT", description = "Answer OPC UA on this port.")
    private Optional<Integer> opcua = Optional.empty();

    @Option(names = "--modbus", paramLabel = "PORT", description = "Answer Modbus TCP on this port.")
    private Optional<Integer> modbus = Optional.empty();

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "Listen on this address of the computer, and not on 127.0.0.1. The service is then secured.")
    private String address = Binding.LOOPBACK;

    @Option(names = "--secure", description = "Ask for encryption and passwords on 127.0.0.1 too.")
    private boolean secure;

    @Option(
            names = "--stale",
            paramLabel = "SECONDS",
            description = "A result is stale once it is older than this; 300 if not given.")
    private long stale = Service.USUAL_FRESHNESS.toSeconds();

    @Option(
            names = "--rate",
            paramLabel = "N",
            description = "The most HTTP requests a second from one address; 2000 if not given.")
    private Optional<String> rate = Optional.empty();

    @Option(
            names = "--allow",
            paramLabel = "ADDRESS",
            split = ",",
            description = "A computer that may read by Modbus. May be repeated.")
    private List<String> allowed = new ArrayList<>();

    @Option(
            names = "--word-order",
            paramLabel = "ORDER",
            description =
                    "Which half of a 32-bit number comes first in Modbus: high-first, as if not given, or low-first.")
    private Optional<String> wordOrder = Optional.empty();

    @Mixin
    private KeysOption keys = new KeysOption();

    @Mixin
    private SignInOptions signingIn = new SignInOptions();

    @Override
    public int run(Terminal terminal) {
        List<Service.Door> doors = Stream.of(
                        http.map(port -> new Service.Door(with(Call.of("http"), "rate", rate), port)),
                        opcua.map(port -> new Service.Door(Call.of("opcua"), port)),
                        modbus.map(port -> new Service.Door(
                                with(
                                        Call.of("modbus").with("allow", String.join(";", allowed)),
                                        "word-order",
                                        wordOrder),
                                port)))
                .flatMap(Optional::stream)
                .toList();
        if (doors.isEmpty()) {
            throw new InputException("Name at least one port: --http, --opcua or --modbus.");
        }
        if (stale < 1) {
            throw new InputException("--stale takes a number of seconds from 1.");
        }
        Binding binding = new Binding(Arguments.at("--bind", () -> Binding.addressOf(address)), secure, keys.folder());
        ResultLog log = new ResultLog(project);
        log.trail().access().require(Right.INSPECT);
        try (Service service = new Service(log, doors, binding, Duration.ofSeconds(stale), terminal::warn)) {
            service.servers().forEach((name, server) -> {
                terminal.print(name + " is listening at " + server.address());
                server.directory().forEach(line -> terminal.print("  " + line));
            });
            terminal.out().flush();
            terminal.tell("Press Ctrl+C to stop.");
            new CountDownLatch(1).await();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
        return Main.DONE;
    }

    private static Call with(Call call, String key, Optional<String> value) {
        return value.map(given -> call.with(key, given)).orElse(call);
    }
}
