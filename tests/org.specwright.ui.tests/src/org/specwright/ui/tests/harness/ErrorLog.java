package org.specwright.ui.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;

/** The workbench's log file, read from its first line so that a fault while starting counts too. */
public final class ErrorLog {
    /** Tycho's harness logs that it has started its own time limit. */
    private static final String TIMER_NOTICE = "!ENTRY org.eclipse.tycho.surefire.osgibooter 1 .*";

    private static int seen;

    private ErrorLog() {}

    /** What has been logged since the last call. */
    public static String takeNew() throws IOException {
        Path file = Platform.getLogFileLocation().toPath();
        String all = Files.exists(file) ? Files.readString(file) : "";
        String fresh = all.substring(Math.min(seen, all.length())).replaceAll(TIMER_NOTICE, "");
        seen = all.length();
        return fresh.contains("!ENTRY") ? fresh.substring(fresh.indexOf("!ENTRY")) : "";
    }
}
