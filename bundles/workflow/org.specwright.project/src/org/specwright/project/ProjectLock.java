package org.specwright.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;
import org.specwright.records.Access;

/**
 * Keeps a second program out of a project. The operating system holds the lock and drops it however the program ends,
 * so a lock file that was left behind or copied means nothing.
 */
final class ProjectLock implements AutoCloseable {
    static final String FILE = ".lock";

    /** Windows lets nobody read locked bytes, so the lock lies far behind the text that names its holder. */
    private static final long LOCKED_BYTE = 1 << 20;

    private static final int LONGEST_HOLDER = 200;

    /** POSIX drops a program's lock when it closes any channel to the file, so it must not open a second one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private ProjectLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** {@code folder} is a real path. */
    static ProjectLock acquire(Path folder) {
        if (!HELD.add(folder)) {
            throw new InputException("The project " + folder + " is already open in this program.");
        }
        boolean acquired = false;
        try {
            ProjectLock lock = new ProjectLock(
                    folder,
                    FileChannel.open(
                            folder.resolve(FILE),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE));
            try {
                lock.claim();
                acquired = true;
                return lock;
            } finally {
                if (!acquired) {
                    lock.channel.close();
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot open the project " + folder + " for writing: " + WholeFile.reason(e)
                            + ". Copy the folder to a place where you may write, and open the copy.",
                    e);
        } finally {
            if (!acquired) {
                HELD.remove(folder);
            }
        }
    }

    @Override
    public void close() {
        try {
            if (channel.isOpen()) {
                channel.close();
                HELD.remove(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void claim() throws IOException {
        if (channel.tryLock(LOCKED_BYTE, 1, false) == null) {
            ByteBuffer text = ByteBuffer.allocate(LONGEST_HOLDER);
            channel.read(text, 0);
            String holder =
                    StandardCharsets.UTF_8.decode(text.flip()).toString().strip();
            throw new InputException("The project " + folder + " is open in another Specwright"
                    + (holder.isEmpty() ? "" : " (" + holder + ")")
                    + ". Close it there first, or work on a copy of the folder.");
        }
        String holder = "user " + Access.loginName() + ", process "
                + ProcessHandle.current().pid();
        channel.truncate(0).write(StandardCharsets.UTF_8.encode(holder), 0);
    }
}
