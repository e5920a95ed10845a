package org.specwright.core.spi;

/** What a {@link Transfer} does to a model. All but a standardisation and a line need the calibration spectra. */
public sealed interface Adaptation {

    /**
     * The secondary's spectra are made to look like the primary's, by {@link Transfer#restore}. The model stays.
     *
     * @param hidesForeign whether features that no transfer sample has are wiped out, so that no limit can notice them
     */
    record Standardisation(State state, boolean hidesForeign) implements Adaptation {}

    /** The calibration spectra are made to look like the secondary's, and the model is fitted again. */
    record Reversal(RowOperation toSecondary) implements Adaptation {}

    /** The spectra of both instruments pass through {@link Transfer#restore}, and the model is fitted again. */
    record Filter(State state) implements Adaptation {}

    /** The model is fitted again with further rows, each with a reference value. Rows of one name share a fold. */
    record Pooling(Training rows) implements Adaptation {}

    /** The model becomes MLR on the points at these ascending indices. */
    record Points(int[] indices) implements Adaptation {}

    /** The result becomes intercept + slope · ŷ. */
    record Line(double slope, double intercept) implements Adaptation {}
}
