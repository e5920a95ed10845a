package org.specwright.plot.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;

/** The shaded ranges of a plot, as a user edits them: ascending and apart. */
public record Bands(List<Layer.Band> list) {
    private static final double GRIP = 5;

    public static Bands of(Plot plot) {
        Bands bands = new Bands(List.of());
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Band band) {
                bands = bands.with(Span.between(band.from(), band.to()));
            }
        }
        return bands;
    }

    /** Adds a range, joining it with those that it overlaps. */
    public Bands with(Span range) {
        Span joined = range;
        List<Layer.Band> bands = new ArrayList<>();
        for (Layer.Band band : list) {
            if (range.overlaps(new Span(band.from(), band.to()))) {
                joined = new Span(Math.min(joined.low(), band.from()), Math.max(joined.high(), band.to()));
            } else {
                bands.add(band);
            }
        }
        bands.add(new Layer.Band(joined.low(), joined.high()));
        bands.sort(Comparator.comparingDouble(Layer.Band::from));
        return new Bands(List.copyOf(bands));
    }

    public Bands without(Layer.Band band) {
        return new Bands(list.stream().filter(other -> !other.equals(band)).toList());
    }

    public Optional<Layer.Band> at(double x) {
        return list.stream().filter(band -> band.from() <= x && x <= band.to()).findFirst();
    }

    /** The band with an edge close enough to a pixel to be gripped. */
    public Optional<Layer.Band> withEdgeAt(Viewport viewport, double pixel) {
        ToDoubleFunction<Layer.Band> distance = band ->
                Math.min(Math.abs(viewport.pixelX(band.from()) - pixel), Math.abs(viewport.pixelX(band.to()) - pixel));
        return list.stream()
                .filter(band -> distance.applyAsDouble(band) <= GRIP)
                .min(Comparator.comparingDouble(distance));
    }

    /** The layers of a plot with these bands, at the bottom, in place of its own. */
    public List<Layer> under(List<Layer> layers) {
        return Stream.<Layer>concat(list.stream(), layers.stream().filter(layer -> !(layer instanceof Layer.Band)))
                .toList();
    }

    /** Where a pixel puts an edge: within the data, and with no more digits than a pixel can tell apart. */
    public static double edgeAt(Viewport viewport, double pixel, Span whole) {
        double x = viewport.dataX(pixel);
        int decimals = -(int) Math.floor(Math.log10(viewport.extent().x().length() / viewport.width()));
        double rounded =
                BigDecimal.valueOf(x).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
        return Math.max(whole.low(), Math.min(whole.high(), rounded));
    }
}
