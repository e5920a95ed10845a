package org.specwright.plot;

import java.util.List;
import java.util.stream.Stream;

/**
 * A plot, described once for the window and for reports.
 *
 * @param layers drawn in order, the last on top
 */
public record Plot(String title, Scale x, Scale y, List<Layer> layers) {
    public Plot {
        layers = List.copyOf(layers);
    }

    public Plot with(Layer top) {
        return new Plot(
                title, x, y, Stream.concat(layers.stream(), Stream.of(top)).toList());
    }
}
