package org.specwright.model.limits;

import org.specwright.core.arithmetic.Values;
import org.specwright.core.store.Document;

/** Where the calibration spectra lie, and how the distances of a treated, finite spectrum from them are measured. */
sealed interface Domain permits ScoreSpace, Pool {
    Distances measure(double[] spectrum);

    WrittenDistances measure(Values spectra);

    /** The squared distance between two spectra, in scores of unit variance. */
    double displacement(double[] from, double[] to);

    /** The T² that a spectrum like those of the calibration has on average. */
    double usualT2();

    /** That of the scores in its {@link Distances}. */
    ScoreSpace shown();

    /** Adds what the equation does not hold already. */
    Document addTo(Document stored);
}
