package org.specwright.cli.internal;

import java.util.Optional;
import org.specwright.service.Clients;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "clients", description = "List, add or remove the programs that may use a secured service.")
public final class ClientsCommand implements Task {
    @Option(
            names = "--add",
            paramLabel = "NAME",
            description = "Make a new password for this client, and print it. It is not shown again.")
    private Optional<String> added = Optional.empty();

    @Option(names = "--remove", paramLabel = "NAME", description = "Admit this client no more.")
    private Optional<String> removed = Optional.empty();

    @Mixin
    private KeysOption keys = new KeysOption();

    @Override
    public int run(Terminal terminal) {
        Clients clients = new Clients(keys.folder());
        removed.ifPresent(clients::remove);
        added.map(clients::add)
                .ifPresentOrElse(terminal::print, () -> clients.names().forEach(terminal::print));
        return Main.DONE;
    }
}
