package org.specwright.ui.charts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;

/** The fonts of a plot, which follow the system's. */
record Fonts(Font label, Font title) {
    private static final int SMALLEST = 9;

    static Fonts of(Device device) {
        FontData system = device.getSystemFont().getFontData()[0];
        int size = system.getHeight() > SMALLEST ? system.getHeight() - 1 : system.getHeight();
        return new Fonts(
                new Font(device, system.getName(), size, SWT.NORMAL),
                new Font(device, system.getName(), size, SWT.BOLD));
    }

    void dispose() {
        label.dispose();
        title.dispose();
    }
}
