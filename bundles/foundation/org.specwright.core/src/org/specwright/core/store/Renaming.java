package org.specwright.core.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** On Windows a file cannot be renamed or replaced while another program holds it, as a virus scanner briefly does. */
public final class Renaming {
    private static final boolean FILES_CAN_BE_HELD = File.separatorChar == '\\';
    private static final int TRIES = 20;
    private static final int PAUSE_MILLISECONDS = 100;

    /** One try at it. */
    interface Attempt {
        Path run() throws IOException;
    }

    private Renaming() {}

    /** As {@link Files#move}, but it waits up to two seconds for a file that is held. */
    public static Path move(Path from, Path to, CopyOption... options) throws IOException {
        return FILES_CAN_BE_HELD
                ? patiently(() -> Files.move(from, to, options), PAUSE_MILLISECONDS)
                : Files.move(from, to, options);
    }

    static Path patiently(Attempt attempt, int pauseMilliseconds) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                return attempt.run();
            } catch (FileSystemException e) {
                // Java reports a sharing violation as one of these two.
                if (!(e instanceof AccessDeniedException) && e.getClass() != FileSystemException.class) {
                    throw e;
                }
                if (tried == TRIES) {
                    throw new IOException(
                            "another program holds it, such as Excel or a virus scanner, or you may not change it. Close that program",
                            e);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauseMilliseconds));
            }
        }
    }
}
