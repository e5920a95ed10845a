package org.specwright.ui.charts;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.specwright.plot.draw.Box;
import org.specwright.plot.draw.Raster;
import org.specwright.plot.draw.Surface;
import org.specwright.plot.draw.Symbol;

/** Draws on the screen or into an image. */
record GcSurface(GC gc, Fonts fonts) implements Surface {
    /** Cairo wraps around beyond about twice this. */
    private static final double FARTHEST = 4e6;

    private static final float[] DASHES = {5, 4};
    private static final int ROWS_AT_ONCE = 16;

    GcSurface {
        gc.setAntialias(SWT.ON);
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Converts pixels for SWT, on any thread. */
    static ImageData imageData(Raster raster) {
        ImageData data = new ImageData(raster.width(), raster.height(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.alphaData = new byte[raster.width() * raster.height()];
        IntBuffer pixels = ByteBuffer.wrap(data.data).asIntBuffer();
        // A raster runs down its columns and an image along its rows, so a few rows at a time suit the cache.
        IntStream tops =
                IntStream.range(0, (data.height - 1) / ROWS_AT_ONCE + 1).map(band -> band * ROWS_AT_ONCE);
        // The UI thread must not wait for threads that a calculation keeps busy.
        (Display.getCurrent() == null ? tops.parallel() : tops).forEach(top -> {
            for (int x = 0; x < data.width; x++) {
                for (int y = top; y < Math.min(top + ROWS_AT_ONCE, data.height); y++) {
                    int argb = raster.argb(x, y);
                    if (argb != 0) {
                        pixels.put(y * data.width + x, argb);
                        data.alphaData[y * data.width + x] = (byte) (argb >>> 24);
                    }
                }
            }
        });
        return data;
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        Path path = new Path(gc.getDevice());
        boolean joined = false;
        for (int i = 0; i < x.length; i++) {
            boolean finite = Double.isFinite(x[i] + y[i]);
            if (finite && joined) {
                path.lineTo(bounded(x[i]), bounded(y[i]));
            } else if (finite) {
                path.moveTo(bounded(x[i]), bounded(y[i]));
            }
            joined = finite;
        }
        gc.setForeground(colour(colour));
        gc.setLineAttributes(new LineAttributes(
                (float) width,
                SWT.CAP_FLAT,
                SWT.JOIN_BEVEL,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? DASHES : null,
                0,
                10));
        stroke(path, Math.round(width) % 2 == 1 || (int) width % 2 == 1);
        path.dispose();
    }

    /** SWT moves lines of odd width by half a pixel, which positions here have had already. */
    private void stroke(Path path, boolean shifted) {
        transformed(
                transform -> transform.translate(shifted ? -0.5f : 0, shifted ? -0.5f : 0), () -> gc.drawPath(path));
    }

    @Override
    public void fill(Box box, int colour, double opacity) {
        Rectangle pixels = pixels(box);
        filled(colour, opacity, () -> gc.fillRectangle(pixels));
    }

    @Override
    public void symbol(Symbol symbol, double x, double y, double radius, int colour, double opacity) {
        Path path = new Path(gc.getDevice());
        double[] corners = symbol.corners(x, y, radius);
        if (corners.length == 0) {
            path.addArc(bounded(x - radius), bounded(y - radius), (float) (2 * radius), (float) (2 * radius), 0, 360);
        } else {
            path.moveTo(bounded(corners[0]), bounded(corners[1]));
        }
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(bounded(corners[i]), bounded(corners[i + 1]));
        }
        filled(colour, opacity, () -> gc.fillPath(path));
        path.dispose();
    }

    @Override
    public void text(String text, double x, double y, Face face, int colour) {
        double top = y - lineHeight() / 2;
        use(face);
        gc.setForeground(colour(colour));
        gc.drawString(text, (int) Math.round(x), (int) Math.round(top), true);
    }

    @Override
    public void uprightText(String text, double x, double y, int colour) {
        transformed(
                transform -> {
                    transform.translate(Math.round(x), Math.round(y));
                    transform.rotate(-90);
                },
                () -> text(text, -width(text) / 2, 0, Face.LABEL, colour));
    }

    @Override
    public double width(String text, Face face) {
        return extent(text, face).x;
    }

    @Override
    public double lineHeight() {
        return extent("Ag", Face.LABEL).y;
    }

    @Override
    public void raster(Raster raster, Box box) {
        Image image = new Image(gc.getDevice(), imageData(raster));
        image(image, box, 1);
        image.dispose();
    }

    void image(Image image, Box box, double opacity) {
        Rectangle from = image.getBounds();
        Rectangle to = pixels(box);
        gc.setAlpha((int) (255 * opacity));
        if (to.width == from.width && to.height == from.height) {
            gc.drawImage(image, to.x, to.y);
        } else if (!to.isEmpty()) {
            // SWT's own stretching copies all pixels first.
            transformed(
                    transform -> {
                        transform.translate(to.x, to.y);
                        transform.scale((float) to.width / from.width, (float) to.height / from.height);
                    },
                    () -> gc.drawImage(image, 0, 0));
        }
        gc.setAlpha(255);
    }

    @Override
    public void within(Box box, Runnable drawing) {
        Rectangle before = gc.getClipping();
        Rectangle area = pixels(box);
        gc.setClipping(area);
        transformed(transform -> transform.translate(area.x, area.y), drawing);
        gc.setClipping(before);
    }

    void transformed(Consumer<Transform> change, Runnable drawing) {
        Transform before = new Transform(gc.getDevice());
        Transform after = new Transform(gc.getDevice());
        try {
            gc.getTransform(before);
            gc.getTransform(after);
            change.accept(after);
            gc.setTransform(after);
            drawing.run();
        } finally {
            gc.setTransform(before);
            before.dispose();
            after.dispose();
        }
    }

    private Point extent(String text, Face face) {
        return fonts.extent(text, face, () -> {
            use(face);
            return gc.stringExtent(text);
        });
    }

    private void use(Face face) {
        gc.setFont(face == Face.TITLE ? fonts.title() : fonts.label());
    }

    private void filled(int colour, double opacity, Runnable drawing) {
        gc.setBackground(colour(colour));
        gc.setAlpha((int) (255 * opacity));
        drawing.run();
        gc.setAlpha(255);
    }

    private static Rectangle pixels(Box box) {
        int left = Math.round(bounded(box.x()));
        int top = Math.round(bounded(box.y()));
        return new Rectangle(
                left, top, Math.round(bounded(box.right())) - left, Math.round(bounded(box.bottom())) - top);
    }

    private static float bounded(double position) {
        return (float) Math.max(-FARTHEST, Math.min(FARTHEST, position));
    }
}
