package org.specwright.plot.draw;

import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** Lays an extent over a plot area whose pixels count from its top left corner. */
public record Viewport(Extent extent, boolean xDescends, boolean yDescends, double width, double height) {
    public static Viewport of(Plot plot, Extent extent, double width, double height) {
        return new Viewport(
                extent,
                plot.x().kind() == Scale.Kind.DESCENDING,
                plot.y().kind() == Scale.Kind.DESCENDING,
                width,
                height);
    }

    public double pixelX(double x) {
        double share = (x - extent.x().low()) / extent.x().length();
        return (xDescends ? 1 - share : share) * width;
    }

    public double pixelY(double y) {
        double share = (y - extent.y().low()) / extent.y().length();
        return (yDescends ? share : 1 - share) * height;
    }

    public double dataX(double pixel) {
        double share = pixel / width;
        return extent.x().low() + (xDescends ? 1 - share : share) * extent.x().length();
    }

    public double dataY(double pixel) {
        double share = pixel / height;
        return extent.y().low() + (yDescends ? share : 1 - share) * extent.y().length();
    }

    /** The same view with finer pixels. */
    Viewport magnified(double factor) {
        return new Viewport(extent, xDescends, yDescends, Math.round(width * factor), Math.round(height * factor));
    }

    /** Where an extent lies in this view. */
    public Box boxOf(Extent other) {
        return Box.between(
                pixelX(other.x().low()),
                pixelY(other.y().low()),
                pixelX(other.x().high()),
                pixelY(other.y().high()));
    }

    /** What a box of pixels shows. */
    public Extent extentOf(Box box) {
        return new Extent(
                Span.between(dataX(box.x()), dataX(box.right())), Span.between(dataY(box.y()), dataY(box.bottom())));
    }
}
