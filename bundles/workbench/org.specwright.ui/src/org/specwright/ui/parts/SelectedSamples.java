package org.specwright.ui.parts;

import java.util.BitSet;
import org.eclipse.jface.viewers.ISelection;
import org.specwright.core.data.DataSet;

/**
 * The selected rows of a data set, as Eclipse's selection service passes them. Every editor of an item provides it.
 *
 * @param rows counted from 0
 */
public record SelectedSamples(ProjectItem dataSet, BitSet rows) implements ISelection {
    public SelectedSamples {
        rows = (BitSet) rows.clone();
    }

    /** A copy. */
    @Override
    public BitSet rows() {
        return (BitSet) rows.clone();
    }

    /** Their spectra and columns, in the order of the rows. */
    public DataSet samples() {
        return dataSet.data().get().select(rows.stream().toArray());
    }

    @Override
    public boolean isEmpty() {
        return rows.isEmpty();
    }
}
