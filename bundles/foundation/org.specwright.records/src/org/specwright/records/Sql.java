package org.specwright.records;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;

/** Statements whose values are always bound, never part of their text. */
public final class Sql {
    /** Of one width, so that the order of the texts is that of the times. */
    public static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    @FunctionalInterface
    public interface Reading<T> {
        T of(ResultSet row) throws SQLException;
    }

    private Sql() {}

    public static <T> List<T> rows(Connection connection, String sql, Reading<T> reading, Object... values)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> read = new ArrayList<>();
                while (rows.next()) {
                    read.add(reading.of(rows));
                }
                return read;
            }
        }
    }

    public static List<Long> ids(Connection connection, String sql, Object... values) throws SQLException {
        return rows(connection, sql, row -> row.getLong(1), values);
    }

    /** Returns the new row's id. */
    public static long insert(Connection connection, String table, String columns, Object... values)
            throws SQLException {
        String places = String.join(", ", Collections.nCopies(values.length, "?"));
        return ids(
                        connection,
                        "INSERT INTO " + table + " (" + columns + ") VALUES (" + places + ") RETURNING id",
                        values)
                .get(0);
    }

    /** NULL is NaN. */
    public static double number(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? Double.NaN : value;
    }

    public static Instant time(ResultSet row) throws SQLException {
        return Instant.parse(row.getString("time"));
    }

    public static byte[] blob(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(numbers);
        return bytes.array();
    }

    public static double[] numbers(byte[] blob) {
        double[] numbers = new double[blob.length / Double.BYTES];
        ByteBuffer.wrap(blob).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(numbers);
        return numbers;
    }

    public static String json(Map<String, String> texts) {
        return Documents.of(texts).toJson();
    }

    public static Map<String, String> texts(byte[] json) {
        return Documents.texts(Document.parse(json));
    }

    /** Statements that take no values, with semicolons between them. */
    public static boolean execute(Connection connection, String script) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String each : script.split(";")) {
                statement.execute(each);
            }
        }
        return true;
    }

    private static void bind(PreparedStatement statement, Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i] instanceof Instant time ? TIME.format(time) : values[i];
            statement.setObject(i + 1, value instanceof Double number && number.isNaN() ? null : value);
        }
    }
}
