package org.specwright.terminal;

import org.specwright.core.registry.ExtensionPoint;
import org.specwright.terminal.spi.Task;

/** The extension point of commands. */
public final class Tasks {
    public static final ExtensionPoint<Task> POINT = new ExtensionPoint<>("commands", "command", Task.class);

    private Tasks() {}
}
