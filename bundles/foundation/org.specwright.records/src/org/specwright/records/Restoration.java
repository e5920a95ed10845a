package org.specwright.records;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.store.Document;
import org.specwright.core.store.Renaming;
import org.specwright.core.store.WholeFile;

/** Makes a project of a {@link Backup} again. */
public final class Restoration {
    private static final int LARGEST_MANIFEST = 1 << 26;

    private Restoration() {}

    /** The head of the trail that a backup holds. */
    public static Head headOf(Path zip) {
        try (ZipFile packed = new ZipFile(zip.toFile())) {
            return Head.parse(manifest(packed).text("head"));
        } catch (IOException e) {
            throw failure(zip, e);
        } catch (InputException e) {
            throw e.in(zip.toString());
        }
    }

    /** Into a new or empty folder, which appears only once every file has been checked. */
    public static Head restore(Path zip, Path folder, Progress progress) {
        Head head = headOf(zip);
        String[] present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new InputException(
                    folder + " is not an empty folder. Restore into a new one, so that nothing is overwritten.");
        }
        try (ZipFile packed = new ZipFile(zip.toFile())) {
            Files.createDirectories(folder.toAbsolutePath().getParent());
            try (Scratch stage = Scratch.beside(folder)) {
                Document manifest = manifest(packed);
                Runnable done = progress.counting(
                        "Unpacking the backup", manifest.children("files").size());
                for (Document file : manifest.children("files")) {
                    progress.checkCancelled();
                    unpack(packed, file, stage.folder());
                    done.run();
                }
                Trail trail = Trail.of(stage.folder());
                trail.recover();
                trail.record(Access.byLogin(EventType.BACKUP_RESTORED)
                        .on(
                                "",
                                "",
                                String.valueOf(zip.getFileName()),
                                List.of(
                                        Amendment.fact("Made", manifest.text("time")),
                                        Amendment.fact("Head", head.toString()))));
                Files.deleteIfExists(folder);
                Renaming.move(stage.folder(), folder);
            }
        } catch (IOException e) {
            throw failure(zip, e);
        }
        return head;
    }

    private static void unpack(ZipFile packed, Document file, Path stage) throws IOException {
        String name = file.text("name");
        Path target = stage.resolve(name).normalize();
        ZipEntry entry = packed.getEntry(name);
        if (entry == null || !target.startsWith(stage.normalize()) || target.equals(stage.normalize())) {
            throw new ZipException("its file " + name + " is missing, or lies outside the project");
        }
        Files.createDirectories(target.getParent());
        try (InputStream in = packed.getInputStream(entry);
                FileChannel out = FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            out.transferFrom(Channels.newChannel(in), 0, (long) file.number("size"));
            out.force(true);
        }
        if (!FileSeal.hash(target).equals(file.text("sha256"))) {
            throw new ZipException("its file " + name + " is not as it was written");
        }
        if (name.matches("published/.*\\.swmodel")) {
            target.toFile().setReadOnly();
        }
    }

    private static Document manifest(ZipFile packed) throws IOException {
        ZipEntry entry = packed.getEntry(Backup.MANIFEST);
        if (entry == null) {
            throw new InputException("This is not a Specwright backup.");
        }
        try (InputStream in = packed.getInputStream(entry)) {
            Document manifest = Document.parse(in.readNBytes(LARGEST_MANIFEST));
            Backup.FORMAT.check(manifest);
            return manifest;
        }
    }

    private static InputException failure(Path zip, IOException cause) {
        return new InputException(
                (cause instanceof ZipException || cause instanceof EOFException
                                ? "The backup " + zip + " is damaged or cut short: "
                                : "Cannot restore " + zip + ": ")
                        + WholeFile.reason(cause) + ". Nothing was restored.",
                cause);
    }
}
