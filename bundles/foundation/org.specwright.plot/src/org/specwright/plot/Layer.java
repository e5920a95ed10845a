package org.specwright.plot;

import java.util.Arrays;
import java.util.List;
import org.specwright.core.data.Axis;
import org.specwright.linalg.Matrix;

/**
 * Something drawn in a plot. Values that are not finite are skipped. A {@code colour} is an index into the palette, and
 * a layer with an empty {@code label} stays out of the legend.
 */
public sealed interface Layer {
    /** A curve for each sample, broken at the holes of the axis. */
    record Curves(Axis axis, Matrix values, Marks marks) implements Layer {
        public Curves {
            if (values.columns() != axis.size() || values.rows() != marks.rows().length) {
                throw new IllegalArgumentException(
                        "A " + values + " for " + marks.rows().length + " samples of " + axis.size() + " points");
            }
        }
    }

    /** A point for each sample. */
    record Points(double[] x, double[] y, Marks marks) implements Layer {
        public Points {
            if (x.length != y.length || x.length != marks.rows().length) {
                throw new IllegalArgumentException(
                        x.length + " x and " + y.length + " y values for " + marks.rows().length + " samples");
            }
        }
    }

    /**
     * A line that is no sample, such as a loading or an error curve; NaN breaks it.
     *
     * @param dotted with a dot at each point
     * @param dashed for a limit that is not straight
     */
    record Line(String label, double[] x, double[] y, int colour, boolean dotted, boolean dashed) implements Layer {
        public Line(String label, double[] x, double[] y, int colour, boolean dotted) {
            this(label, x, y, colour, dotted, false);
        }

        /** A value for each point of an axis, broken at its holes. */
        public static Line along(Axis axis, String label, double[] values, int colour) {
            int[] bounds = axis.stretchBounds();
            double[] x = new double[axis.size() + bounds.length - 2];
            double[] y = new double[x.length];
            Arrays.fill(x, Double.NaN);
            Arrays.fill(y, Double.NaN);
            double[] positions = axis.positions();
            for (int stretch = 0; stretch + 1 < bounds.length; stretch++) {
                int start = bounds[stretch];
                System.arraycopy(positions, start, x, start + stretch, bounds[stretch + 1] - start);
                System.arraycopy(values, start, y, start + stretch, bounds[stretch + 1] - start);
            }
            return new Line(label, x, y, colour, false);
        }
    }

    /** Bars of one width, centred on {@code x}, from zero to {@code height}. */
    record Bars(String label, double[] x, double[] height, double width, int colour) implements Layer {}

    /** A dashed line across the plot, with its label beside it: upright at x = value, or level at y = value. */
    record Limit(String label, boolean upright, double value) implements Layer {}

    /** A shaded stretch of the x axis. */
    record Band(double from, double to) implements Layer {}

    /** A named stretch of the x axis, such as an absorption band. The axis is not widened for it. */
    record Region(String label, String meaning, double from, double to) implements Layer {}

    /** A text beside each of some places. Those that would cover others are left out. */
    record Labels(double[] x, double[] y, List<String> texts) implements Layer {}

    /** The line y = x. */
    record Diagonal() implements Layer {}
}
