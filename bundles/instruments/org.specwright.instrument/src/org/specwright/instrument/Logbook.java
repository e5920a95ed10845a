package org.specwright.instrument;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.store.Archive;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.specwright.core.store.WholeFile;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.records.Access;
import org.specwright.records.Amendment;
import org.specwright.records.EventType;
import org.specwright.records.Permit;
import org.specwright.records.Trail;

/**
 * The folder with the records of one instrument. Each is a file that is written once under a name of its own, so
 * programs can share the folder without a lock, and each sees what the others add.
 */
final class Logbook {
    private static final String CHECK = ".swcheck";
    private static final String SETTINGS = ".swsettings";
    private static final Pattern RECORD = Pattern.compile("\\d{7}-[a-z0-9-]+\\.sw(check|settings)");
    private static final int NUMBER_DIGITS = 7;
    private static final int TAG_DIGITS = 8;
    private static final int LONGEST_STEM = 40;

    private final Path folder;
    private final Clock clock;
    private final String instrument;
    private final Optional<Trail> trail;
    private final Map<String, Check> checks = new HashMap<>();
    private final Map<String, Revision> revisions = new HashMap<>();

    /** @param trail absent where the records are not kept in a project */
    Logbook(Path home, Optional<Trail> trail, String driver, Capabilities device, Clock clock) {
        this.trail = trail;
        instrument = Connection.name(device);
        String identity = driver + "\n" + device.model() + "\n" + device.serialNumber();
        String stem =
                (driver + "-" + device.serialNumber()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String tag = Checksums.of(identity.getBytes(StandardCharsets.UTF_8)).substring(0, TAG_DIGITS);
        folder = home.resolve("instruments")
                .resolve(stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + "-" + tag);
        this.clock = clock;
    }

    Path folder() {
        return folder;
    }

    /** A damaged record is an error and is not skipped, since it may be that of a failed test. */
    synchronized History read() {
        List<String> names = names();
        return new History(
                read(names, CHECK, checks, file -> Archive.read(RecordFiles.CHECK, file, RecordFiles::check)),
                read(
                        names,
                        SETTINGS,
                        revisions,
                        file -> Archive.read(RecordFiles.PROCEDURE, file, RecordFiles::revision)));
    }

    Optional<Trail> trail() {
        return trail;
    }

    /** It may ask the user, so it comes before the work. */
    Optional<Permit> permit(EventType event) {
        return trail.map(own -> own.permit(event));
    }

    synchronized Check add(Optional<Permit> permit, Step step, Function<Stamp, Check> stamped) {
        Check check = stamped.apply(stamp(permit, step.id()));
        record(
                permit,
                step.id(),
                check.stamp().id() + CHECK,
                List.of(
                        Amendment.fact("Channel", String.valueOf(check.channel())),
                        Amendment.fact("Verdict", check.verdict()),
                        Amendment.fact("Worst figure", check.findings().worst().toString())),
                RecordFiles.CHECK,
                RecordFiles.of(check));
        return check;
    }

    synchronized void add(Optional<Permit> permit, Revision changed, List<Amendment> changes) {
        Revision revision = changed.with(stamp(permit, "settings"));
        record(
                permit,
                "instrument",
                revision.stamp().id() + SETTINGS,
                changes,
                RecordFiles.PROCEDURE,
                RecordFiles.of(revision));
    }

    private void record(
            Optional<Permit> permit,
            String kind,
            String name,
            List<Amendment> changes,
            Format format,
            Document content) {
        String file = "instruments/" + folder.getFileName() + "/" + name;
        Runnable writing = () -> write(name, format, content);
        permit.ifPresentOrElse(
                own -> trail.orElseThrow().change(own.on(kind, file, instrument, changes), List.of(file), writing),
                writing);
    }

    private Stamp stamp(Optional<Permit> permit, String subject) {
        int last = names().stream()
                .mapToInt(name -> Integer.parseInt(name.substring(0, NUMBER_DIGITS)))
                .max()
                .orElse(0);
        String id = String.format(
                Locale.ROOT,
                "%07d-%s-%s",
                last + 1,
                subject,
                UUID.randomUUID().toString().substring(0, TAG_DIGITS));
        return new Stamp(
                id,
                clock.instant().truncatedTo(ChronoUnit.SECONDS),
                permit.map(Permit::user).orElseGet(Access::loginName));
    }

    private <T> List<T> read(List<String> names, String ending, Map<String, T> known, Function<Path, T> reader) {
        return names.stream()
                .filter(name -> name.endsWith(ending))
                .map(name -> known.computeIfAbsent(name, key -> reader.apply(folder.resolve(name))))
                .toList();
    }

    private List<String> names() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(RECORD.asMatchPredicate())
                    .sorted()
                    .toList();
        } catch (NoSuchFileException nothingRecordedYet) {
            return List.of();
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read the instrument's records in " + folder + ": " + WholeFile.reason(e) + ".", e);
        }
    }

    private void write(String name, Format format, Document content) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot keep the instrument's records in " + folder + ": " + WholeFile.reason(e)
                            + ". Use a project that you may write to.",
                    e);
        }
        WholeFile.write(folder.resolve(name), out -> Archive.write(format, content, out));
    }
}
