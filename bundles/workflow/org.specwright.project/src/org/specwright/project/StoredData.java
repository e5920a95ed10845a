package org.specwright.project;

import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;

/**
 * A data set as a project keeps it.
 *
 * @param imported what was read at first; it never changes
 * @param current the same spectra, with the edits to names, cells and columns applied
 * @param origin where the data came from, in a user's words
 */
public record StoredData(DataSet imported, DataSet current, ExploreSettings exploration, String origin) {
    public StoredData {
        Spectra before = imported.spectra();
        Spectra after = current.spectra();
        if (!before.axis().equals(after.axis())
                || before.signal() != after.signal()
                || !before.values().equals(after.values())) {
            throw new IllegalArgumentException("Other spectra make a new data set, not an edit");
        }
    }

    public StoredData edited(DataSet other, ExploreSettings settings) {
        return new StoredData(imported, other, settings, origin);
    }
}
