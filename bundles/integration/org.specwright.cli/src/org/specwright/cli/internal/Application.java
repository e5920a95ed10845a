package org.specwright.cli.internal;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Runs a command inside OSGi. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        Object arguments = Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Main.runInTerminal(arguments instanceof String[] words ? words : new String[0]);
    }

    @Override
    public void stop() {
        // A command holds nothing that outlives it.
    }
}
