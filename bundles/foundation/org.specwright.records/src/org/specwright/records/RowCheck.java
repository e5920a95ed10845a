package org.specwright.records;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks that the rows of the journal are those that the entries seal. */
final class RowCheck {
    private record Mismatch(RowSeal sealed, String entry, Optional<String> now) {}

    private final Map<String, Long> ends;
    private final List<Discrepancy> found;
    private final Map<String, BitSet> sealed = new HashMap<>();
    private final List<Mismatch> mismatches = new ArrayList<>();

    /** @param ends the last id of each table when the check began */
    RowCheck(Map<String, Long> ends, List<Discrepancy> found) {
        this.ends = ends;
        this.found = found;
    }

    void check(Connection connection, StoredEntry link) throws SQLException {
        for (RowSeal row : link.rows()) {
            if (isUsual(row.id())) {
                sealed.computeIfAbsent(row.table(), table -> new BitSet()).set((int) row.id());
            }
            Optional<String> now = ends.containsKey(row.table())
                    ? RowSeal.where(connection, row.table(), "rowid = ?", row.id()).stream()
                            .map(RowSeal::hash)
                            .findFirst()
                    : Optional.empty();
            if (!now.equals(Optional.of(row.hash()))) {
                mismatches.add(new Mismatch(row, link.name(), now));
            }
        }
    }

    /** Returns how many rows are sealed. */
    long finish(Connection connection) throws SQLException {
        Map<String, Long> places = new HashMap<>();
        mismatches.forEach(each ->
                each.now().ifPresent(hash -> places.put(hash, each.sealed().id())));
        for (Map.Entry<String, Long> table : ends.entrySet()) {
            BitSet known = sealed.getOrDefault(table.getKey(), new BitSet());
            for (long id : Sql.ids(
                    connection, "SELECT rowid FROM " + table.getKey() + " WHERE rowid <= ?", table.getValue())) {
                if (!isUsual(id) || !known.get((int) id)) {
                    RowSeal.where(connection, table.getKey(), "rowid = ?", id)
                            .forEach(row -> places.put(row.hash(), id));
                    found.add(new Discrepancy(
                            Discrepancy.Fault.ADDED,
                            "Row " + id + " of " + table.getKey()
                                    + " has no entry: it was added from outside, or its entry is lost."));
                }
            }
        }
        for (Mismatch each : mismatches) {
            String row =
                    "Row " + each.sealed().id() + " of " + each.sealed().table() + ", from " + each.entry() + ", was ";
            Long place = places.get(each.sealed().hash());
            found.add(
                    place != null
                            ? new Discrepancy(
                                    Discrepancy.Fault.REORDERED, row + "reordered: it is now row " + place + ".")
                            : each.now().isPresent()
                                    ? new Discrepancy(Discrepancy.Fault.ALTERED, row + "altered.")
                                    : new Discrepancy(Discrepancy.Fault.REMOVED, row + "removed."));
        }
        return sealed.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    private static boolean isUsual(long id) {
        return id >= 0 && id < Integer.MAX_VALUE;
    }
}
