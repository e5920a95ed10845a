package org.specwright.routine;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.project.Item;
import org.specwright.project.Project;
import org.specwright.records.Act;
import org.specwright.records.Amendment;
import org.specwright.records.EventType;
import org.specwright.records.Journal;
import org.specwright.records.Permit;
import org.specwright.records.Right;
import org.specwright.records.Signable;
import org.specwright.records.Sql;
import org.specwright.records.Trail;

/** The routine results in a project's journal. Rows are only ever added. Any thread or program may use it. */
public final class ResultLog {
    /** Reading keeps a writer waiting, so it goes a few lines at a time. */
    private static final int PAGE = 500;

    private static final String MEASUREMENT = "measurement";
    private static final String OPEN_ALERTS =
            "SELECT id FROM measurements WHERE alert = 1 AND id NOT IN (SELECT measurement FROM acknowledgements) ORDER BY id";

    /** A reference value as it was entered; NaN withdrew the one before. */
    public record Entry(Instant time, String user, long measurement, String sample, String property, double value) {}

    /** A reference value to enter; NaN withdraws the one in force. */
    public record Reference(long measurement, String property, double value) {
        /** Empty text is NaN. */
        public static Reference typed(long measurement, String property, String text) {
            double value = Numbers.parseTyped(text);
            if (Double.isNaN(value) && !text.isBlank()) {
                throw new InputException("The reference value \"" + text + "\" is not a number. Leave out any unit.");
            }
            return new Reference(measurement, property, value);
        }
    }

    private final Path folder;
    private final Trail trail;
    private final Journal journal;

    public ResultLog(Path project) {
        if (!Project.exists(project)) {
            throw new InputException(project + " is not a Specwright project. Name a project's folder.");
        }
        folder = project;
        trail = Trail.of(project);
        trail.access().require(Right.ENTER);
        trail.requireRowsOfLast(EventType.MEASURED);
        journal = trail.journal();
        journal.read(Tables::create);
    }

    public Path folder() {
        return folder;
    }

    public Trail trail() {
        return trail;
    }

    /** A measurement with its results, to sign it or to read its signatures. */
    public Signable signable(long measurement) {
        Sample sample = linesOf(measurement).get(0).sample();
        return Signable.ofRows(
                trail,
                MEASUREMENT,
                measurement,
                sample.name(),
                Map.of("measurements", "id = ?", "results", "measurement = ?", "fields", "measurement = ?"),
                Set.of(sample.user()));
    }

    /** What whoever deletes a published model should know of its use. Empty if it has given no result. */
    public String useOf(Item published) {
        return journal
                .read(connection -> Sql.rows(
                        connection,
                        "SELECT count(*), max(time) AS time FROM measurements WHERE id IN (SELECT measurement FROM results WHERE model_file = ?) HAVING count(*) > 0",
                        row -> "Routine has used it for " + Words.count(row.getInt(1), "measurement") + ", last on "
                                + LocalDate.ofInstant(Sql.time(row), ZoneId.systemDefault()) + ". Their results stay.",
                        published.id()))
                .stream()
                .findFirst()
                .orElse("");
    }

    /** The oldest first. They are read as the stream is. */
    public Stream<Line> lines(LineFilter filter) {
        return pages(filter, "r.id > ? ORDER BY r.id", 0);
    }

    public Stream<Line> newestFirst(LineFilter filter) {
        return pages(filter, "r.id < ? ORDER BY r.id DESC", Long.MAX_VALUE);
    }

    /** At most so many of those that were recorded after the line with this id, the oldest first. */
    public List<Line> after(long id, int most) {
        return journal.read(connection ->
                Sql.rows(connection, Tables.LINES + "WHERE r.id > ? ORDER BY r.id LIMIT ?", Tables::line, id, most));
    }

    /** The id of the newest line; 0 if there is none. */
    public long lastLine() {
        return journal.read(connection -> Sql.ids(connection, "SELECT coalesce(max(id), 0) FROM results"))
                .get(0);
    }

    /** Those of one property within a period, in the order of time. They are read as the stream is. */
    public Stream<Line> during(Instant from, Instant until, String property) {
        // The plus keeps SQLite to the index of times.
        String sql = Tables.LINES
                + "WHERE m.time >= ?1 AND m.time < ?2 AND (m.time > ?1 OR r.id > ?3) AND +r.property = ?4 ORDER BY m.time, r.id LIMIT "
                + PAGE;
        return paged(last -> journal.read(connection -> Sql.rows(
                connection,
                sql,
                Tables::line,
                last.map(line -> line.sample().time()).orElse(from),
                until,
                last.map(Line::id).orElse(0L),
                property)));
    }

