package org.specwright.ui.charts;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;
import org.specwright.core.InputException;
import org.specwright.core.plot.draw.Figure;
import org.specwright.core.plot.draw.PlotCsv;
import org.specwright.core.plot.draw.Svg;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;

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
        WholeFile.write(file, out -> {
            switch (this) {
                case PNG -> {
                    ImageLoader loader = new ImageLoader();
                    loader.data = new ImageData[] {picture(display, figure)};
                    loader.save(out, SWT.IMAGE_PNG);
                }
                case CSV -> {
                    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                    // Without the mark, Excel takes units such as cm⁻¹ for a legacy code page.
                    text.write('\uFEFF');
                    PlotCsv.write(figure.plot(), text);
                    text.flush();
                }
                case SVG -> out.write(Svg.of(figure).getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    void askAndWrite(Shell shell, Figure figure) {
        String ending = "." + Words.of(this);
        String name = figure.plot()
                .title()
                .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]+", " ")
                .strip();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Plot");
        dialog.setFileName((name.isEmpty() ? "plot" : name) + ending);
        dialog.setFilterNames(new String[] {label + " (*" + ending + ")"});
        dialog.setFilterExtensions(new String[] {"*" + ending});
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        // The dialog has asked about replacing the name as typed, so an ending is added only where it replaces nothing.
        boolean asTyped = chosen.toLowerCase(Locale.ROOT).endsWith(ending) || Files.exists(Path.of(chosen + ending));
        try {
            write(shell.getDisplay(), figure, Path.of(asTyped ? chosen : chosen + ending));
        } catch (InputException e) {
            MessageBox box = new MessageBox(shell, SWT.ICON_ERROR | SWT.OK);
            box.setText("Export Plot");
            box.setMessage(e.getMessage());
            box.open();
        }
    }

    static void copy(Display display, Figure figure) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {picture(display, figure)}, new Transfer[] {ImageTransfer.getInstance()});
        clipboard.dispose();
    }

    private static ImageData picture(Display display, Figure figure) {
        Image image = new Image(display, figure.width() * PICTURE_SCALE, figure.height() * PICTURE_SCALE);
        Fonts fonts = Fonts.of(display);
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
