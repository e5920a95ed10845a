package org.specwright.records;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.store.Checksums;

/** Checks that each entry is as it was written, and follows the one that it was written after. */
final class ChainCheck {
    private final List<Discrepancy> found;
    private final MessageDigest skipped = Checksums.newDigest();
    private Head last = Head.NONE;

    ChainCheck(List<Discrepancy> found) {
        this.found = found;
    }

    /** For the entries from before a salvage, which has sealed them as a whole. */
    void skip(StoredEntry link) {
        Stream.concat(Stream.of(String.valueOf(link.id()), link.hash()), link.cells().stream())
                .forEach(cell -> RowSeal.add(skipped, 't', cell.getBytes(StandardCharsets.UTF_8)));
        last = new Head(link.id(), link.hash());
    }

    String hashOfSkipped() {
        return Checksums.text(skipped);
    }

    /** Returns whether what the entry says can be relied on. */
    boolean check(Connection connection, StoredEntry link, boolean salvages) throws SQLException {
        Head before = last;
        last = new Head(link.id(), link.hash());
        if (!link.isIntact()) {
            add(Discrepancy.Fault.ALTERED, "The trail's " + link.name() + " was altered.");
            return false;
        }
        if (salvages && !link.entry().act().value(Salvage.EARLIER).equals(hashOfSkipped())) {
            add(
                    Discrepancy.Fault.ALTERED,
                    "The entries before " + link.name() + " were altered, removed or reordered since.");
        }
        if (!link.previous().equals(before.hash())) {
            if (link.previous().isEmpty()
                    || !StoredEntry.where(connection, "hash = ?", link.previous())
                            .isEmpty()) {
                add(
                        Discrepancy.Fault.REORDERED,
                        "The trail was reordered: " + link.name() + " was not written after entry " + before.number()
                                + ".");
            } else if (link.id() > before.number() + 1) {
                add(Discrepancy.Fault.REMOVED, span(before.number() + 1, link.id() - 1) + " removed from the trail.");
            } else {
                add(
                        Discrepancy.Fault.REMOVED,
                        "The entry that came before " + link.name() + " was removed or replaced.");
            }
        } else if (link.id() != before.number() + 1) {
            add(Discrepancy.Fault.ALTERED, "The number of " + link.name() + " was altered.");
        }
        return true;
    }

    boolean passesThrough(Connection connection, List<Head> heads, Head end) throws SQLException {
        for (Head head : heads) {
            if (head.number() > end.number()) {
                add(
                        Discrepancy.Fault.REMOVED,
                        span(end.number() + 1, head.number()) + " removed from the end of the trail.");
            } else if (StoredEntry.where(connection, "id = ?", head.number()).stream()
                    .noneMatch(link -> link.hash().startsWith(head.hash()))) {
                add(
                        Discrepancy.Fault.ALTERED,
                        "The trail does not pass through the head " + head
                                + ". It was altered up to there, or that is another project's.");
            }
        }
        if (end.number() == 0 && heads.isEmpty()) {
            add(Discrepancy.Fault.REMOVED, "Every entry was removed from the trail.");
        }
        return true;
    }

    private static String span(long from, long to) {
        return from == to ? "Entry " + from + " was" : "Entries " + from + " to " + to + " were";
    }

    private void add(Discrepancy.Fault fault, String sentence) {
        found.add(new Discrepancy(fault, sentence));
    }
}
