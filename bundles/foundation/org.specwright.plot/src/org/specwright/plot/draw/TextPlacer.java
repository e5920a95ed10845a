package org.specwright.plot.draw;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.plot.Layer;

/** Sets the names of regions and of points where they cover no other text. */
record TextPlacer(Surface surface, Viewport viewport, Palette palette, List<Box> taken) {
    private static final double GAP = 6;
    private static final double WIDEST = 140;
    private static final int REGION_ROWS = 3;

    /** More would be no use to anybody, and slow. */
    private static final int MOST_TRIED = 2000;

    void place(List<Layer> layers) {
        for (Layer layer : layers) {
            if (layer instanceof Layer.Region region) {
                place(region);
            } else if (layer instanceof Layer.Labels labels) {
                place(labels);
            }
        }
    }

    private void place(Layer.Region region) {
        double width = surface.width(region.label()) + GAP;
        double left = viewport.pixelX((region.from() + region.to()) / 2) - width / 2;
        double height = surface.lineHeight();
        write(
                region.label(),
                IntStream.range(0, REGION_ROWS).mapToObj(row -> new Box(left, 1 + row * height, width, height)));
    }

    private void place(Layer.Labels labels) {
        double height = surface.lineHeight() - 2;
        IntStream.range(0, labels.texts().size())
                .filter(i -> isInside(new Box(viewport.pixelX(labels.x()[i]), viewport.pixelY(labels.y()[i]), 0, 0)))
                .limit(MOST_TRIED)
                .forEach(i -> {
                    String text = surface.fitted(labels.texts().get(i), Surface.Face.LABEL, WIDEST);
                    double width = surface.width(text) + GAP;
                    double x = viewport.pixelX(labels.x()[i]) + 2;
                    double y = viewport.pixelY(labels.y()[i]);
                    write(
                            text,
                            Stream.of(
                                    new Box(x, y - height, width, height),
                                    new Box(x - width - 4, y - height, width, height),
                                    new Box(x, y, width, height),
                                    new Box(x - width - 4, y, width, height)));
                });
    }

    private void write(String text, Stream<Box> places) {
        places.filter(box -> isInside(box) && taken.stream().noneMatch(box::overlaps))
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    surface.text(
                            text, box.x() + GAP / 2, box.y() + box.height() / 2, Surface.Face.LABEL, palette.ink());
                });
    }

    private boolean isInside(Box box) {
        return box.x() >= 0 && box.y() >= 0 && box.right() <= viewport.width() && box.bottom() <= viewport.height();
    }
}
