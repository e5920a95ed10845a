package org.specwright.standardisation;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.store.Checksums;
import org.specwright.model.Calibrated;
import org.specwright.model.history.Origin;
import org.specwright.model.history.TransferRecord;

/**
 * A data set, and where it came from.
 *
 * @param name what messages call it
 */
public record InstrumentData(String name, DataSet data, Origin origin) {

    public InstrumentData(DataSet data, Origin origin) {
        this(origin.name(), data, origin);
    }

    /** Does work whose faults lie in these data. */
    <T> T at(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.in(name());
        }
    }

    Notes about(Notes notes) {
        return notes.about(name());
    }

    /** The sample names by which rows are paired. */
    List<String> keys() {
        return keys(data.spectra().names());
    }

    static List<String> keys(List<String> names) {
        return names.stream().map(String::strip).toList();
    }

    /** The role of each row. In the model's own data, those that its plan gave count too. */
    List<Role> roles(Calibrated model) {
        return isOwnDataOf(model) ? model.provenance().roles() : at(data::roles);
    }

    /** The calibration and validation rows, but for those that are named as test samples elsewhere. */
    int[] rowsInUse(Calibrated model, Set<String> tests) {
        List<Role> roles = roles(model);
        List<String> keys = keys();
        return IntStream.range(0, keys.size())
                .filter(row -> (roles.get(row) == Role.CALIBRATION || roles.get(row) == Role.VALIDATION)
                        && !tests.contains(keys.get(row)))
                .toArray();
    }

    boolean isOwnDataOf(Calibrated model) {
        return data.spectra().names().equals(model.provenance().samples())
                && Checksums.of(data).equals(model.provenance().dataSha256());
    }

    TransferRecord.Data record() {
        return new TransferRecord.Data(origin, Checksums.of(data));
    }
}
