package org.specwright.ui.editors.plots;

import java.util.ArrayList;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Ranges;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;

/** The bands that are dragged on a spectrum, and the step that keeps them. */
public final class KeptRanges {
    private static final String STEP = "range";
    private static final String KEEP = "keep";

    private KeptRanges() {}

    /** Those of the last such step; none if its text cannot be read. */
    public static Ranges of(List<Call> steps) {
        int index = indexIn(steps);
        try {
            return index < 0
                    ? Ranges.ALL
                    : Ranges.parse(steps.get(index).arguments().getOrDefault(KEEP, ""));
        } catch (InputException shownInTheForm) {
            return Ranges.ALL;
        }
    }

    public static List<Layer.Band> bands(List<Call> steps) {
        return of(steps).parts().stream()
                .map(part -> new Layer.Band(part.from(), part.to()))
                .toList();
    }

    /** The plot with the bands under it. */
    public static Plot onto(Plot plot, List<Call> steps) {
        List<Layer> layers = new ArrayList<>(bands(steps));
        layers.addAll(plot.layers());
        return new Plot(plot.title(), plot.x(), plot.y(), layers);
    }

    /** The steps that keep these bands, each ending on a point of the axis. A new step comes last. */
    public static List<Call> withBands(List<Call> steps, List<Layer.Band> bands, Axis axis) {
        Ranges ranges = new Ranges(bands.stream()
                .map(band -> new Ranges.Range(axis.at(axis.nearest(band.from())), axis.at(axis.nearest(band.to()))))
                .filter(range -> range.from() < range.to() || !axis.names().isEmpty())
                .toList());
        return with(steps, ranges);
    }

    /** The steps that keep these ranges; for the whole axis, without that step. */
    public static List<Call> with(List<Call> steps, Ranges ranges) {
        List<Call> changed = new ArrayList<>(steps);
        int index = indexIn(steps);
        if (index >= 0) {
            changed.remove(index);
        }
        if (!ranges.parts().isEmpty()) {
            changed.add(index < 0 ? changed.size() : index, Call.of(STEP).with(KEEP, ranges.toString()));
        }
        return changed;
    }

    private static int indexIn(List<Call> steps) {
        return steps.stream().map(Call::id).toList().lastIndexOf(STEP);
    }
}
