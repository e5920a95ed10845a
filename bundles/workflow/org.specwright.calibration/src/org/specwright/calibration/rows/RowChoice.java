package org.specwright.calibration.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;

/**
 * The rows of a data set that a model is checked or corrected on.
 *
 * @param name a role's word, or "all"
 * @param transferSamples how many rows of that kind are left out because they fitted a transfer
 */
public record RowChoice(String name, int[] rows, int transferSamples) {
    private static final String ALL = "all";

    public RowChoice(String name, int[] rows) {
        this(name, rows, 0);
    }

    /** The test rows; failing those, the validation rows; failing those, all. */
    public static RowChoice forValidation(DataSet data) {
        List<Role> roles = data.roles();
        return roles.contains(Role.TEST)
                ? of(data, Role.TEST)
                : roles.contains(Role.VALIDATION) ? of(data, Role.VALIDATION) : all(data);
    }

    /** As {@link #forValidation}, but without the samples that fitted the model's transfer, if the data hold more than those. */
    public static RowChoice heldBackFrom(Calibrated model, DataSet data) {
        RowChoice usual = forValidation(data);
        if (!holdsTransferSamples(model, data)) {
            return usual;
        }
        Set<String> fitted =
                Set.copyOf(model.provenance().transfer().orElseThrow().samples());
        List<String> names = data.spectra().names();
        int[] rest = Arrays.stream(usual.rows)
                .filter(row -> !fitted.contains(names.get(row)))
                .toArray();
        return rest.length == 0 ? usual : new RowChoice(usual.name, rest, usual.rows.length - rest.length);
    }

    /** Names such as 1, 2 and 3 recur in any file, so the data have to hold every one. */
    public static boolean holdsTransferSamples(Calibrated model, DataSet data) {
        return model.provenance()
                .transfer()
                .filter(moved -> Set.copyOf(data.spectra().names()).containsAll(moved.samples()))
                .isPresent();
    }

    /** A correction is a fit, so test rows stay out of it unless the data hold nothing else. */
    public static RowChoice forCorrection(DataSet data) {
        RowChoice fitting = having("calibration and validation", data, Set.of(Role.CALIBRATION, Role.VALIDATION));
        return fitting.rows.length == 0 || !data.roles().contains(Role.TEST) ? all(data) : fitting;
    }

    public static RowChoice of(DataSet data, Role role) {
        return having(role.text(), data, Set.of(role));
    }

    /** Every row but the outliers and negatives. */
    public static RowChoice all(DataSet data) {
        return having(ALL, data, Set.of(Role.CALIBRATION, Role.VALIDATION, Role.TEST));
    }

    /** From a role's word, or "all". */
    public static RowChoice parse(DataSet data, String word) {
        if (word.strip().equalsIgnoreCase(ALL)) {
            return all(data);
        }
        return of(
                data,
                Role.parse(word)
                        .orElseThrow(() -> new InputException("\"" + word
                                + "\" is not a set. Write calibration, validation, test, outlier or all.")));
    }

    private static RowChoice having(String name, DataSet data, Set<Role> wanted) {
        List<Role> roles = data.roles();
        return new RowChoice(
                name,
                IntStream.range(0, roles.size())
                        .filter(row -> wanted.contains(roles.get(row)))
                        .toArray());
    }

    /** Says which rows are used, and refuses a choice of none. */
    public void explain(DataSet data, Notes notes) {
        String kind = name.equals(ALL) ? "row" : name + " row";
        if (rows.length == 0) {
            throw new InputException("There is no " + kind + " to use. See the column \"set\".");
        }
        if (transferSamples > 0) {
            notes.add("Uses " + Words.count(rows.length, kind) + " of the " + data.count() + ", without the "
                    + transferSamples + " that the transfer was fitted to.");
        } else if (rows.length < data.count()) {
            notes.add("Uses " + Words.count(rows.length, kind) + " of the " + data.count()
                    + ", as the column \"set\" or a split marks them.");
        }
    }
}
