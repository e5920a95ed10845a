package org.specwright.core.spi;

import org.specwright.core.Notes;
import org.specwright.linalg.Matrix;

/** Finds the main directions of spectra, for the extension point {@code org.specwright.core.decompositions}. */
public interface Decomposition<S extends Record> extends Contribution<S> {
    /**
     * @param space the components that the settings ask for
     * @param explained the share of the variance, from 0 to 1, of each of those components and perhaps of further ones
     */
    record Result(LatentSpace space, double[] explained) {}

    /** {@code spectra} has a finite spectrum in each row. */
    Result decompose(Matrix spectra, S settings, Notes notes);
}
