package org.specwright.records;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.specwright.core.InputException;
import org.specwright.core.store.Checksums;

/** The SHA-256 of one row of the journal. It leaves out the id, so that a row that was moved is known again. */
record RowSeal(String table, long id, String hash) {
    /** Deliveries and pending changes are notes of work under way, and change. */
    private static final String TABLES =
            "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN ('trail', 'pending', 'deliveries') AND name GLOB '[a-z]*' AND name NOT GLOB '*[^a-z_]*' AND name NOT LIKE 'sqlite%' ORDER BY name";

    static RowSeal parse(String text) {
        if (!text.matches("[a-z_]+ -?\\d{1,18} [0-9a-f]{64}")) {
            throw new InputException("The seal \"" + text + "\" is damaged.");
        }
        String[] parts = text.split(" ");
        return new RowSeal(parts[0], Long.parseLong(parts[1]), parts[2]);
    }

    static List<String> tables(Connection connection) throws SQLException {
        return Sql.rows(connection, TABLES, row -> row.getString(1));
    }

    /** The last id of each sealed table. */
    static Map<String, Long> ends(Connection connection) throws SQLException {
        Map<String, Long> ends = new TreeMap<>();
        for (String table : tables(connection)) {
            ends.put(
                    table,
                    Sql.ids(connection, "SELECT coalesce(max(rowid), 0) FROM " + table)
                            .get(0));
        }
        return ends;
    }

    /** @param table one of the {@link #tables} */
    static List<RowSeal> where(Connection connection, String table, String condition, Object... values)
            throws SQLException {
        return Sql.rows(
                connection, "SELECT rowid, * FROM " + table + " WHERE " + condition, row -> of(table, row), values);
    }

    /** Adds a value to a hash, so that no two lists of values give the same bytes. */
    static void add(MessageDigest digest, char type, byte[] value) {
        digest.update(ByteBuffer.allocate(1 + Integer.BYTES)
                .put((byte) type)
                .putInt(value.length)
                .flip());
        digest.update(value);
    }

    private static RowSeal of(String table, ResultSet row) throws SQLException {
        MessageDigest digest = Checksums.newDigest();
        for (int column = 3; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (value instanceof byte[] blob) {
                add(digest, 'b', blob);
            } else if (value instanceof Double number) {
                add(digest, 'r', Sql.blob(new double[] {number}));
            } else {
                add(
                        digest,
                        value == null ? 'n' : value instanceof String ? 't' : 'i',
                        Objects.toString(value, "").getBytes(StandardCharsets.UTF_8));
            }
        }
        return new RowSeal(table, row.getLong(1), Checksums.text(digest));
    }

    @Override
    public String toString() {
        return table + " " + id + " " + hash;
    }
}
