package org.specwright.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.text.Words;

/**
 * The check of a project against its trail. It works while the project is in use.
 *
 * @param notes what a reader should know although nothing was altered
 */
public record Audit(Head head, int files, long rows, List<Discrepancy> discrepancies, List<String> notes) {
    /** @param kept heads from reports or backups, which the trail must still pass through */
    public static Audit of(Path folder, List<Head> kept, Progress progress) {
        try {
            return of(Trail.migrated(folder), kept, progress);
        } catch (InputException failure) {
            if (!Journal.isLoss(failure)) {
                throw failure;
            }
            return new Audit(
                    Head.NONE,
                    0,
                    0,
                    List.of(new Discrepancy(Discrepancy.Fault.DAMAGED, String.valueOf(failure.getMessage()))),
                    List.of());
        }
    }

    static Audit of(Trail trail, List<Head> kept, Progress progress) {
        Journal journal = trail.journal();
        List<Head> heads = Stream.concat(kept.stream(), Head.noted(trail.folder()).stream())
                .distinct()
                .toList();
        List<Discrepancy> found = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (!journal.read(connection -> Sql.rows(connection, "PRAGMA integrity_check(1)", row -> row.getString(1)))
                .equals(List.of("ok"))) {
            throw journal.lost("is damaged");
        }
        Map.Entry<Head, Map<String, Long>> start =
                journal.read(connection -> Map.entry(StoredEntry.head(connection), RowSeal.ends(connection)));
        Head head = start.getKey();
        long salvaged = journal.read(Salvage::lastIn);
        ChainCheck chain = new ChainCheck(found);
        RowCheck rows = new RowCheck(start.getValue(), found);
        FileCheck files = new FileCheck(trail, found, notes);
        for (long done = 0; done < head.number(); ) {
            progress.checkCancelled();
            progress.report("Checking the trail", (double) done / head.number());
            long after = done;
            done = journal.read(connection -> {
                List<StoredEntry> links = StoredEntry.where(
                        connection, "id > ? AND id <= ? ORDER BY id LIMIT " + Trail.PAGE, after, head.number());
                for (StoredEntry link : links) {
                    if (link.id() < salvaged) {
                        chain.skip(link);
                    } else if (chain.check(connection, link, link.id() == salvaged)) {
                        rows.check(connection, link);
                        files.follow(link);
                    }
                    if (link.is(EventType.SALVAGED) && link.isIntact()) {
                        notes.add("The journal was salvaged on " + link.entry().time() + ", in entry " + link.id()
                                + ". What is older is vouched for only since then.");
                    }
                }
                return links.isEmpty()
                        ? head.number()
                        : links.get(links.size() - 1).id();
            });
        }
        journal.read(connection -> chain.passesThrough(connection, heads, head));
        long rowCount = journal.read(rows::finish);
        return new Audit(head, files.finish(head, progress), rowCount, List.copyOf(found), List.copyOf(notes));
    }

    public boolean isSound() {
        return discrepancies.isEmpty();
    }

    public String summary() {
        return isSound()
                ? "Nothing was altered. The trail has " + head.number() + " entries, which seal "
                        + Words.count(files, "file") + " and " + rows + " rows of the journal. Its head is " + head
                : "The project is not as its trail says: "
                        + Words.count(discrepancies.size(), "discrepancy", "discrepancies") + ".";
    }
}
