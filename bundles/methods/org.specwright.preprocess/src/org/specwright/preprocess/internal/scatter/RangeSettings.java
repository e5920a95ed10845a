package org.specwright.preprocess.internal.scatter;

import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Ranges;
import org.specwright.core.settings.Setting;
import org.specwright.linalg.Vectors;

/** The settings of a step that can leave out parts of the axis. */
public record RangeSettings(
        @Setting(
                label = "Ranges",
                help = "The parts that count, such as 1100..1650;1800..2200. If empty, the whole axis.",
                axisUnit = true)
        Ranges ranges) {
    int[] included(Axis axis, int least) {
        int[] included = ranges.indicesOn(axis);
        if (included.length < least) {
            throw new InputException("This step needs at least " + least + " points, but has " + included.length
                    + ". Widen the ranges.");
        }
        return included;
    }

    /** The included values, not copied if that is all of them. */
    static double[] values(double[] spectrum, int[] included) {
        return included.length == spectrum.length ? spectrum : Vectors.select(spectrum, included);
    }
}
