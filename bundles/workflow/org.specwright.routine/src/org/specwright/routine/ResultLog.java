package org.specwright.routine;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.project.Journal;
import org.specwright.project.Project;

/** The routine results in a project's journal. Rows are only ever added. Any thread or program may use it. */
public final class ResultLog {
    /** Reading keeps a writer waiting, so it goes a few lines at a time. */
    private static final int PAGE = 500;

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
    private final Journal journal;

    public ResultLog(Path project) {
        if (!Project.exists(project)) {
            throw new InputException(project + " is not a Specwright project. Name a project's folder.");
        }
        folder = project;
        journal = new Journal(project);
        journal.read(Tables::create);
    }

    public Path folder() {
        return folder;
    }

    /** The oldest first. They are read as the stream is. */
    public Stream<Line> lines(LineFilter filter) {
        return pages(filter, "r.id > ? ORDER BY r.id", 0);
    }

    public Stream<Line> newestFirst(LineFilter filter) {
        return pages(filter, "r.id < ? ORDER BY r.id DESC", Long.MAX_VALUE);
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
        Instant now = Instant.now();
        journal.write(connection -> {
            for (Reference each : checked) {
                Sql.insert(
                        connection,
                        "reference_values",
                        "time, user, measurement, property, value",
                        now,
                        Journal.user(),
                        each.measurement(),
                        each.property(),
                        each.value());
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
        journal.write(connection -> {
            for (long open : Sql.ids(connection, OPEN_ALERTS)) {
                if (measurements.contains(open)) {
                    Sql.insert(
                            connection,
                            "acknowledgements",
                            "time, user, measurement",
                            Instant.now(),
                            Journal.user(),
                            open);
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
    Optional<Recorded> add(Sample sample, DataSet row, String fingerprint, List<Outcome> outcomes, boolean alert) {
        return journal.write(connection -> {
            if (!fingerprint.isEmpty()
                    && !Sql.ids(connection, "SELECT id FROM measurements WHERE fingerprint = ?", fingerprint)
                            .isEmpty()) {
                return Optional.empty();
            }
            long number = Tables.insert(connection, sample, row, fingerprint, alert);
            List<Line> lines = new ArrayList<>();
            for (Outcome outcome : outcomes) {
                lines.add(new Line(Tables.insert(connection, number, outcome), number, sample, outcome, Double.NaN));
            }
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
        journal.write(connection ->
                Sql.insert(connection, "watched_files", "time, path, sha256", Instant.now(), file.toString(), sha256));
    }

    Journal journal() {
        return journal;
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
        Function<Long, List<Line>> page = last -> journal.read(
                connection -> Sql.rows(connection, sql, Tables::line, filter.from(), filter.until(), last));
        return Stream.iterate(
                        page.apply(start),
                        lines -> !lines.isEmpty(),
                        lines -> page.apply(lines.get(lines.size() - 1).id()))
                .flatMap(List::stream)
                .filter(filter::accepts);
    }
}
