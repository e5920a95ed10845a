package org.specwright.records;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.specwright.core.Progress;
import org.sqlite.SQLiteDataSource;

/** Reads a damaged journal row by row, stepping over what SQLite cannot read. */
final class Wreck {
    /** After so many unreadable ids in a row, a table is taken to have ended. */
    private static final int LONGEST_GAP = 20_000;

    private static final int HEADER = 100;

    private Wreck() {}

    /**
     * Returns how many rows of each table it could copy.
     *
     * @param copy where it may keep a copy to work on
     */
    static Map<String, Long> copy(Path file, Path copy, Journal target, Progress progress) throws IOException {
        if (!Files.exists(file) || Files.size(file) < HEADER) {
            return Map.of();
        }
        Files.copy(file, copy);
        mendHeader(copy);
        SQLiteDataSource source = new SQLiteDataSource();
        source.setUrl(Journal.urlOf(copy.toUri()));
        try (Connection wreck = source.getConnection()) {
            Sql.execute(wreck, "PRAGMA writable_schema = ON");
            Map<String, String> tables = new TreeMap<>();
            Sql.rows(
                            wreck,
                            "SELECT name, sql FROM sqlite_schema WHERE type = 'table'",
                            row -> Map.entry(row.getString(1), row.getString(2)))
                    .stream()
                    .filter(table -> table.getKey().matches("(?!sqlite|pending)[a-z_]+")
                            && table.getValue().startsWith("CREATE TABLE " + table.getKey())
                            && !table.getValue().contains(";"))
                    .forEach(table -> tables.put(table.getKey(), table.getValue()));
            return target.write(connection -> copy(wreck, tables, connection, progress));
        } catch (SQLException evenItsTablesAreUnknown) {
            return Map.of();
        }
    }

    private static Map<String, Long> copy(
            Connection wreck, Map<String, String> tables, Connection target, Progress progress) throws SQLException {
        for (Map.Entry<String, String> table : tables.entrySet()) {
            progress.checkCancelled();
            Sql.execute(target, table.getValue().replaceFirst("CREATE TABLE", "CREATE TABLE IF NOT EXISTS"));
            copyRows(wreck, table.getKey(), target);
        }
        // A result whose measurement is lost would be taken for that of the next one with its number.
        for (List<String> orphans = orphans(target); !orphans.isEmpty(); orphans = orphans(target)) {
            Sql.execute(target, String.join(";", orphans));
        }
        if (tables.containsKey("history") && !tables.containsKey("trail")) {
            Adoption.takeHistory(target);
        }
        Map<String, Long> counts = new TreeMap<>();
        for (String table : tables.keySet()) {
            counts.put(table, Sql.ids(target, "SELECT count(*) FROM " + table).get(0));
        }
        return counts;
    }

    private static void copyRows(Connection wreck, String table, Connection target) throws SQLException {
        long last = 0;
        for (int gap = 0; gap < LONGEST_GAP; gap++, last++) {
            List<Object[]> read = new ArrayList<>();
            boolean ended = readOn(wreck, table, last, read);
            for (Object[] row : read) {
                Sql.ids(
                        target,
                        "INSERT OR IGNORE INTO " + table + " VALUES ("
                                + String.join(", ", Collections.nCopies(row.length, "?")) + ") RETURNING 1",
                        row);
                last = Math.max(last, ((Number) row[0]).longValue());
                gap = 0;
            }
            if (ended && read.isEmpty()) {
                return;
            }
            if (!read.isEmpty()) {
                last--;
            }
        }
    }

    /** Adds the next rows, and returns false if it met damage. */
    private static boolean readOn(Connection wreck, String table, long after, List<Object[]> read) {
        try {
            Sql.rows(
                    wreck,
                    "SELECT * FROM " + table + " NOT INDEXED WHERE rowid > ? ORDER BY rowid LIMIT " + Trail.PAGE,
                    row -> {
                        Object[] cells = new Object[row.getMetaData().getColumnCount()];
                        for (int i = 0; i < cells.length; i++) {
                            cells[i] = row.getObject(i + 1);
                        }
                        if (!(cells[0] instanceof Number id) || id.longValue() <= after) {
                            throw new SQLException("out of order");
                        }
                        return read.add(cells);
                    },
                    after);
            return true;
        } catch (SQLException damaged) {
            return false;
        }
    }

    private static List<String> orphans(Connection target) throws SQLException {
        return Sql.rows(
                target,
                "PRAGMA foreign_key_check",
                row -> "DELETE FROM " + row.getString(1) + " WHERE rowid = " + row.getLong(2));
    }

    /** The journal's header is always the same, but for its size. With none given, SQLite goes by that of the file. */
    private static void mendHeader(Path copy) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(HEADER)
                .put("SQLite format 3\0".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) 4096)
                .put(new byte[] {1, 1, 0, 64, 32, 32});
        int schemaFormat = 44;
        int encoding = 56;
        header.putInt(schemaFormat, 4).putInt(encoding, 1);
        copy.toFile().setWritable(true);
        try (FileChannel channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            channel.write(header.clear(), 0);
        }
    }
}
