package org.specwright.records;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.specwright.core.store.WholeFile;

/** A project in one zip file. It holds a state that the project really had, even if others were at work in it. */
public final class Backup {
    static final Format FORMAT = new Format("specwright-backup", 1, "backup");
    static final String MANIFEST = "specwright-backup.json";

    private static final int MOST_ROUNDS = 50;

    private final Trail trail;
    private final Path stage;
    private final Progress progress;
    private Map<String, Listing.Look> staged = Map.of();

    private Backup(Trail trail, Path stage, Progress progress) {
        this.trail = trail;
        this.stage = stage;
        this.progress = progress;
    }

    /** Returns the head of the trail in it. */
    public static Head write(Path project, Path zip, Progress progress) {
        Trail trail = Trail.of(project);
        trail.access().require(Right.INSPECT);
        return write(trail, zip, progress);
    }

    static Head write(Trail trail, Path zip, Progress progress) {
        Path target = zip.toAbsolutePath();
        if (!String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw new InputException("The name " + zip + " must end in .zip.");
        }
        try (Scratch stage = Scratch.beside(target)) {
            if (stage.folder().toRealPath().startsWith(trail.folder())) {
                throw new InputException(
                        zip + " lies in the project, and would be lost with it. Choose a place on another disk.");
            }
            return new Backup(trail, stage.folder(), progress).pack(target);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write the backup " + zip + ": " + WholeFile.reason(e) + ". Nothing was changed.", e);
        }
    }

    private Head pack(Path zip) throws IOException {
        // The bulk is copied while others work. They wait only for what changed meanwhile, and for the journal.
        copyChanged();
        Head head = trail.journal().write(connection -> {
            copyUntilStill();
            trail.journal().copyTo(stage.resolve(Journal.FILE));
            return StoredEntry.head(connection);
        });
        head.note(stage);
        List<String> names = Stream.concat(staged.keySet().stream(), Stream.of(Journal.FILE, Head.FILE))
                .toList();
        Document manifest = FORMAT.newDocument()
                .put("time", Instant.now().toString())
                .put("head", head.toString())
                .putChildren(
                        "files",
                        names.stream()
                                .map(name -> new Document()
                                        .put("name", name)
                                        .put(
                                                "size",
                                                stage.resolve(name).toFile().length())
                                        .put("sha256", FileSeal.hash(stage.resolve(name))))
                                .toList());
        Runnable done = progress.counting("Packing the backup", names.size());
        WholeFile.write(zip, out -> {
            try (ZipOutputStream packed = new ZipOutputStream(out)) {
                packed.setLevel(Deflater.BEST_SPEED);
                packed.putNextEntry(new ZipEntry(MANIFEST));
                packed.write(manifest.toJson().getBytes(StandardCharsets.UTF_8));
                for (String name : names) {
                    progress.checkCancelled();
                    packed.putNextEntry(new ZipEntry(name));
                    Files.copy(stage.resolve(name), packed);
                    done.run();
                }
            }
        });
        return head;
    }

    /** No change can begin now, but one that has begun may still replace its files. */
    private void copyUntilStill() {
        try {
            for (int round = 0; copyChanged(); round++) {
                if (round == MOST_ROUNDS) {
                    throw new InputException(
                            "Another program keeps changing files in the project's folder. Stop it, and try again.");
                }
            }
        } catch (IOException e) {
            throw new InputException("Cannot copy the project's files: " + WholeFile.reason(e) + ".", e);
        }
    }

    /** Returns whether anything had changed. */
    private boolean copyChanged() throws IOException {
        Map<String, Listing.Look> now = Listing.of(trail.folder(), Integer.MAX_VALUE);
        now.keySet().removeAll(List.of(Journal.FILE, Journal.FILE + "-journal", Head.FILE, MANIFEST));
        boolean changed = !now.equals(staged);
        for (String name : List.copyOf(now.keySet())) {
            progress.checkCancelled();
            if (!Objects.equals(now.get(name), staged.get(name))) {
                Files.createDirectories(stage.resolve(name).getParent());
                try (InputStream in = Files.newInputStream(trail.folder().resolve(name))) {
                    Files.copy(in, stage.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                } catch (NoSuchFileException justRemoved) {
                    now.remove(name);
                }
            }
        }
        staged = now;
        return changed;
    }
}
