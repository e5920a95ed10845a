package org.specwright.calibration.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.plan.ClassPlans;

/** Reads reference values from a column, and says which rows have none. */
public final class ReferenceValues {
    /** What databases write where there is no result. */
    private static final Set<Double> PLACEHOLDERS = Set.of(-99.0, -99.9, -999.0, -999.9, -9999.0, -99999.0);

    private ReferenceValues() {}

    /** The columns that could be a property. */
    public static List<String> candidates(DataSet data) {
        return data.columns().stream()
                .filter(Column::isNumeric)
                .map(Column::name)
                .toList();
    }

    /** The property to model when the user has named none. */
    public static String onlyCandidate(DataSet data) {
        List<String> names = candidates(data);
        if (names.size() != 1) {
            throw new InputException(
                    names.isEmpty()
                            ? orIdentify("No column holds reference values. Add one, or join a table of them.")
                            : Note.warning("The columns with numbers are: " + Words.list(names, 30)
                                            + ". Name the property to model.")
                                    .settledBy(Remedy.Choice.PROPERTY));
        }
        return names.get(0);
    }

    /** Those of {@code rows} that have a number in the column. */
    public static int[] rowsWithValue(DataSet data, String property, int[] rows, Notes notes) {
        Column column = data.column(property);
        double[] values = column.numbers();
        int[] kept =
                Arrays.stream(rows).filter(row -> Double.isFinite(values[row])).toArray();
        List<String> unreadable = Arrays.stream(rows)
                .filter(row -> Double.isNaN(values[row])
                        && !Column.isMissing(column.cells().get(row)))
                .mapToObj(row -> data.spectra().names().get(row) + " (\""
                        + column.cells().get(row) + "\")")
                .toList();
        if (kept.length == 0 && rows.length > 0) {
            String fault = "The column \"" + column.name() + "\" holds no number in the rows to be used"
                    + (unreadable.isEmpty() ? "" : ", only text such as that of " + unreadable.get(0))
                    + ". Choose a column of reference values.";
            throw new InputException(unreadable.isEmpty() ? Note.warning(fault) : orIdentify(fault));
        }
        if (kept.length < rows.length) {
            notes.add(Words.count(rows.length - kept.length, "row has", "rows have") + " no value for " + column.name()
                    + " and " + (rows.length - kept.length == 1 ? "is" : "are") + " left out."
                    + (unreadable.isEmpty() ? "" : " Not a number: " + Words.list(unreadable) + "."));
        }
        notePlaceholders(column, kept, data.spectra().names(), notes);
        return kept;
    }

    private static Note orIdentify(String fault) {
        return Note.warning(fault + " To tell products apart, build an identification.")
                .settledBy(Remedy.Choice.METHOD, ClassPlans.USUAL_IDENTIFIER.id());
    }

    private static void notePlaceholders(Column column, int[] rows, List<String> names, Notes notes) {
        double[] values = column.numbers();
        int[] negative = Arrays.stream(rows).filter(row -> values[row] < 0).toArray();
        if (negative.length > 0 && Arrays.stream(negative).allMatch(row -> PLACEHOLDERS.contains(values[row]))) {
            notes.add(Numbers.exact(values[negative[0]]) + " counts as a real value of " + column.name() + " for "
                    + Words.list(Arrays.stream(negative).mapToObj(names::get).toList())
                    + ". If it stands for no result, empty those cells.");
        }
    }
}
