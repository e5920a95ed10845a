package org.specwright.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. Its one optional argument is the folder of a project. */
public final class Application implements IApplication {
    private static final Integer FAILED = 3;

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        Display.setAppName("Specwright");
        // Fades disabled icons. The usual grey is brighter than an enabled icon in the dark theme.
        System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
        Display display = PlatformUI.createDisplay();
        if (Platform.OS.isWindows()) {
            PlainMenus.install(display);
        }
        try {
            Startup startup = new Startup(folder(context.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
            int code = PlatformUI.createAndRunWorkbench(display, new Lifecycle(startup));
            if (code == PlatformUI.RETURN_RESTART) {
                return EXIT_RESTART;
            }
            return code == PlatformUI.RETURN_OK ? EXIT_OK : FAILED;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** Other launchers, such as a test harness, pass options of their own. */
    private static Optional<Path> folder(@Nullable Object arguments) {
        return arguments instanceof String[] words && words.length == 1 && !words[0].startsWith("-")
                ? Optional.of(Path.of(words[0]))
                : Optional.empty();
    }
}
