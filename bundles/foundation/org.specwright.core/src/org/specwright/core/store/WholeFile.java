package org.specwright.core.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.specwright.core.InputException;

/**
 * A file that is written under a temporary name, synced, and only then renamed. Whenever the program dies, the target
 * holds all of the old content or all of the new. To write several files or none, prepare them all, then commit each.
 */
public final class WholeFile implements AutoCloseable {
    /** The ending of a file that was being written. One that a killed program left behind can be deleted. */
    public static final String UNFINISHED = ".unfinished";

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path target;
    private final Path temporary;

    private WholeFile(Path target) {
        this.target = target;
        temporary = target.resolveSibling("." + UUID.randomUUID() + UNFINISHED);
    }

    public static void write(Path target, Content content) {
        try (WholeFile file = prepare(target, content)) {
            file.commit();
        }
    }

    /** Writes the content beside the target, which stays as it is until {@link #commit}. */
    public static WholeFile prepare(Path target, Content content) {
        try {
            WholeFile file = new WholeFile(replaceable(target));
            Reserved.refuse(file.target);
            file.fill(content);
            return file;
        } catch (IOException e) {
            throw failure(target, e);
        } catch (UncheckedIOException e) {
            throw failure(target, e.getCause());
        }
    }

    public void commit() {
        try {
            Renaming.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(target, e);
        }
        try (FileChannel folder = FileChannel.open(target.getParent(), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException foldersCannotBeSynced) {
            // Windows opens no folder as a file; there the rename is journalled anyway.
        }
    }

    /** Discards the content unless it was committed. */
    @Override
    public void close() {
        temporary.toFile().delete();
    }

    /** The cause of a failed file operation, in a user's words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.toString() : reason;
    }

    private static Path replaceable(Path target) throws IOException {
        if (!Files.exists(target)) {
            return target.toAbsolutePath();
        }
        if (!Files.isRegularFile(target)) {
            throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not an ordinary file");
        }
        // Files.isWritable works out the permissions itself, and gets them wrong on a share of Windows.
        if (!target.toFile().canWrite()) {
            throw new IOException("it is read-only");
        }
        // A link stays a link.
        return target.toRealPath();
    }

    private void fill(Content content) throws IOException {
        boolean filled = false;
        try (FileChannel channel =
                        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                OutputStream out = new KeptOpen(Channels.newOutputStream(channel))) {
            PosixFileAttributeView permissions = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
            if (permissions != null && Files.exists(target)) {
                permissions.setPermissions(Files.getPosixFilePermissions(target));
            }
            content.writeTo(out);
            out.flush();
            channel.force(true);
            filled = true;
        } finally {
            if (!filled) {
                close();
            }
        }
    }

    private static InputException failure(Path target, IOException cause) {
        return new InputException("Cannot write " + target + ": " + reason(cause) + ". Nothing was changed.", cause);
    }

    /** Survives a writer that closes its stream, so that the file can still be synced. */
    private static final class KeptOpen extends BufferedOutputStream {
        KeptOpen(OutputStream out) {
            super(out, 1 << 16);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
