package org.specwright.preprocess.internal;

import java.util.Arrays;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Width;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/** A moving window that reaches {@code half} points to either side of its centre. */
public record Window(int half) {
    public static final String HELP = "An odd number of points, such as 11, or a width in axis units, such as 20nm.";

    /** Refuses what suits no axis. */
    public static void check(Width width) {
        if (width.inPoints() && (width.amount() < 3 || width.amount() % 2 == 0)) {
            throw new InputException(
                    "The window must be an odd number of points from 3 up, so that it has a centre, not " + width
                            + ".");
        }
    }

    /** A width in axis units takes the points within half of it from the centre. */
    public static Window of(Width width, Axis axis, Stretches stretches, Notes notes) {
        double half = Math.floor(width.stepsOn(axis) / 2 + 1e-6);
        if (half < 1) {
            throw new InputException(
                    "The window of " + width + " holds only 1 point of the axis, " + axis + ". Widen it.");
        }
        if (2 * half + 1 > stretches.longest()) {
            throw new InputException("The window of " + Numbers.exact(2 * half + 1) + " points is wider than the "
                    + Words.count(stretches.longest(), "point") + " that the spectra have in one stretch. Narrow it.");
        }
        Window window = new Window((int) half);
        if (!width.inPoints()) {
            notes.add("The window of " + width + " holds " + window.size() + " points.");
        }
        List<String> tooShort = stretches.parts().stream()
                .filter(part -> part.size() < window.size())
                .map(Axis::rangeText)
                .toList();
        if (!tooShort.isEmpty()) {
            notes.add("The window is wider than " + Words.list(tooShort) + ", so the result there is all edge.");
        }
        if (!stretches.areEven()) {
            notes.add("The axis is uneven, so the window of " + window.size() + " points varies in width.");
        }
        return window;
    }

    public int size() {
        return 2 * half + 1;
    }

    /** A copy with the end values repeated, in which the window around point i starts at i. */
    public double[] padded(double[] values) {
        double[] padded = new double[values.length + 2 * half];
        Arrays.fill(padded, 0, half, values[0]);
        System.arraycopy(values, 0, padded, half, values.length);
        Arrays.fill(padded, half + values.length, padded.length, values[values.length - 1]);
        return padded;
    }
}
