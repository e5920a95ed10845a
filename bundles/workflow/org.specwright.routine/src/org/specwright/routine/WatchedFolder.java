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

/**
 * Takes the spectra that other software writes to a folder, and changes nothing there. It looks again and again, since
 * network shares do not report their changes reliably.
 */
public final class WatchedFolder {
    public static final Duration USUAL_REST = Duration.ofSeconds(2);

    /** Text that ends in the middle of a line may end in the middle of a number, so it must rest longer. */
    private static final int LONGER_REST = 5;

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
        survey(nanos);
        List<Sighting> open = sightings.values().stream()
                .filter(sighting -> !sighting.done && sighting.state.size() > 0)
                .sorted(Comparator.comparing(sighting -> sighting.state.modified()))
                .toList();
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
            String sha256 = Checksums.of(bytes);
            List<String> earlier = routine.log().filesWith(sha256);
            if (earlier.isEmpty()) {
                take(file, bytes, sha256, progress);
            } else if (!earlier.contains(file.toString())) {
                routine.notes().add(file + " was left out, since it is a copy of " + earlier.get(0) + ".");
                routine.log().addFile(file, sha256);
            }
        }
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
            String content = checksum(one.spectra());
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
    private static String checksum(Spectra one) {
        MessageDigest digest = Checksums.newDigest();
        digest.update(one.names().get(0).getBytes(StandardCharsets.UTF_8));
        digest.update(Sql.blob(one.values().row(0)));
        return Checksums.text(digest);
    }

    private static boolean endsInMidLine(byte[] bytes) {
        return bytes.length == 0
                || bytes[bytes.length - 1] > ' '
                        && Encodings.isText(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)));
    }
}
