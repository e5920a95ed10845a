package org.specwright.export.spi;

import java.util.List;
import java.util.Map;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;

/** A quantification or a profile as plain arithmetic. Specwright implements it. */
public interface WrittenModel {
    /**
     * A result as the intercept plus a weighted sum of points.
     *
     * @param steps those that a spectrum must go through first, as a recipe names them; empty for none
     */
    record Line(String property, String steps, Axis axis, double[] coefficients, double intercept) {}

    /** That of the untreated spectra which go in. */
    Axis axis();

    /**
     * One column each, by name: every property, and for a measured one {@code _t2}, {@code _q}, {@code _nnd} and
     * {@code _outlier}. A part that has no such form is refused by name.
     */
    Map<String, Values> outputs();

    /** One for each measured property. One that is not linear is refused by name. */
    List<Line> lines();

    /** What its user has to know, such as the axis, the signal, the units and the limits. */
    Map<String, String> facts();
}
