package org.specwright.routine;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.model.result.Notation;
import org.specwright.model.result.ResultLimits;
import org.specwright.model.result.Verdict;
import org.specwright.records.Sql;

/** The stored form of routine results; docs/reference/formats.md specifies it. */
final class Tables {
    static final String LINES = """
            SELECT r.*, m.time, m.user, m.sample, m.expected, m.instrument, m.channel, m.source, m.warnings,
              (SELECT value FROM reference_values v WHERE v.measurement = m.id AND v.property = r.property
               ORDER BY v.id DESC LIMIT 1) AS reference,
              coalesce((SELECT content FROM fields f WHERE f.measurement = m.id), '{}') AS fields,
              coalesce(n.unit, '') AS unit, coalesce(n.decimals, '') AS decimals
            FROM results r JOIN measurements m ON m.id = r.measurement LEFT JOIN notations n ON n.result = r.id
            """;

    static final String SPECTRA = "SELECT * FROM measurements m JOIN axes a ON a.id = m.axis WHERE m.id = ?";

    private static final String SCHEMA = """
            CREATE TABLE IF NOT EXISTS axes (
              id INTEGER PRIMARY KEY, unit TEXT NOT NULL, names TEXT NOT NULL, positions BLOB NOT NULL);
            CREATE TABLE IF NOT EXISTS measurements (
              id INTEGER PRIMARY KEY, time TEXT NOT NULL, user TEXT NOT NULL, sample TEXT NOT NULL,
              expected TEXT NOT NULL, instrument TEXT NOT NULL, channel TEXT NOT NULL, source TEXT NOT NULL,
              warnings TEXT NOT NULL, fingerprint TEXT NOT NULL, alert INTEGER NOT NULL, facts TEXT NOT NULL,
              signal TEXT NOT NULL, axis INTEGER NOT NULL REFERENCES axes, spectrum BLOB NOT NULL);
            CREATE INDEX IF NOT EXISTS fingerprints ON measurements (fingerprint);
            CREATE INDEX IF NOT EXISTS alerts ON measurements (id) WHERE alert = 1;
            CREATE TABLE IF NOT EXISTS results (
              id INTEGER PRIMARY KEY, measurement INTEGER NOT NULL REFERENCES measurements,
              model_file TEXT NOT NULL, model_name TEXT NOT NULL, model_version INTEGER NOT NULL,
              model_sha256 TEXT NOT NULL, headline TEXT NOT NULL, verdict TEXT NOT NULL, reasons TEXT NOT NULL,
              notes TEXT NOT NULL, cells TEXT NOT NULL, property TEXT NOT NULL, predicted REAL, lower REAL,
              upper REAL, flags TEXT NOT NULL, warning_limits TEXT NOT NULL, action_limits TEXT NOT NULL,
              standard_error REAL);
            CREATE INDEX IF NOT EXISTS results_of ON results (measurement);
            CREATE INDEX IF NOT EXISTS results_by ON results (model_name, property);
            CREATE INDEX IF NOT EXISTS times ON measurements (time);
            CREATE TABLE IF NOT EXISTS fields (
              id INTEGER PRIMARY KEY, measurement INTEGER NOT NULL UNIQUE REFERENCES measurements, content TEXT NOT NULL);
            CREATE TABLE IF NOT EXISTS notations (
              id INTEGER PRIMARY KEY, result INTEGER NOT NULL UNIQUE REFERENCES results, unit TEXT NOT NULL, decimals INTEGER);
            CREATE TABLE IF NOT EXISTS deliveries (
              id INTEGER PRIMARY KEY, time TEXT NOT NULL, destination TEXT NOT NULL,
              measurement INTEGER NOT NULL REFERENCES measurements, finished INTEGER NOT NULL, UNIQUE (destination, measurement));
            CREATE TABLE IF NOT EXISTS reference_values (
              id INTEGER PRIMARY KEY, time TEXT NOT NULL, user TEXT NOT NULL,
              measurement INTEGER NOT NULL REFERENCES measurements, property TEXT NOT NULL, value REAL);
            CREATE INDEX IF NOT EXISTS references_of ON reference_values (measurement);
            CREATE TABLE IF NOT EXISTS acknowledgements (
              id INTEGER PRIMARY KEY, time TEXT NOT NULL, user TEXT NOT NULL,
              measurement INTEGER NOT NULL UNIQUE REFERENCES measurements);
            CREATE TABLE IF NOT EXISTS watched_files (
              id INTEGER PRIMARY KEY, time TEXT NOT NULL, path TEXT NOT NULL, sha256 TEXT NOT NULL);
            CREATE INDEX IF NOT EXISTS watched_contents ON watched_files (sha256)""";

    private Tables() {}

    static boolean create(Connection connection) throws SQLException {
        return Sql.execute(connection, SCHEMA);
    }

