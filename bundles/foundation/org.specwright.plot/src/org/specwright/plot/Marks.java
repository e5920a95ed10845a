package org.specwright.plot;

import java.util.Arrays;
import java.util.List;
import org.specwright.core.data.DataSet;
import org.specwright.linalg.Vectors;

/**
 * Which sample each curve or point of a layer stands for, and its colour.
 *
 * @param rows the row in the data set, by which a selection is shared between plots and tables
 */
public record Marks(int[] rows, List<String> names, Colouring colouring) {
    /** The marks of some rows, given the names and colours of all. */
    public static Marks of(int[] rows, List<String> allNames, Colouring ofAll) {
        return new Marks(rows, Arrays.stream(rows).mapToObj(allNames::get).toList(), ofAll.select(rows));
    }

    /** Of all rows of a data set, coloured by their roles. */
    public static Marks of(DataSet data) {
        return new Marks(Vectors.indices(data.count()), data.spectra().names(), Colouring.byRole(data.roles()));
    }
}
