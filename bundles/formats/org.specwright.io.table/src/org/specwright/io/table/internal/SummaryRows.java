package org.specwright.io.table.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Doubt;

/** Passes samples on, and holds rows back until it is known whether they only sum up the others. */
final class SummaryRows {

    private static final String SPREAD =
            "sd|s\\.d\\.|std?\\.? ?dev\\w*\\.?|std|stabw|standard ?(deviation|error|abweichung)|[ée]cart[- ]type|sem|rsd|uncertainty";
    private static final Pattern WORD = Pattern.compile(
            "(?iu)(mean|average|avg|total|sum|median|min(imum)?|max(imum)?|range|count|cv|variance|mittel(wert)?|moyenne|media|promedio|平均值?|"
                    + SPREAD + "):?|.*[ _(-](" + SPREAD + ")\\)?");

    /** Of a larger table, only the last rows are held back. */
    private static final int CELLS_HELD = 1 << 19;

    private static final int ROWS_HELD = 2000;

    /** In a longer table, only names are looked at. */
    private static final int ROWS_COMPARED = 20_000;

    private final Table table;
    private final int[] probeCells;
    private final Function<Row, String> names;
    private final Extras extras;
    private final Notes notes;
    private final Consumer<Row> samples;
    private final Deque<Row> held = new ArrayDeque<>();
    private final List<Probes> probes = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<String> doubtful = new ArrayList<>();
    private final int mostHeld;
    private long passed;

    SummaryRows(
            Table table,
            Variables variables,
            Function<Row, String> names,
            Extras extras,
            Notes notes,
            Consumer<Row> samples) {
        this.table = table;
        this.names = names;
        this.extras = extras;
        this.notes = notes;
        this.samples = samples;
        probeCells = Probes.among(variables.cells());
        mostHeld = Math.max(2 * Summaries.MOST, Math.min(ROWS_HELD, CELLS_HELD / table.width()));
    }

    void add(Row row) {
        if (extras == Extras.KEEP) {
            samples.accept(row);
            return;
        }
        if (probes.size() < ROWS_COMPARED) {
            probes.add(Probes.of(row, probeCells, table.style()));
        }
        held.add(row);
        while (held.size() > (passed == 0 ? mostHeld : 2 * Summaries.MOST)) {
            pass(held.remove(), false, "");
        }
    }

    void finish() {
        Map<Integer, Summaries.Found> found = passed + held.size() == probes.size() ? Summaries.in(probes) : Map.of();
        Map<Integer, Row> rows = new TreeMap<>();
        held.forEach(row -> rows.put((int) passed + rows.size(), row));
        Set<String> sampleNames = rows.keySet().stream()
                .filter(index -> !found.containsKey(index))
                .map(index -> shape(rows.get(index)))
                .collect(Collectors.toSet());
        Predicate<Integer> apart =
                index -> !sampleNames.contains(shape(rows.get(index))) || sampleNames.equals(Set.of(""));
        boolean sure = rows.keySet().stream()
                .filter(found::containsKey)
                .anyMatch(index -> found.get(index).telling() && apart.test(index) || isSummaryWord(rows.get(index)));
        found.keySet().stream()
                .filter(index -> index < passed && found.get(index).telling())
                .findFirst()
                .ifPresent(
                        index -> notes.add(
                                Note.warning(
                                        "Sample number " + (index + 1) + " is the "
                                                + found.get(index).statistic().words()
                                                + " of others. The table is too large to leave it out while reading: remove such rows from the file.")));
        rows.forEach((index, row) -> {
            Optional<Summaries.Found> summary = Optional.ofNullable(found.get(index));
            boolean isOne = summary.isPresent() && sure && (apart.test(index) || isSummaryWord(row));
            pass(
                    row,
                    isOne,
                    summary.filter(one -> isOne || one.telling())
                            .map(one -> one.statistic().words())
                            .orElse(""));
        });
        report();
    }

    /** @param statistic what its values show it to be; empty if nothing */
    private void pass(Row row, boolean sure, String statistic) {
        passed++;
        boolean suspect = sure
                || !statistic.isEmpty()
                || isSummaryWord(row) && table.first().size() > 1;
        boolean skip = sure || suspect && extras == Extras.SKIP;
        List<String> told = skip ? skipped : doubtful;
        if (suspect && told.size() < ROWS_COMPARED) {
            String name = SampleRows.shortened(names.apply(row));
            told.add((name.isEmpty() ? "" : "\"" + name + "\" in ")
                    + row.place()
                    + (statistic.isEmpty() ? "" : " (the " + statistic + ")"));
        }
        if (!skip) {
            samples.accept(row);
        }
    }

    private void report() {
        if (!skipped.isEmpty()) {
            notes.add(Note.of("Skipped as a summary of other spectra: " + Words.list(skipped)
                            + ". You can ask to keep such rows.")
                    .settledBy(Remedy.Choice.READER_SETTING, "extras=keep"));
        }
        if (!doubtful.isEmpty()) {
            notes.add(Doubt.between(
                    "Read as a sample, though it may only sum up others: " + Words.list(doubtful)
                            + ". Say whether to keep or to skip such rows.",
                    "extras",
                    skipped.isEmpty() ? "keep" : "auto",
                    "skip"));
        }
    }

    private boolean isSummaryWord(Row row) {
        String name = names.apply(row);
        // Most names end in a digit, and need not be searched for words.
        return !name.isEmpty()
                && !Character.isDigit(name.charAt(name.length() - 1))
                && WORD.matcher(name).matches();
    }

    /** S07 and S41 are named alike, and so are A and B. */
    private String shape(Row row) {
        return names.apply(row).replaceAll("\\d+", "0").replaceAll("(?<!\\p{L})[a-zA-Z](?!\\p{L})", "a");
    }
}