    /** Those of one property of one published model from some moment on, the oldest first. */
    public Stream<Line> since(Instant from, String model, String property) {
        String sql = Tables.LINES
                + "WHERE r.model_name = ? AND r.property = ? AND r.id > ? AND +m.time >= ? ORDER BY r.id LIMIT " + PAGE;
        return paged(last -> journal.read(connection -> Sql.rows(
                connection,
                sql,
                Tables::line,
                model,
                property,
                last.map(Line::id).orElse(0L),
                from)));
    }

    /** Those that have a reference value, the oldest first. */
    public List<Line> referenced() {
        return journal
                .read(connection -> Sql.rows(
                        connection,
                        Tables.LINES
                                + "WHERE r.measurement IN (SELECT measurement FROM reference_values) ORDER BY r.id",
                        Tables::line))
                .stream()
                .filter(line -> !Double.isNaN(line.reference()))
                .toList();
    }

    /** The names of the models that have results. */
    public List<String> models() {
        return journal.read(connection ->
                Sql.rows(connection, "SELECT DISTINCT model_name FROM results ORDER BY 1", row -> row.getString(1)));
    }

    public List<Line> linesOf(long measurement) {
        List<Line> lines = journal.read(connection -> Sql.rows(
                connection, Tables.LINES + "WHERE r.measurement = ? ORDER BY r.id", Tables::line, measurement));
        if (lines.isEmpty()) {
            throw new InputException(
                    "The project has no measurement " + measurement + ". The list of results gives the numbers.");
        }
        return lines;
    }

    public Recorded recorded(long measurement) {
        List<Line> lines = linesOf(measurement);
        return new Recorded(
                measurement, lines.get(0).sample(), spectrum(measurement).spectra(), lines);
    }

    /** One row, with the columns that came with it. */
    public DataSet spectrum(long measurement) {
        return journal.read(connection -> Sql.rows(connection, Tables.SPECTRA, Tables::spectrum, measurement))
                .get(0);
    }

    /** Enters all of them or none. Earlier values stay in the history. */
    public void enter(List<Reference> references) {
        List<Reference> checked = references.stream().map(this::spelt).toList();
        if (checked.isEmpty()) {
            return;
        }
        boolean replaces =
                checked.stream().anyMatch(each -> !Double.isNaN(lineOf(each).reference()));
        Permit permit = trail.permit(replaces ? EventType.REFERENCE_CHANGED : EventType.REFERENCE_ENTERED);
        Map<Reference, String> samples = checked.stream()
                .distinct()
                .collect(Collectors.toMap(
                        each -> each, each -> lineOf(each).sample().name()));
        Instant now = Instant.now();
        trail.write((connection, sealer) -> {
            for (Reference each : checked) {
                double before = Sql.rows(
                                connection,
                                "SELECT value FROM reference_values WHERE measurement = ? AND property = ? ORDER BY id DESC LIMIT 1",
                                row -> Sql.number(row, "value"),
                                each.measurement(),
                                each.property())
                        .stream()
                        .findFirst()
                        .orElse(Double.NaN);
                Sql.insert(
                        connection,
                        "reference_values",
                        "time, user, measurement, property, value",
                        now,
                        permit.user(),
                        each.measurement(),
                        each.property(),
                        each.value());
                sealer.record(act(
                        permit,
                        each.measurement(),
                        samples.getOrDefault(each, ""),
                        List.of(Amendment.of(each.property(), text(before), text(each.value())))));
            }
            return true;
        });
    }

    /** Every reference value that was ever entered, the newest first. */
    public List<Entry> referenceHistory() {
        return journal.read(connection -> Sql.rows(
                connection,
                "SELECT v.*, m.sample FROM reference_values v JOIN measurements m ON m.id = v.measurement ORDER BY v.id DESC",
                row -> new Entry(
                        Sql.time(row),
                        row.getString("user"),
                        row.getLong("measurement"),
                        row.getString("sample"),
                        row.getString("property"),
                        Sql.number(row, "value"))));
    }

    /** The measurements whose alert nobody has acknowledged, the oldest first. */
    public List<Long> openAlerts() {
        return journal.read(connection -> Sql.ids(connection, OPEN_ALERTS));
    }

    /** Why no run may start; absent unless an alert is open. */
    public Optional<String> alertRefusal() {
        List<String> numbers = openAlerts().stream().map(String::valueOf).toList();
        return numbers.isEmpty()
                ? Optional.empty()
                : Optional.of("The alert for " + (numbers.size() > 1 ? "measurements " : "measurement ")
                        + Words.list(numbers) + " is open. Acknowledge it first.");
    }

    /** Records who has seen these alerts. One that was raised in the meantime stays open. */
    public void acknowledge(List<Long> measurements) {
        Permit permit = trail.permit(EventType.ACKNOWLEDGED);
        trail.write((connection, sealer) -> {
            for (long open : Sql.ids(connection, OPEN_ALERTS)) {
                if (measurements.contains(open)) {
                    Sql.insert(
                            connection,
                            "acknowledgements",
                            "time, user, measurement",
                            Instant.now(),
                            permit.user(),
                            open);
                    sealer.record(act(permit, open, "", List.of()));
                }
            }
            return true;
        });
    }

