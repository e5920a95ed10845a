package org.specwright.terminal.spi;

import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Contribution;

/**
 * A command of the command line, for the extension point {@code org.specwright.terminal.commands}. Describe it and its
 * arguments with the annotations of picocli. Each run gets a new instance, with the arguments filled in.
 */
public interface Task extends Contribution<NoSettings> {
    /** Returns the exit code: 0, or 1 for a check that failed. An {@code InputException} ends the command with 2. */
    int run(Terminal terminal);
}
