package org.specwright.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.io.spi.TabularReader;
import org.specwright.linalg.Matrix;

/** A table of reference values, which is joined to spectra by sample name.  */
public final class ReferenceJoin {

    /** That of the notes which list names. */
    public static final Note.Kind NAMES = new Note.Kind("reference-names");

    private static final int NAMES_LISTED = 50;
    private static final int NO_ROW = -1;

    private final String place;
    private final List<String> names;
    private final List<Column> columns;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Integer>> byLooseName = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();
    private final Set<String> withoutRow = new LinkedHashSet<>();
    private final Set<String> matchedLoosely = new LinkedHashSet<>();
    private final Map<String, String> keptBeside = new LinkedHashMap<>();
    private final Map<String, String> matches = new LinkedHashMap<>();

    private ReferenceJoin(String place, List<Column> table) {
        this.place = place;
        names = table.get(0).cells();
        columns = table.subList(1, table.size());
        for (int row = 0; row < names.size(); row++) {
            byName.computeIfAbsent(names.get(row), name -> new ArrayList<>()).add(row);
            byLooseName
                    .computeIfAbsent(NameMatches.loose(names.get(row)), name -> new ArrayList<>())
                    .add(row);
        }
    }

    public static ReferenceJoin read(Path table, Notes notes, Progress progress) {
        return new ReferenceJoin(Input.of(table).place(), columnsOf(table, notes, progress));
    }

    /** The names and columns of a file of spectra, or of a table that has none. Its spectra are not to be used. */
    public static DataSet valuesIn(Path file, Notes notes, Progress progress) {
        if (Files.isDirectory(file)
                || new OpenInput(Folders.filesOf(Input.of(file)).get(0), Notes.NONE, progress, new Detections())
                        .claim(TabularReader.class::isInstance)
                        .isEmpty()) {
            return DataFiles.read(List.of(file), ImportOptions.NONE, notes, progress);
        }
        List<Column> table = columnsOf(file, notes, progress);
        List<String> names = table.get(0).cells();
        return new DataSet(
                new Spectra(
                        Axis.of(AxisUnit.NONE, 0),
                        Signal.UNKNOWN,
                        names,
                        Matrix.generate(names.size(), 1, (row, point) -> Double.NaN)),
                table.subList(1, table.size()));
    }

    /** The names of the samples come first. */
    private static List<Column> columnsOf(Path table, Notes notes, Progress progress) {
        if (Files.isDirectory(table)) {
            throw new InputException(table + " is a folder. Give the table of reference values itself.");
        }
        Input input = Folders.filesOf(Input.of(table)).get(0);
        OpenInput file = new OpenInput(input, notes.about(input.name()), progress, new Detections());
        OpenInput.Claim claim = file.claim(TabularReader.class::isInstance)
                .orElseThrow(() ->
                        file.refusal(Note.warning("Reference values must be a table. Save them as CSV or xlsx.")));
        try {
            return file.read(
                    claim.reader(),
                    Map.of(),
                    (reader, settings) -> ((TabularReader<Record>) reader).readColumns(file, settings));
        } catch (InputException e) {
            // The settings of a reader apply to the spectra only.
            boolean asksForSetting = e.note()
                    .remedy()
                    .filter(remedy -> remedy.choice() == Remedy.Choice.READER_SETTING)
                    .isPresent();
            throw asksForSetting
                    ? new InputException(
                            e.getMessage()
                                    + " A table of reference values takes no such setting, so save it as xlsx instead.",
                            e)
                    : e;
        }
    }

    /** The names that have no equal on the other side. */
    public Detections.Unmatched unmatchedIn(DataSet data) {
        Set<String> spectra =
                data.spectra().names().stream().map(NameMatches::loose).collect(Collectors.toSet());
        return new Detections.Unmatched(
                data.spectra().names().stream()
                        .filter(name -> !byLooseName.containsKey(NameMatches.loose(name)))
                        .distinct()
                        .toList(),
                names.stream()
                        .filter(name -> !spectra.contains(NameMatches.loose(name)))
                        .distinct()
                        .toList());
    }

    /**
     * Joins the table for good, and says what did not match.
     *
     * @param confirmed the name in the table for each spectrum that the user has matched
     */
    public DataSet joinTo(DataSet data, Map<String, String> confirmed, Notes notes) {
        ReferenceJoin join = new ReferenceJoin(
                place,
                Stream.concat(Stream.of(new Column("", names)), columns.stream())
                        .toList());
        Set<String> spectra = Set.copyOf(data.spectra().names());
        confirmed.forEach((spectrum, reference) -> {
            if (!spectra.contains(spectrum) || !byName.containsKey(reference)) {
                throw new InputException("Cannot match \"" + spectrum + "\" with \"" + reference + "\": "
                        + (spectra.contains(spectrum) ? "the table has no such name." : "no spectrum has that name."));
            }
        });
        join.matches.putAll(confirmed);
        DataSet joined = join.joinTo(data);
        join.report(notes, new Detections());
        return joined;
    }

