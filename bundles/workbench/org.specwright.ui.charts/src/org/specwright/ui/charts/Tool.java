package org.specwright.ui.charts;

import org.eclipse.swt.SWT;

/** What dragging with the left button does. Icons are strokes in a square of 16 pixels, each as x, y, x, y, ... */
enum Tool {
    SELECT("Select samples", SWT.CURSOR_ARROW, new double[][] {
        {5, 11, 2.5, 9.5, 1.5, 7, 3, 4, 6, 2.5, 10, 2.5, 13, 4, 14.5, 6.5, 13, 9.5, 9, 11, 5, 11, 6, 13, 4, 15}
    }),
    RANGE("Mark a range", SWT.CURSOR_IBEAM, new double[][] {
        {2.5, 2, 2.5, 15},
        {14.5, 2, 14.5, 15},
        {4, 8.5, 13, 8.5},
        {7, 5.5, 4, 8.5, 7, 11.5},
        {10, 5.5, 13, 8.5, 10, 11.5}
    }),
    ZOOM("Zoom to a box", SWT.CURSOR_CROSS, new double[][] {
        {10, 10, 7, 11.3, 3.8, 10, 2.5, 7, 3.8, 3.8, 7, 2.5, 10, 3.8, 11.3, 7, 10, 10, 14.5, 14.5}
    }),
    PAN("Pan", SWT.CURSOR_SIZEALL, new double[][] {
        {8.5, 2, 8.5, 15},
        {2, 8.5, 15, 8.5},
        {6.5, 4, 8.5, 2, 10.5, 4},
        {6.5, 13, 8.5, 15, 10.5, 13},
        {4, 6.5, 2, 8.5, 4, 10.5},
        {13, 6.5, 15, 8.5, 13, 10.5}
    });

    private final String label;
    private final int cursor;
    private final double[][] icon;

    Tool(String label, int cursor, double[][] icon) {
        this.label = label;
        this.cursor = cursor;
        this.icon = icon;
    }

    String label() {
        return label;
    }

    int cursor() {
        return cursor;
    }

    double[][] icon() {
        return icon;
    }
}