    static long insert(Connection connection, Sample sample, DataSet row, String fingerprint, boolean alert)
            throws SQLException {
        Map<String, String> facts = new LinkedHashMap<>();
        row.columns().forEach(column -> facts.put(column.name(), column.cells().get(0)));
        Spectra spectrum = row.spectra();
        long id = Sql.insert(
                connection,
                "measurements",
                "time, user, sample, expected, instrument, channel, source, warnings, fingerprint, alert, facts, signal, axis, spectrum",
                sample.time(),
                sample.user(),
                sample.name(),
                sample.expected(),
                sample.instrument(),
                sample.channel(),
                sample.source(),
                sample.warnings(),
                fingerprint,
                alert,
                Sql.json(facts),
                Words.of(spectrum.signal()),
                axisId(connection, spectrum.axis()),
                Sql.blob(spectrum.values().row(0)));
        if (!sample.fields().isEmpty()) {
            Sql.insert(connection, "fields", "measurement, content", id, Sql.json(sample.fields()));
        }
        return id;
    }

    static long insert(Connection connection, long measurement, Outcome outcome) throws SQLException {
        ModelVersion model = outcome.model();
        ResultLimits limits = outcome.estimate().map(Estimate::limits).orElse(ResultLimits.NONE);
        long id = Sql.insert(
                connection,
                "results",
                "measurement, model_file, model_name, model_version, model_sha256, headline, verdict, reasons, notes, cells,"
                        + " property, predicted, lower, upper, flags, warning_limits, action_limits, standard_error",
                measurement,
                model.file(),
                model.name(),
                model.number(),
                model.sha256(),
                outcome.headline(),
                Words.of(outcome.verdict()),
                outcome.reasons(),
                outcome.notes(),
                Sql.json(outcome.cells()),
                outcome.property(),
                outcome.number(Estimate::predicted),
                outcome.number(Estimate::lower),
                outcome.number(Estimate::upper),
                outcome.flags(),
                limits.warning().toString(),
                limits.action().toString(),
                outcome.number(Estimate::standardError));
        Notation notation = outcome.estimate().map(Estimate::notation).orElse(Notation.PLAIN);
        if (!notation.equals(Notation.PLAIN)) {
            Sql.insert(
                    connection,
                    "notations",
                    "result, unit, decimals",
                    id,
                    notation.unit(),
                    notation.decimals().stream().asDoubleStream().findFirst().orElse(Double.NaN));
        }
        return id;
    }

    /** A row of {@link #LINES}. */
    static Line line(ResultSet row) throws SQLException {
        Sample sample = new Sample(
                row.getString("sample"),
                row.getString("expected"),
                Sql.time(row),
                row.getString("user"),
                row.getString("instrument"),
                row.getString("channel"),
                row.getString("source"),
                row.getString("warnings"),
                Sql.texts(row.getBytes("fields")));
        Outcome outcome = new Outcome(
                new ModelVersion(
                        row.getString("model_file"),
                        row.getString("model_name"),
                        row.getInt("model_version"),
                        row.getString("model_sha256")),
                row.getString("headline"),
                choice(row, "verdict", Verdict.class),
                row.getString("reasons"),
                row.getString("notes"),
                Sql.texts(row.getBytes("cells")),
                row.getString("property").isEmpty() ? Optional.empty() : Optional.of(estimate(row)));
        return new Line(row.getLong("id"), row.getLong("measurement"), sample, outcome, Sql.number(row, "reference"));
    }

    /** A row of {@link #SPECTRA}. */
    static DataSet spectrum(ResultSet row) throws SQLException {
        double[] positions = Sql.numbers(row.getBytes("positions"));
        List<String> names = Document.parse(row.getBytes("names")).texts("names");
        Axis axis = names.isEmpty()
                ? Axis.of(choice(row, "unit", AxisUnit.class), positions)
                : Axis.named(names, positions);
        return new DataSet(
                new Spectra(
                        axis,
                        choice(row, "signal", Signal.class),
                        List.of(row.getString("sample")),
                        Matrix.ofRows(Sql.numbers(row.getBytes("spectrum")))),
                Sql.texts(row.getBytes("facts")).entrySet().stream()
                        .map(fact -> new Column(fact.getKey(), List.of(fact.getValue())))
                        .toList());
    }

    private static Estimate estimate(ResultSet row) throws SQLException {
        return new Estimate(
                row.getString("property"),
                Sql.number(row, "predicted"),
                Sql.number(row, "lower"),
                Sql.number(row, "upper"),
                row.getString("flags"),
                new ResultLimits(
                        ResultLimits.Bounds.parse(row.getString("warning_limits")),
                        ResultLimits.Bounds.parse(row.getString("action_limits"))),
                Sql.number(row, "standard_error"),
                Notation.PLAIN.withUnit(row.getString("unit")).withDecimals(row.getString("decimals")));
    }

    private static long axisId(Connection connection, Axis axis) throws SQLException {
        Object[] values = {
            Words.of(axis.unit()),
            new Document().putTexts("names", axis.names()).toJson(),
            Sql.blob(axis.positions())
        };
        List<Long> known = Sql.ids(
                connection,
                "SELECT id FROM axes WHERE unit = ? AND names = ? AND positions = ? ORDER BY id DESC LIMIT 1",
                values);
        return known.isEmpty() ? Sql.insert(connection, "axes", "unit, names, positions", values) : known.get(0);
    }

    private static <E extends Enum<E>> E choice(ResultSet row, String column, Class<E> type) throws SQLException {
        return new Document().put(column, row.getString(column)).choice(column, type);
    }
}
