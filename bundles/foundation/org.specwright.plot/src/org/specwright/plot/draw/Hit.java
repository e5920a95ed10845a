package org.specwright.plot.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.core.text.Numbers;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/**
 * What lies under the pointer.
 *
 * @param index of the sample in a layer of curves or points, else of the point of the line or the bar
 */
public record Hit(Layer layer, int index, double x, double y) {
    /** Leaves room for the value, even in a small plot. */
    private static final int LONGEST_TITLE = 18;

    /** The row in the data set, if this is a sample. */
    public Optional<Integer> row() {
        return MarkStyles.marksOf(layer).map(marks -> marks.rows()[index]);
    }

    /** A name, which may be empty, and then the values, a line each. */
    public List<String> description(Plot plot) {
        List<String> lines = new ArrayList<>();
        Optional<Marks> sample = MarkStyles.marksOf(layer);
        if (sample.isEmpty()) {
            lines.add(
                    layer instanceof Layer.Line line
                            ? line.label()
                            : layer instanceof Layer.Bars bars ? bars.label() : "");
        } else {
            Marks marks = sample.get();
            lines.add(marks.names().get(index));
            if (marks.colouring() instanceof Colouring.Classes classes) {
                lines.add(classes.labels().get(classes.classes()[index]));
            } else if (marks.colouring() instanceof Colouring.Gradient gradient) {
                lines.add(reading(Scale.of(gradient.label()), gradient.values()[index]));
            }
        }
        lines.add(reading(plot.x(), x));
        lines.add(reading(plot.y(), y));
        lines.subList(1, lines.size()).removeIf(String::isEmpty);
        return lines;
    }

    private static String reading(Scale scale, double value) {
        String number = Double.isFinite(value)
                ? TimeScale.of(scale).map(time -> time.reading(value)).orElseGet(() -> Numbers.rounded(value, 6))
                : "no value";
        String title = Surface.shortened(scale.title(), LONGEST_TITLE, String::length);
        return scale.kind() == Scale.Kind.BLANK
                ? ""
                : title + ": " + scale.names().getOrDefault(value, number);
    }
}
