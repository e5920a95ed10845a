package org.specwright.ui.charts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Point;
import org.specwright.plot.draw.Surface;

/** The fonts of a plot, which follow the system's. */
record Fonts(Font label, Font title, Map<List<Object>, Point> extents) {
    private static final int SMALLEST = 9;
    private static final int MOST_REMEMBERED = 2000;

    static Fonts of(Device device) {
        FontData system = device.getSystemFont().getFontData()[0];
        int size = system.getHeight() > SMALLEST ? system.getHeight() - 1 : system.getHeight();
        return new Fonts(
                new Font(device, system.getName(), size, SWT.NORMAL),
                new Font(device, system.getName(), size, SWT.BOLD),
                new HashMap<>());
    }

    /** Measuring is slow, and a plot asks for the same few texts each time that it is laid out or painted. */
    Point extent(String text, Surface.Face face, Supplier<Point> measuring) {
        if (extents.size() > MOST_REMEMBERED) {
            extents.clear();
        }
        return extents.computeIfAbsent(List.of(text, face), key -> measuring.get());
    }

    void dispose() {
        label.dispose();
        title.dispose();
    }
}
