package org.specwright.kernel.internal;

import org.specwright.core.arithmetic.Values;

/** How the likeness of two spectra falls with their distance. */
public enum Shape {
    /** exp(−γd²), which gives a very smooth curve. */
    RBF,
    /** (1 + r) exp(−r) with r = √(3γ) d: Matérn's kernel of order 3/2, which can bend more sharply. */
    MATERN;

    static final String HELP = "The curve is very smooth with rbf, and can bend more sharply with matern.";

    /** @param scaled γd² */
    double at(double scaled) {
        if (this == RBF) {
            return Math.exp(-scaled);
        }
        double r = Math.sqrt(3 * scaled);
        return (1 + r) * Math.exp(-r);
    }

    Values at(Values scaled) {
        if (this == RBF) {
            return scaled.times(-1).exp();
        }
        Values r = scaled.times(3).sqrt();
        return r.plus(1).times(r.times(-1).exp());
    }
}
