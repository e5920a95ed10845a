package org.specwright.ui.charts;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.specwright.core.store.SpreadsheetText;
import org.specwright.core.text.Words;
import org.specwright.plot.draw.Figure;
import org.specwright.plot.draw.PlotCsv;
import org.specwright.plot.draw.Svg;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;

/** The forms in which a plot leaves the window. */
public enum PlotExport {
    PNG("PNG Picture"),
    SVG("SVG Drawing"),
    CSV("CSV Table");

    /** Sharp in print and on slides. */
    private static final int PICTURE_SCALE = 2;

    private final String label;

    PlotExport(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    void write(Display display, Figure figure, Path file) {
        SpreadsheetText.write(file, out -> {
            switch (this) {
                case PNG -> {
                    ImageLoader loader = new ImageLoader();
                    loader.data = new ImageData[] {picture(display, figure)};
                    loader.save(out, SWT.IMAGE_PNG);
                }
                case CSV -> {
                    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);

                    PlotCsv.write(figure.plot(), text);
                    text.flush();
                }
                case SVG -> out.write(Svg.of(figure).getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    void askAndWrite(Display display, Figure figure) {
        String ending = Words.of(this);
        String name = figure.plot()
                .title()
                .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]+", " ")
                .strip();
        String title = "Export Plot";
        Dialogs.attempt(
                title,
                () -> FileChoosers.save(
                                title,
                                (name.isEmpty() ? "plot" : name) + "." + ending,
                                FileChoosers.Filter.of(label, ending))
                        .ifPresent(file -> write(display, figure, file)));
    }

    static void copy(Display display, Figure figure) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {picture(display, figure)}, new Transfer[] {ImageTransfer.getInstance()});
        clipboard.dispose();
    }

    private static ImageData picture(Display display, Figure wanted) {
        Fonts fonts = Fonts.of(display);
        GC measuring = new GC(display);
        Figure figure = wanted.withRoomForLegend(new GcSurface(measuring, fonts));
        measuring.dispose();
        Image image = new Image(display, figure.width() * PICTURE_SCALE, figure.height() * PICTURE_SCALE);
        GC gc = new GC(image);
        try {
            GcSurface surface = new GcSurface(gc, fonts);
            surface.transformed(
                    transform -> transform.scale(PICTURE_SCALE, PICTURE_SCALE), () -> figure.paint(surface));
            return image.getImageData();
        } finally {
            gc.dispose();
            fonts.dispose();
            image.dispose();
        }
    }
}
