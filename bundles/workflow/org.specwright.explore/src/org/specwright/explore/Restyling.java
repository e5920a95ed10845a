package org.specwright.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;

/**
 * How the user wants the samples of any plot shown.
 *
 * @param colouring of all rows of the data set; absent for each plot's own colours
 * @param hidden the rows that are not drawn
 */
public record Restyling(Optional<Colouring> colouring, BitSet hidden) {
    public Plot apply(Plot plot) {
        if (colouring.isEmpty() && hidden.isEmpty()) {
            return plot;
        }
        return new Plot(
                plot.title(),
                plot.x(),
                plot.y(),
                plot.layers().stream().map(this::apply).toList());
    }

    private Layer apply(Layer layer) {
        if (layer instanceof Layer.Points points) {
            int[] kept = kept(points.marks());
            return new Layer.Points(
                    Vectors.select(points.x(), kept), Vectors.select(points.y(), kept), marks(points.marks(), kept));
        }
        if (layer instanceof Layer.Curves curves) {
            int[] kept = kept(curves.marks());
            Matrix values = kept.length == curves.values().rows()
                    ? curves.values()
                    : curves.values().selectRows(kept);
            return new Layer.Curves(curves.axis(), values, marks(curves.marks(), kept));
        }
        return layer;
    }

    private int[] kept(Marks marks) {
        return IntStream.range(0, marks.rows().length)
                .filter(i -> !hidden.get(marks.rows()[i]))
                .toArray();
    }

    private Marks marks(Marks marks, int[] kept) {
        int[] rows = Arrays.stream(kept).map(i -> marks.rows()[i]).toArray();
        return new Marks(
                rows,
                Arrays.stream(kept).mapToObj(marks.names()::get).toList(),
                colouring
                        // A layer may hold samples of other data, under rows beyond these.
                        .filter(ofAll -> Arrays.stream(rows).allMatch(row -> row < ofAll.count()))
                        .map(ofAll -> ofAll.select(rows))
                        .orElseGet(() -> marks.colouring().select(kept)));
    }
}
