package org.specwright.ui.tests.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;

/** Pictures of the window, with whatever dialog is in front of it, in {@code target/screenshots}. */
public final class Screenshots {
    private static final int PAINT_MILLISECONDS = 400;

    private Screenshots() {}

    public static Path take(String name) {
        Path file = Path.of("target", "screenshots", name + ".png").toAbsolutePath();
        // GTK paints on its own clock.
        Ui.pause(PAINT_MILLISECONDS);
        return Ui.get(() -> {
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {capture()};
            Files.createDirectories(file.getParent());
            loader.save(file.toString(), SWT.IMAGE_PNG);
            return file;
        });
    }

    private static ImageData capture() {
        Display display = Display.getCurrent();
        Rectangle area = Ui.window().getBounds().intersection(display.getBounds());
        Image image = new Image(display, area.width, area.height);
        GC screen = new GC(display);
        try {
            screen.copyArea(image, area.x, area.y);
            return image.getImageData();
        } finally {
            screen.dispose();
            image.dispose();
        }
    }
}
