package org.specwright.cli.internal;

import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that only holds others. */
abstract class CommandGroup implements Task {
    @Spec
    private CommandSpec own = CommandSpec.create();

    @Override
    public final int run(Terminal terminal) {
        throw Main.noCommand(own.commandLine());
    }
}
