package org.specwright.core.treatment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;

/**
 * Spectra after some steps. A row that a step could not treat keeps its place, filled with NaN.
 *
 * @param failures the reason for each such row
 */
public record Treated(Spectra spectra, SortedMap<Integer, String> failures) {
    /** The kind of a refusal that names spectra which the steps cannot treat. */
    public static final Note.Kind UNTREATABLE = new Note.Kind("untreatable-spectra");

    public static final String MARK_OR_CHANGE = "Mark it as an outlier, or change the steps.";

    private static final int REASONS_SHOWN = 5;

    public static Treated untreated(Spectra spectra) {
        return new Treated(spectra, new TreeMap<>());
    }

    /** The rows that did not fail, ascending. */
    public int[] goodRows() {
        return IntStream.range(0, spectra.count())
                .filter(row -> !failures.containsKey(row))
                .toArray();
    }

    /** Counts the rows that still have missing values as failed too, for work that needs every point. */
    public Treated complete() {
        SortedMap<Integer, String> all = new TreeMap<>(failures);
        double[] values = new double[spectra.axis().size()];
        for (int row : goodRows()) {
            spectra.values().copyRow(row, values);
            if (!Vectors.isFinite(values)) {
                all.put(row, missingValueReason(values, spectra.axis()));
            }
        }
        return new Treated(spectra, all);
    }

    /** The spectra, for work that can leave none out. If any failed, the refusal names it and ends in {@code advice}. */
    public Spectra orRefuse(String advice) {
        if (!failures.isEmpty()) {
            throw new InputException(
                    Note.warning((failureNotes().get(0) + " " + advice).strip()).as(UNTREATABLE));
        }
        return spectra;
    }

    /** As {@link #orRefuse}, for calibration rows that have to keep every point. */
    public Spectra whole() {
        return complete().orRefuse(MARK_OR_CHANGE);
    }

    /** A sentence for each reason, that names its samples. */
    public List<String> failureNotes() {
        Map<String, List<String>> namesByReason = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        failures.forEach((row, reason) -> {
            boolean shown = namesByReason.size() < REASONS_SHOWN || namesByReason.containsKey(reason);
            (shown ? namesByReason.computeIfAbsent(reason, key -> new ArrayList<>()) : others)
                    .add(spectra.names().get(row));
        });
        List<String> notes = new ArrayList<>();
        namesByReason.forEach((reason, names) -> notes.add("Cannot use " + Words.list(names) + ": " + reason));
        if (!others.isEmpty()) {
            notes.add("Cannot use " + Words.list(others) + " either.");
        }
        return notes;
    }

    static String missingValueReason(double[] values, Axis axis) {
        int[] missing = IntStream.range(0, values.length)
                .filter(i -> !Double.isFinite(values[i]))
                .toArray();
        if (missing.length == values.length) {
            return "The spectrum has no values.";
        }
        String place = (axis.label(missing[0]) + " " + axis.unit().symbol()).strip();
        return "The spectrum lacks "
                + (missing.length == 1 ? "its value at " : missing.length + " values, the first at ") + place
                + ". A first step can fill or drop missing values.";
    }
}
