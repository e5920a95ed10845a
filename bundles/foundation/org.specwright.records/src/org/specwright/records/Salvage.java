package org.specwright.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.store.Renaming;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;

/**
 * Starts a new journal with all that can still be read of a damaged one, which is kept. The new trail says so for good.
 *
 * @param kept the damaged file; absent if it was missing
 * @param rows how many were saved of each table
 * @param losses what the trail and the rows that are left show to be missing or altered
 */
public record Salvage(Optional<Path> kept, Map<String, Long> rows, List<Discrepancy> losses) {
    static final String EARLIER = "Hash of the earlier entries";

    private static final int LOSSES_RECORDED = 100;

    public static Salvage of(Path project, Progress progress) {
        if (!Trail.isProject(project)) {
            throw new InputException(project + " is not a Specwright project. Name a project's folder.");
        }
        requireLoss(project);
        Path file = project.resolve(Journal.FILE);
        try (Scratch stage = Scratch.beside(file)) {
            Trail fresh = Trail.create(stage.folder());
            Map<String, Long> rows = Wreck.copy(file, stage.folder().resolve("wreck"), fresh.journal(), progress);
            Trail left = new Trail(project, fresh.journal());
            Permit permit = left.access().toSalvage();
            List<Discrepancy> losses = Audit.of(left, List.of(), progress).discrepancies();
            seal(fresh.journal(), project, permit, rows, losses);
            Optional<Path> kept = keep(file);
            // Until the journal is in place, the note must go on saying that something is lost.
            Renaming.move(stage.folder().resolve(Journal.FILE), file, StandardCopyOption.ATOMIC_MOVE);
            new Trail(project).head().note(project);
            return new Salvage(kept, rows, losses);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot salvage " + file + ": " + WholeFile.reason(e)
                            + ". Close every program that uses the project, and try again.",
                    e);
        }
    }

    public String summary() {
        return "The new journal has " + rows.getOrDefault("measurements", 0L) + " of the measurements and "
                + rows.getOrDefault("trail", 0L) + " of the trail's entries. "
                + (losses.isEmpty()
                        ? ""
                        : "Its trail notes " + Words.count(losses.size(), "discrepancy", "discrepancies") + ". ")
                + kept.map(file -> "The damaged one is kept as " + file.getFileName() + ". ")
                        .orElse("")
                + "A watched folder records again the files whose results were lost, so move those away that you do not want twice.";
    }

    /** The id of the entry of the last salvage; 0 if there was none. */
    static long lastIn(Connection connection) throws SQLException {
        return StoredEntry.where(connection, "event = ? ORDER BY id DESC", Words.of(EventType.SALVAGED)).stream()
                .filter(StoredEntry::isIntact)
                .mapToLong(StoredEntry::id)
                .findFirst()
                .orElse(0);
    }

    /** Sealing anew would otherwise be a way to make an alteration look older than it is. */
    private static void requireLoss(Path project) {
        try {
            Trail.of(project).requireRowsOfLast(EventType.MEASURED);
        } catch (InputException failure) {
            if (Journal.isLoss(failure)) {
                return;
            }
            throw failure;
        }
        if (Audit.of(project, List.of(), Progress.NONE).discrepancies().stream()
                .noneMatch(each -> each.fault() == Discrepancy.Fault.DAMAGED)) {
            throw new InputException("The journal of " + project + " can be read, so there is nothing to salvage.");
        }
    }

    private static void seal(
            Journal journal, Path project, Permit permit, Map<String, Long> rows, List<Discrepancy> losses) {
        journal.write(connection -> {
            ChainCheck earlier = new ChainCheck(new ArrayList<>());
            String next = "id > ? ORDER BY id LIMIT " + Trail.PAGE;
            for (List<StoredEntry> links = StoredEntry.where(connection, next, 0);
                    !links.isEmpty();
                    links = StoredEntry.where(
                            connection, next, links.get(links.size() - 1).id())) {
                links.forEach(earlier::skip);
            }
            List<Amendment> facts = new ArrayList<>(List.of(
                    Amendment.fact(EARLIER, earlier.hashOfSkipped()),
                    Amendment.fact("Discrepancies", String.valueOf(losses.size()))));
            rows.forEach((table, count) -> facts.add(Amendment.fact("Rows of " + table, String.valueOf(count))));
            losses.stream().limit(LOSSES_RECORDED).forEach(loss -> facts.add(Amendment.remark(loss.sentence())));
            StoredEntry.append(connection, Instant.now(), permit.on("", "", "", facts), false, List.of(), List.of());
            Adoption.sealAll(connection, project);
            return true;
        });
    }

    /** Its rollback file goes along, since SQLite would apply that to the new journal. */
    private static Optional<Path> keep(Path file) throws IOException {
        Path kept = file.resolveSibling(
                "journal-damaged-" + Sql.TIME.format(Instant.now()).replaceAll("\\D", "") + ".sqlite");
        boolean there = Files.exists(file);
        if (there) {
            Files.copy(file, kept);
        }
        if (Files.exists(Path.of(file + "-journal"))) {
            Renaming.move(Path.of(file + "-journal"), Path.of(kept + "-journal"));
        }
        return Optional.of(kept).filter(any -> there);
    }
}
