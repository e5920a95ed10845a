package org.specwright.routine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.WholeFile;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;
import org.specwright.io.spi.Encodings;
import org.specwright.io.spi.Limits;
import org.specwright.records.Sql;

/**
 * Takes the spectra that other software writes to a folder, and changes nothing there. It looks again and again, since
 * network shares do not report their changes reliably.
 */
public final class WatchedFolder {
    public static final Duration USUAL_REST = Duration.ofSeconds(2);

    /** Text that ends in the middle of a line may end in the middle of a number, so it must rest longer. */
    private static final int LONGER_REST = 5;

    /** Only so many of the newest files, and none larger, are held while they come to rest. */
    private static final int MOST_HELD = 16;

    private static final long LARGEST_HELD = 1 << 22;

    /** So many finished files are read again at each look, since one can change and keep its size and time. */
    private static final int READ_AGAIN = 8;

    private static final long LOOK_NANOS = 250_000_000;
    private static final Pattern TEMPORARY =
            Pattern.compile("(?is).*(\\.(tmp|temp|part|partial|filepart|crdownload|lock)|~)");

    private record State(long size, FileTime modified) {
        /** Absent if the file has gone. */
        static Optional<State> of(Path file) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                return Optional.of(new State(attributes.size(), attributes.lastModifiedTime()));
            } catch (IOException gone) {
                return Optional.empty();
            }
        }
    }

    /** A file for as long as it stays the same. */
    private static final class Sighting {
        private final Path file;
        private final State state;
        private final long since;
        private boolean done;
        private boolean unreadable;
        private int looks;

        /** What it held at an early look, in case it is overwritten before it has rested. */
        private byte[] held = {};

        /** Once it is done. */
        private String sha256 = "";

        Sighting(Path file, State state, long since) {
            this.file = file;
            this.state = state;
            this.since = since;
        }
    }

    private final Routine routine;
    private final Path folder;
    private final ImportOptions options;
    private final long rest;
    private Map<Path, Sighting> sightings = new LinkedHashMap<>();
    private boolean away;
    private boolean refusals;
    private int turn;

    /** @param rest how long a file must stay unchanged to count as written */
    public WatchedFolder(Routine routine, Path folder, ImportOptions options, Duration rest) {
        this.routine = routine;
        this.options = options;
        this.rest = rest.toNanos();
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is not a folder. Name the one that the spectra are written to.");
        }
        try {
            this.folder = folder.toRealPath();
            if (routine.log().folder().toRealPath().startsWith(this.folder)) {
                throw new InputException(
                        folder + " holds the project itself. Watch a folder that is for new spectra alone.");
            }
        } catch (IOException e) {
            throw new InputException("Cannot watch " + folder + ": " + WholeFile.reason(e) + ".", e);
        }
    }

    /** Until it is cancelled or stopped by a violation; with {@code once}, only until no file is left waiting. */
    public void watch(boolean once, Progress progress) {
        while (true) {
            boolean waiting = look(System.nanoTime(), progress);
            if (routine.isStopped() || once && !waiting) {
                return;
            }
            Pause.until(System.nanoTime() + LOOK_NANOS, progress);
        }
    }

    /** Whether any file could not be read. */
    public boolean hadRefusals() {
        return refusals;
    }

    /** Takes the files that have come to rest, the oldest first. Returns whether others are still waiting. */
    public boolean look(long nanos, Progress progress) {
        Map<Path, Sighting> before = sightings;
        survey(nanos);
        before.values().stream()
                .filter(old -> !old.done && !away && sightings.get(old.file) != old)
                .forEach(old -> rescue(old, progress));
        readSomeAgain(nanos);
        List<Sighting> open = sightings.values().stream()
                .filter(sighting -> !sighting.done && sighting.state.size() > 0)
                .sorted(Comparator.comparing(sighting -> sighting.state.modified()))
                .toList();
        open.stream()
                .skip(Math.max(0, open.size() - MOST_HELD))
                .filter(sighting -> nanos - sighting.since < rest)
                .forEach(WatchedFolder::hold);
        for (Sighting sighting : open) {
            progress.checkCancelled();
            if (nanos - sighting.since >= rest && !routine.isStopped()) {
                read(sighting, nanos - sighting.since >= LONGER_REST * rest, progress);
            }
        }
        return open.stream().anyMatch(sighting -> !sighting.done && !sighting.unreadable);
    }

    private void survey(long nanos) {
        Map<Path, Sighting> present = new LinkedHashMap<>();
        try {
            if (!Files.isDirectory(folder)) {
                throw new InputException("The folder " + folder + " has gone.");
            }
            for (Path file : DataFiles.filesIn(folder)) {
                if (!TEMPORARY.matcher(file.toString()).matches()) {
                    State.of(file)
                            .ifPresent(state -> present.put(
                                    file,
                                    Optional.ofNullable(sightings.get(file))
                                            .filter(last -> last.state.equals(state))
                                            .orElseGet(() -> new Sighting(file, state, nanos))));
                }
            }
            away = false;
        } catch (InputException | UncheckedIOException e) {
            if (!away) {
                routine.notes().add(e.getMessage() + " Watching goes on when it can be read again.");
            }
            away = true;
            refusals = true;
        }
        sightings = present;
    }

    private static void hold(Sighting sighting) {
        if (sighting.looks++ == 0 && sighting.state.size() <= LARGEST_HELD) {
            sighting.held = bytesOf(sighting.file)
                    .filter(any -> State.of(sighting.file).equals(Optional.of(sighting.state)))
                    .orElse(new byte[0]);
        }
    }

    /** A file that changed before it had rested was still growing, or else one spectrum has replaced another. */
    private void rescue(Sighting old, Progress progress) {
        byte[] held = old.held;
        Optional<byte[]> now = sightings.containsKey(old.file) ? bytesOf(old.file) : Optional.empty();
        if (held.length == 0
                || now.isEmpty()
                || routine.isStopped()
                || now.get().length >= held.length && Arrays.equals(held, 0, held.length, now.get(), 0, held.length)) {
            return;
        }
        // A binary file may have been filled in place, so only text that stood still is known to have been whole.
        if (old.looks > 1 && isText(held) && !endsInMidLine(held)) {
            takeOnce(old.file, held, progress);
        } else {
            routine.notes()
                    .add(
                            old.file
                                    + " was overwritten before it had come to rest. If that was a further spectrum, the earlier one has no result. Let each spectrum have its own file, or shorten the rest.");
        }
    }

    /** The newest one each time, and the others in turn. */
    private void readSomeAgain(long nanos) {
        List<Sighting> done = sightings.values().stream()
                .filter(sighting -> sighting.done && sighting.state.size() <= LARGEST_HELD)
                .sorted(Comparator.comparing((Sighting sighting) -> sighting.state.modified())
                        .reversed())
                .toList();
        for (int i = 0; i < Math.min(READ_AGAIN, done.size()); i++) {
            Sighting old = done.get(i == 0 ? 0 : 1 + Math.floorMod(turn++, done.size() - 1));
            if (bytesOf(old.file)
                    .filter(bytes -> !Checksums.of(bytes).equals(old.sha256))
                    .isPresent()) {
                sightings.put(old.file, new Sighting(old.file, old.state, nanos));
            }
        }
    }

    private static Optional<byte[]> bytesOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(in.readNBytes((int) LARGEST_HELD + 1));
        } catch (IOException saidWhenItHasRested) {
            return Optional.empty();
        }
    }

    private void read(Sighting sighting, boolean restedLong, Progress progress) {
        Path file = sighting.file;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((int) Limits.BYTES + 1);
        } catch (IOException e) {
            if (!sighting.unreadable) {
                refuse("Cannot read " + file + ": " + WholeFile.reason(e) + ". It will be tried again.");
            }
            sighting.unreadable = true;
            return;
        }
        if (State.of(file).equals(Optional.of(sighting.state)) && (restedLong || !endsInMidLine(bytes))) {
            sighting.done = true;
            sighting.held = new byte[0];
            sighting.sha256 = takeOnce(file, bytes, progress);
        }
    }

    /** Returns the checksum of the bytes. */
    private String takeOnce(Path file, byte[] bytes, Progress progress) {
        String sha256 = Checksums.of(bytes);
        List<String> earlier = routine.log().filesWith(sha256);
        if (earlier.isEmpty()) {
            take(file, bytes, sha256, progress);
        } else if (!earlier.contains(file.toString())) {
            routine.notes().add(file + " was left out, since it is a copy of " + earlier.get(0) + ".");
            routine.log().addFile(file, sha256);
        }
        return sha256;
    }

    private void take(Path file, byte[] bytes, String sha256, Progress progress) {
        List<String> notes = new ArrayList<>();
        DataSet data;
        try {
            data = DataFiles.read(Input.of(file.getFileName().toString(), bytes), options, notes::add);
        } catch (InputException | PluginException e) {
            refuse(e.getMessage() + " The file gave no result, and is tried again when it changes.");
            return;
        }
        Map<String, Integer> repeats = new HashMap<>();
        boolean anyNew = false;
        for (int row = 0; row < data.count(); row++) {
            progress.checkCancelled();
            if (routine.isStopped()) {
                return;
            }
            DataSet one = data.select(new int[] {row});
            String content = checksum(one.spectra().names().get(0), one.spectra());
            // A spectrum without a name is named after its file while it is alone there, and numbered once there are
            // more.
            if (row == 0
                    && data.count() > 1
                    && routine.log().has(checksum(Input.stem(file.getFileName().toString()), one.spectra()) + "-1")) {
                continue;
            }
            String fingerprint = content + "-" + repeats.merge(content, 1, Integer::sum);
            anyNew |= routine.take(
                    one, Instant.now().truncatedTo(ChronoUnit.MILLIS), file.toString(), fingerprint, notes);
        }
        if (!anyNew) {
            routine.notes().add(file + " holds only spectra that have been recorded before.");
        }
        routine.log().addFile(file, sha256);
    }

    private void refuse(String sentence) {
        refusals = true;
        routine.notes().add(sentence);
    }

    /** Tells the old rows from the new in a file that has grown, or that was taken only in part. It is stored. */
    private static String checksum(String name, Spectra one) {
        MessageDigest digest = Checksums.newDigest();
        digest.update(name.getBytes(StandardCharsets.UTF_8));
        digest.update(Sql.blob(one.values().row(0)));
        return Checksums.text(digest);
    }

    private static boolean endsInMidLine(byte[] bytes) {
        return bytes.length == 0 || bytes[bytes.length - 1] > ' ' && isText(bytes);
    }

    private static boolean isText(byte[] bytes) {
        return Encodings.isText(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)));
    }
}