    /**
     * Commits a measurement with all its outcomes.
     *
     * @param fingerprint unless it is empty, a second measurement with it is left out
     */
    Optional<Recorded> add(
            Permit permit, Sample sample, DataSet row, String fingerprint, List<Outcome> outcomes, boolean alert) {
        return trail.write((connection, sealer) -> {
            if (has(connection, fingerprint)) {
                return Optional.<Recorded>empty();
            }
            long number = Tables.insert(connection, sample, row, fingerprint, alert);
            List<Line> lines = new ArrayList<>();
            for (Outcome outcome : outcomes) {
                lines.add(new Line(Tables.insert(connection, number, outcome), number, sample, outcome, Double.NaN));
            }
            sealer.record(act(
                    permit,
                    number,
                    sample.name(),
                    outcomes.stream()
                            .map(outcome -> Amendment.fact(
                                    outcome.model().name(), outcome.headline() + ", " + Words.of(outcome.verdict())))
                            .distinct()
                            .toList()));
            return Optional.of(new Recorded(number, sample, row.spectra(), lines));
        });
    }

    /** The highest number that follows a prefix in a sample's name; 0 if none does. */
    long lastNumberAfter(String prefix) {
        String sql =
                "SELECT coalesce(max(CAST(substr(sample, length(?1) + 1, 15) AS INTEGER)), 0) FROM measurements WHERE instr(sample, ?1) = 1";
        return Math.max(
                0, journal.read(connection -> Sql.ids(connection, sql, prefix)).get(0));
    }

    /** The watched files that had this content, and were taken to their end. */
    List<String> filesWith(String sha256) {
        return journal.read(connection -> Sql.rows(
                connection,
                "SELECT path FROM watched_files WHERE sha256 = ? ORDER BY id",
                row -> row.getString(1),
                sha256));
    }

    void addFile(Path file, String sha256) {
        Permit permit = trail.permit(EventType.FILE_TAKEN);
        trail.write((connection, sealer) -> {
            Sql.insert(connection, "watched_files", "time, path, sha256", Instant.now(), file.toString(), sha256);
            sealer.record(permit.on("file", "", file.toString(), List.of()));
            return true;
        });
    }

    Journal journal() {
        return journal;
    }

    boolean has(String fingerprint) {
        return journal.read(connection -> has(connection, fingerprint));
    }

    private static boolean has(Connection connection, String fingerprint) throws SQLException {
        return !fingerprint.isEmpty()
                && !Sql.ids(connection, "SELECT id FROM measurements WHERE fingerprint = ?", fingerprint)
                        .isEmpty();
    }

    private static Act act(Permit permit, long measurement, String sample, List<Amendment> changes) {
        return permit.on(MEASUREMENT, MEASUREMENT + " " + measurement, sample, changes);
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "" : Numbers.exact(value);
    }

    private Line lineOf(Reference reference) {
        return linesOf(reference.measurement()).stream()
                .filter(line -> line.outcome().property().equals(reference.property()))
                .findFirst()
                .orElseThrow();
    }

    /** With the property as the measurement's results spell it, so that a typing error is not stored unseen. */
    private Reference spelt(Reference given) {
        List<String> properties = linesOf(given.measurement()).stream()
                .map(line -> line.outcome().property())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        String property = properties.stream()
                .filter(name -> properties.contains(given.property())
                        ? name.equals(given.property())
                        : name.equalsIgnoreCase(given.property().strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("Measurement " + given.measurement()
                        + (properties.isEmpty()
                                ? " has no predicted value, so it takes no reference value."
                                : " has no result for \"" + given.property() + "\", only for " + Words.list(properties)
                                        + ".")));
        return new Reference(given.measurement(), property, given.value());
    }

    private Stream<Line> pages(LineFilter filter, String beyond, long start) {
        String sql = Tables.LINES + "WHERE m.time >= ? AND m.time < ? AND " + beyond + " LIMIT " + PAGE;
        return paged(last -> journal.read(connection -> Sql.rows(
                        connection,
                        sql,
                        Tables::line,
                        filter.from(),
                        filter.until(),
                        last.map(Line::id).orElse(start))))
                .filter(filter::accepts);
    }

    /** @param page gives the lines that follow one, or the first ones */
    private static Stream<Line> paged(Function<Optional<Line>, List<Line>> page) {
        return Stream.iterate(
                        page.apply(Optional.empty()),
                        lines -> !lines.isEmpty(),
                        lines -> page.apply(Optional.of(lines.get(lines.size() - 1))))
                .flatMap(List::stream);
    }
}
