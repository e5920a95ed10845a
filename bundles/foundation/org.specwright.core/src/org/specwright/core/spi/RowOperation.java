package org.specwright.core.spi;

/** Treats one spectrum. It is called from several threads at once. */
@FunctionalInterface
public interface RowOperation {
    /**
     * Fills all of {@code out} and leaves {@code in} as it is. For a spectrum that cannot be treated, throw an {@code
     * InputException} that says why: that row is named to the user, and the others go on.
     */
    void apply(double[] in, double[] out);
}
