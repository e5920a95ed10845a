package org.specwright.io;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Stacking;

/** Prepares spectra to go under the rows of a data set, whose own values stay as they are. */
public final class Appending {
    private static final int NAMES_LISTED = 20;

    private Appending() {}

    /**
     * The rows to add, on the data set's axis and without those that it has already.
     *
     * @param resample whether spectra on another axis are put on the data set's; otherwise they are refused
     */
    public static DataSet fitted(DataSet base, DataSet more, boolean resample, Notes notes) {
        DataSet aligned = more.with(aligned(base.spectra(), more.spectra(), resample, notes));
        DataSet fresh = withoutRepeats(base, aligned, notes);
        noteColumns("The new rows have no values for ", base, fresh, notes);
        noteColumns("The earlier rows have no values for ", fresh, base, notes);
        Scales scales = new Scales();
        scales.add(base);
        scales.add(fresh);
        scales.report(notes);
        return fresh;
    }

    /** @param more as {@link #fitted} gives it */
    public static DataSet stacked(DataSet base, DataSet more) {
        Stacking stack = new Stacking();
        stack.add(base);
        stack.add(more);
        return stack.whole();
    }

    private static Spectra aligned(Spectra base, Spectra more, boolean resample, Notes notes) {
        if (base.signal() != more.signal() && base.signal() != Signal.UNKNOWN) {
            if (more.signal() != Signal.UNKNOWN) {
                throw new InputException("The data set holds " + Words.of(base.signal()) + ", but the new spectra are "
                        + Words.of(more.signal()) + ". Convert them first, or import them by themselves.");
            }
            notes.add("The new spectra do not say what they measure, so they are taken for " + Words.of(base.signal())
                    + ", like the others.");
        }
        if (base.axis().equals(more.axis())) {
            return more;
        }
        Resampler resampler = new Resampler(more.axis(), base.axis());
        String both = "the data set has " + base.axis() + ", but the new spectra have " + more.axis();
        if (!resampler.coversAll()) {
            throw new InputException(
                    "The axes differ: " + both
                            + ", which does not reach all of it. Import the files together as a new data set, resampled to the range that they share.");
        }
        if (resampler.interpolates() || more.axis().size() != base.axis().size()) {
            if (!resample) {
                throw new InputException(
                        Note.warning("The axes differ: " + both + ". Resample the new spectra to append them.")
                                .settledBy(Remedy.Choice.RESAMPLING));
            }
            notes.add("The new spectra were resampled from " + more.axis() + " to " + base.axis() + ".");
        }
        return resampler.apply(more);
    }

    private static DataSet withoutRepeats(DataSet base, DataSet more, Notes notes) {
        Spectra old = base.spectra();
        // Buffers are equal if their numbers are.
        Map<DoubleBuffer, List<String>> namesOf = new HashMap<>();
        IntStream.range(0, base.count())
                .forEach(row -> namesOf.computeIfAbsent(
                                DoubleBuffer.wrap(old.values().row(row)), key -> new ArrayList<>())
                        .add(old.names().get(row)));
        Set<String> oldNames = Set.copyOf(old.names());
        List<String> repeated = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        Set<String> namesakes = new LinkedHashSet<>();
        IntStream.Builder kept = IntStream.builder();
        for (int row = 0; row < more.count(); row++) {
            String name = more.spectra().names().get(row);
            List<String> twins = namesOf.computeIfAbsent(
                    DoubleBuffer.wrap(more.spectra().values().row(row)), key -> new ArrayList<>());
            if (twins.contains(name)) {
                repeated.add(name);
                continue;
            }
            kept.add(row);
            if (!twins.isEmpty()) {
                renamed.add(name + " (as " + twins.get(0) + ")");
            } else if (oldNames.contains(name)) {
                namesakes.add(name);
            }
            twins.add(name);
        }
        String joinInstead = " To add reference values to rows that are there, join them as a table.";
        if (repeated.size() == more.count()) {
            throw new InputException(
                    "Every one of these spectra is a duplicate of one that the data set has already, so nothing was appended."
                            + joinInstead);
        }
        warn(
                notes,
                "Left out as duplicates, since the same name and spectrum are there already: ",
                repeated,
                joinInstead);
        warn(
                notes,
                "Appended, though they are duplicates of spectra that the data set has under another name: ",
                renamed,
                " Mark one of each pair as an outlier.");
        warn(
                notes,
                "Appended, though the data set has these names already, with other spectra: ",
                namesakes,
                " If they are replicates, group them in the model.");
        return more.select(kept.build().toArray());
    }

    private static void warn(Notes notes, String opening, Collection<String> names, String advice) {
        if (!names.isEmpty()) {
            notes.add(Note.warning(opening + Words.list(names, NAMES_LISTED) + "." + advice));
        }
    }

    private static void noteColumns(String opening, DataSet having, DataSet lacking, Notes notes) {
        List<String> names = having.columns().stream()
                .map(Column::name)
                .filter(name -> lacking.find(name).isEmpty() && !name.equalsIgnoreCase(DataSet.SET_COLUMN))
                .toList();
        if (!names.isEmpty()) {
            notes.add(opening + Words.list(names, NAMES_LISTED) + ".");
        }
    }
}
