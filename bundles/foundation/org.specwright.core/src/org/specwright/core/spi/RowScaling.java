package org.specwright.core.spi;

import java.util.List;
import java.util.Optional;
import org.specwright.linalg.Matrix;

/**
 * How treated spectra change when a step learns without some of them, for a step that gives each spectrum a factor, as
 * MSC does. A spectrum t, treated with what all rows taught, becomes factor · (t − origin) + c. The row c is the same for
 * all spectra of a fold. It is called from several threads at once.
 */
public interface RowScaling {
    /** The spectrum from which the others are stretched. Do not change it. */
    double[] origin();

    /**
     * @param folds the rows that each fold holds out; they may be only some of the folds
     * @return a row for each fold, with a factor for every spectrum, held out or not; absent if the step might refuse
     *     a spectrum in one of these folds, or if a factor would not be accurate
     */
    Optional<Matrix> factors(List<int[]> folds);
}