    DataSet joinTo(DataSet data) {
        int[] rows = data.spectra().names().stream().mapToInt(this::rowOf).toArray();
        DataSet joined = data;
        for (Column column : columns) {
            List<String> cells = Arrays.stream(rows)
                    .mapToObj(row -> row == NO_ROW ? "" : column.cells().get(row))
                    .toList();
            Column fresh = column.withCells(cells);
            joined = joined.with(placed(fresh, data));
        }
        return joined;
    }

    void acceptProposals(DataSet data) {
        matches.putAll(unmatchedIn(data).proposed());
    }

    /** Says what did not match, once all spectra have been joined. */
    void report(Notes notes, Detections findings) {
        List<String> withoutSpectrum = IntStream.range(0, names.size())
                .filter(row -> !used.contains(row))
                .mapToObj(names::get)
                .distinct()
                .toList();
        Detections.Unmatched left = new Detections.Unmatched(List.copyOf(withoutRow), withoutSpectrum);
        findings.left(left);
        Optional<Note> proposal = Optional.of(left.proposed())
                .filter(pairs -> !pairs.isEmpty())
                .map(pairs -> Note.warning("These names look alike, but were not joined: " + pairsText(pairs)
                                + ". If they are the same samples, confirm the matches.")
                        .settledBy(Remedy.Choice.NAME_MATCHES)
                        .as(NAMES));
        if (used.isEmpty() && proposal.isPresent()) {
            throw new InputException(proposal.get().in(place + ": No sample name matches"));
        }
        if (used.isEmpty()) {
            throw new InputException(place + ": No sample name matches. The spectra are named "
                    + Words.list(withoutRow, 4) + "; the table has " + Words.list(withoutSpectrum, 4)
                    + ". Put the same names in a column \"sample\".");
        }
        list(notes, "No reference values for ", withoutRow, "sample");
        list(notes, "No spectrum for ", withoutSpectrum, "reference name");
        list(notes, "Letter case or a file extension was ignored to match ", matchedLoosely, "sample");
        proposal.ifPresent(notes::add);
        if (!matches.isEmpty()) {
            notes.add(
                    Note.of("Matched as confirmed: " + pairsText(matches) + ".").as(NAMES));
        }
        keptBeside.forEach((name, beside) -> notes.add("The spectra came with other values for \"" + name
                + "\" than the reference table has. They stay; the table's are in \"" + beside + "\"."));
    }

    private static void list(Notes notes, String opening, Collection<String> names, String noun) {
        if (!names.isEmpty()) {
            notes.add(Note.of(opening + Words.count(names.size(), noun) + ": " + Words.list(names, NAMES_LISTED) + ".")
                    .as(NAMES));
        }
    }

    private int rowOf(String name) {
        List<Integer> rows = byName.getOrDefault(
                matches.getOrDefault(name, name), byLooseName.getOrDefault(NameMatches.loose(name), List.of()));
        if (rows.isEmpty()) {
            withoutRow.add(name);
            return NO_ROW;
        }
        if (!byName.containsKey(matches.getOrDefault(name, name))) {
            matchedLoosely.add(name);
        }
        for (Column column : columns) {
            List<String> cells =
                    rows.stream().map(column.cells()::get).distinct().toList();
            if (!cells.stream().allMatch(cell -> agree(cell, cells.get(0)))) {
                throw new InputException(
                        place + ": The sample \"" + name + "\" has " + rows.size() + " rows that differ in \""
                                + column.name() + "\": " + Words.list(cells) + ". Keep one row for each sample.");
            }
        }
        used.addAll(rows);
        return rows.get(0);
    }

    /** Imported values are never overwritten: the table fills their gaps or, where it disagrees, goes beside them. */
    private Column placed(Column fresh, DataSet data) {
        for (int attempt = 0; ; attempt++) {
            String name = fresh.name()
                    + (attempt == 0 ? "" : attempt == 1 ? " (references)" : " (references " + attempt + ")");
            Optional<Column> taken = data.find(name);
            Optional<Column> fitting = taken.isEmpty() ? Optional.of(fresh.renamed(name)) : merged(taken.get(), fresh);
            if (fitting.isPresent()) {
                if (attempt > 0) {
                    keptBeside.put(data.column(fresh.name()).name(), name);
                }
                return fitting.get();
            }
        }
    }

    /** Absent if they disagree. */
    private static Optional<Column> merged(Column own, Column fresh) {
        if (!own.unit().isEmpty() && !fresh.unit().isEmpty() && !own.unit().equals(fresh.unit())) {
            return Optional.empty();
        }
        List<String> cells = new ArrayList<>();
        for (int row = 0; row < own.cells().size(); row++) {
            String old = own.cells().get(row);
            String offered = fresh.cells().get(row);
            if (!Column.isMissing(old) && !Column.isMissing(offered) && !agree(old, offered)) {
                return Optional.empty();
            }
            cells.add(Column.isMissing(old) && !offered.isEmpty() ? offered : old);
        }
        return Optional.of(own.withCells(cells));
    }

    private static String pairsText(Map<String, String> pairs) {
        return Words.list(
                pairs.entrySet().stream()
                        .map(pair -> pair.getKey() + " with " + pair.getValue())
                        .toList(),
                NAMES_LISTED);
    }

    private static boolean agree(String one, String other) {
        return one.equals(other) || Numbers.parse(one) == Numbers.parse(other);
    }
}
