package org.specwright.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.io.spi.TabularReader;

/** A table of reference values, which is joined to spectra by sample name. */
final class ReferenceJoin {

    private static final int NAMES_LISTED = 50;
    private static final int NO_ROW = -1;

    private static final Pattern FILE_EXTENSION =
            Pattern.compile("\\.(csv|tsv|txt|asc|dpt|spc|spa|sp|asd|sig|sed|jws|jdx|dx|xlsx?|ttt|trt|trm|[a-z]{3}8)$");

    private final String place;
    private final List<String> names;
    private final List<Column> columns;
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Integer>> byLooseName = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();
    private final Set<String> withoutRow = new LinkedHashSet<>();
    private final Set<String> matchedLoosely = new LinkedHashSet<>();
    private final Set<String> keptBeside = new LinkedHashSet<>();

    private ReferenceJoin(String place, List<Column> table) {
        this.place = place;
        names = table.get(0).cells();
        columns = table.subList(1, table.size());
        for (int row = 0; row < names.size(); row++) {
            byName.computeIfAbsent(names.get(row), name -> new ArrayList<>()).add(row);
            byLooseName
                    .computeIfAbsent(loose(names.get(row)), name -> new ArrayList<>())
                    .add(row);
        }
    }

    static ReferenceJoin read(Path table, Notes notes, Progress progress) {
        if (Files.isDirectory(table)) {
            throw new InputException(table + " is a folder. Give the table of reference values itself.");
        }
        Input input = Folders.filesOf(Input.of(table)).get(0);
        OpenInput file = new OpenInput(input, notes.about(input.name()), progress, new Detections());
        OpenInput.Claim claim = file.claim(TabularReader.class::isInstance)
                .orElseThrow(() ->
                        file.refusal(Note.warning("Reference values must be a table. Save them as CSV or xlsx.")));
        try {
            return new ReferenceJoin(
                    input.place(),
                    file.read(
                            claim.reader(),
                            Map.of(),
                            (reader, settings) -> ((TabularReader<Record>) reader).readColumns(file, settings)));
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

    DataSet joinTo(DataSet data) {
        int[] rows = data.spectra().names().stream().mapToInt(this::rowOf).toArray();
        DataSet joined = data;
        for (Column column : columns) {
            List<String> cells = Arrays.stream(rows)
                    .mapToObj(row -> row == NO_ROW ? "" : column.cells().get(row))
                    .toList();
            Column fresh = column.withCells(cells);
            joined = joined.with(
                    data.find(column.name()).map(own -> merged(own, fresh)).orElse(fresh));
        }
        return joined;
    }

    /** Says what did not match, once all spectra have been joined. */
    void report(Notes notes, Detections findings) {
        List<String> withoutSpectrum = IntStream.range(0, names.size())
                .filter(row -> !used.contains(row))
                .mapToObj(names::get)
                .distinct()
                .toList();
        findings.left(new Detections.Unmatched(List.copyOf(withoutRow), withoutSpectrum));
        if (used.isEmpty()) {
            throw new InputException(place + ": No sample name matches. The spectra are named "
                    + Words.list(withoutRow, 4) + "; the table has " + Words.list(withoutSpectrum, 4)
                    + ". Put the same names in a column \"sample\".");
        }
        list(notes, "No reference values for ", withoutRow, "sample");
        list(notes, "No spectrum for ", withoutSpectrum, "reference name");
        list(notes, "Letter case or a file extension was ignored to match ", matchedLoosely, "sample");
        keptBeside.forEach(name -> notes.add("The spectra came with other values for \"" + name
                + "\" than the reference table has. They stay; the table's are in \"" + besideName(name) + "\"."));
    }

    private static void list(Notes notes, String opening, Collection<String> names, String noun) {
        if (!names.isEmpty()) {
            notes.add(opening + Words.count(names.size(), noun) + ": " + Words.list(names, NAMES_LISTED) + ".");
        }
    }

    private int rowOf(String name) {
        List<Integer> rows = byName.getOrDefault(name, byLooseName.getOrDefault(loose(name), List.of()));
        if (rows.isEmpty()) {
            withoutRow.add(name);
            return NO_ROW;
        }
        if (!byName.containsKey(name)) {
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
    private Column merged(Column own, Column fresh) {
        List<String> cells = new ArrayList<>();
        for (int row = 0; row < own.cells().size(); row++) {
            String old = own.cells().get(row);
            String offered = fresh.cells().get(row);
            if (!Column.isMissing(old) && !Column.isMissing(offered) && !agree(old, offered)) {
                keptBeside.add(own.name());
                return fresh.renamed(besideName(own.name()));
            }
            cells.add(Column.isMissing(old) && !offered.isEmpty() ? offered : old);
        }
        return own.withCells(cells);
    }

    private static String besideName(String name) {
        return name + " (references)";
    }

    private static boolean agree(String one, String other) {
        return one.equals(other) || Numbers.parse(one) == Numbers.parse(other);
    }

    private static String loose(String name) {
        String folded = Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return FILE_EXTENSION.matcher(folded).replaceFirst("");
    }
}
