package org.specwright.plot.draw;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** Small plots for tests. */
final class Plots {
    static final Extent TEN_BY_TEN = new Extent(new Span(0, 10), new Span(0, 10));

    private Plots() {}

    static Plot of(Layer... layers) {
        return new Plot("Title", Scale.of("x"), Scale.of("y"), List.of(layers));
    }

    /** Rows 100, 101, ... named s0, s1, ..., all of one class. */
    static Marks marks(int count) {
        return marks(new Colouring.Classes(List.of("all"), new int[count]), count);
    }

    static Marks marks(Colouring colouring, int count) {
        return new Marks(
                IntStream.range(100, 100 + count).toArray(),
                IntStream.range(0, count).mapToObj(i -> "s" + i).toList(),
                colouring);
    }

    /** Curves at x = 0, 1, 2, ... */
    static Layer.Curves curves(double[]... rows) {
        return new Layer.Curves(
                Axis.even(AxisUnit.NANOMETRE, 0, 1, rows[0].length), Matrix.ofRows(rows), marks(rows.length));
    }

    static double[] level(double height) {
        return DoubleStream.generate(() -> height).limit(11).toArray();
    }

    /** Ten pixels to a unit. */
    static Viewport viewport(Plot plot) {
        return Viewport.of(plot, TEN_BY_TEN, 100, 100);
    }

    static Raster raster(Plot plot, Viewport viewport) {
        return new SampleRaster(plot, new MarkStyles(plot, Palette.LIGHT), viewport, 1, Progress.NONE).all();
    }
}
