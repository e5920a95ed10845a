package org.specwright.project;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.formula.Formula;
import org.specwright.explore.Edits;
import org.specwright.io.Appending;

/**
 * A data set as a project keeps it.
 *
 * @param imported what was read; rows may be added to it, but no value ever changes
 * @param current the same spectra, with the edits to names, cells and columns applied
 * @param origin where the data came from, in a user's words
 * @param computed the columns of {@code current} that follow from others, and are kept up to date
 */
public record StoredData(
        DataSet imported, DataSet current, ExploreSettings exploration, String origin, List<Formula> computed) {
    public StoredData {
        computed = List.copyOf(computed);
        Spectra before = imported.spectra();
        Spectra after = current.spectra();
        if (!before.axis().equals(after.axis())
                || before.signal() != after.signal()
                || !before.values().equals(after.values())) {
            throw new IllegalArgumentException("Other spectra make a new data set, not an edit");
        }
    }

    /** A computed column that is removed or renamed is computed no longer. One that has lost an input is empty. */
    public StoredData edited(DataSet other, ExploreSettings settings) {
        List<Formula> left = computed.stream()
                .filter(formula -> other.find(formula.name()).isPresent())
                .toList();
        return new StoredData(imported, recomputed(other, left), settings, origin, left);
    }

    public StoredData computing(Formula formula, Notes notes) {
        return new StoredData(
                imported,
                Edits.compute(current, formula, notes),
                exploration,
                origin,
                Stream.concat(computed.stream(), Stream.of(formula)).toList());
    }

    public boolean isComputed(String column) {
        return computed.stream().anyMatch(formula -> formula.name().equalsIgnoreCase(column));
    }

    /** As new rows are to be compared with it: without the columns that they will get by themselves. */
    public DataSet withoutComputed() {
        return new DataSet(
                current.spectra(),
                current.columns().stream()
                        .filter(column -> !isComputed(column.name()))
                        .toList());
    }

    StoredData appended(DataSet more, String from) {
        DataSet grown = Appending.stacked(current, more);
        return new StoredData(
                Appending.stacked(imported, more),
                recomputed(grown, computed),
                exploration,
                origin + "\n" + from,
                computed);
    }

    private static DataSet recomputed(DataSet data, List<Formula> formulas) {
        DataSet next = data;
        for (Formula formula : formulas) {
            Column old = next.column(formula.name());
            try {
                next = next.with(old.withCells(formula.over(next, Notes.NONE).cells()));
            } catch (InputException inputIsGone) {
                next = next.with(old.withCells(Collections.nCopies(next.count(), "")));
            }
        }
        return next;
    }
}
