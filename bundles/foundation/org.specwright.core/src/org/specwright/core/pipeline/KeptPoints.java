package org.specwright.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Ranges;

/** A choice of points as a step, as ranges and as narrower spectra. */
public final class KeptPoints {
    private static final String KEEP = "keep";

    private KeptPoints() {}

    /** The step that keeps the points at ascending indices. A model stores this, and so needs no selector to predict. */
    public static Call step(Axis axis, int[] points) {
        return Call.of("range").with(KEEP, runs(axis, points).toString());
    }

    /** The points at ascending indices as ranges, each of neighbours that no hole parts. */
    public static Ranges runs(Axis axis, int[] points) {
        int[] bounds = axis.stretchBounds();
        List<Ranges.Range> runs = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= points.length; i++) {
            if (i == points.length || points[i] > points[i - 1] + 1 || Arrays.binarySearch(bounds, points[i]) >= 0) {
                runs.add(new Ranges.Range(axis.at(points[first]), axis.at(points[i - 1])));
                first = i;
            }
        }
        return new Ranges(runs);
    }

    public static Spectra narrowed(Spectra spectra, int[] points) {
        return new Spectra(
                spectra.axis().select(points),
                spectra.signal(),
                spectra.names(),
                spectra.values().selectColumns(points));
    }

    /** The ranges of a {@link #step}. */
    public static Ranges of(Call step) {
        return Ranges.parse(step.arguments().getOrDefault(KEEP, ""));
    }
}
