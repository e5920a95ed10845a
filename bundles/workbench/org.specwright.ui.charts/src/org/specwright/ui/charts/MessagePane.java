package org.specwright.ui.charts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.specwright.plot.draw.Palette;

/** A sentence in the middle of the space where a plot would be. */
final class MessagePane extends Canvas {
    private static final int MARGIN = 16;
    private static final int WIDEST = 420;

    private String text = "";

    MessagePane(Composite parent, PlotState state) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        addListener(SWT.Paint, event -> paint(event.gc, state.scene().palette()));
    }

    void setText(String sentence) {
        text = sentence;
        redraw();
    }

    private void paint(GC gc, Palette palette) {
        Point size = getSize();
        gc.setBackground(GcSurface.colour(palette.background()));
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setForeground(GcSurface.colour(palette.muted()));
        TextLayout layout = new TextLayout(getDisplay());
        layout.setText(text);
        layout.setFont(getFont());
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, Math.min(WIDEST, size.x - 2 * MARGIN)));
        layout.draw(gc, (size.x - layout.getWidth()) / 2, Math.max(0, (size.y - layout.getBounds().height) / 2));
        layout.dispose();
    }
}
