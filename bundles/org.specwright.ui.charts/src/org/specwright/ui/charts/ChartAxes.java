package org.specwright.ui.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.specwright.core.plot.Plot;
import org.specwright.core.plot.Scale;
import org.specwright.core.plot.draw.Extent;
import org.specwright.core.plot.draw.Palette;
import org.specwright.core.plot.draw.Surface;
import org.specwright.core.plot.draw.Ticks;

/** The SWTChart that lays out and draws the axes, steered to the ticks that reports have too. */
final class ChartAxes {
    /** How much longer than the plot area an upright title can be. */
    private static final int SPILL = 8;

    private final Chart chart;
    private final Fonts fonts;

    /** An empty axis on the right, whose title makes the room that SWTChart leaves for the last label only if x ascends. */
    private final IAxis spacer;

    ChartAxes(Composite parent, Fonts fonts) {
        this.fonts = fonts;
        chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
        chart.getLegend().setVisible(false);
        chart.getTitle().setVisible(false);
        spacer = chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis());
        spacer.setPosition(IAxis.Position.Secondary);
        spacer.getTick().setVisible(false);
        spacer.getTitle().setText("\u00A0");
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getGrid().setStyle(LineStyle.NONE);
            axis.getTick().setFont(fonts.label());
            axis.getTitle().setFont(fonts.label());
        }
    }

    Chart chart() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    void setPalette(Palette palette) {
        chart.setBackground(GcSurface.colour(palette.background()));
        area().setBackground(GcSurface.colour(palette.background()));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTick().setForeground(GcSurface.colour(palette.muted()));
            axis.getTitle().setForeground(GcSurface.colour(palette.ink()));
        }
    }

    void show(Plot plot, Extent extent) {
        GC gc = new GC(chart);
        try {
            // The ticks follow from the size of the area, and that from the width of their labels.
            Point before;
            int rounds = 0;
            do {
                before = area().getSize();
                steer(new GcSurface(gc, fonts), plot, extent, before);
            } while (!area().getSize().equals(before) && ++rounds < 3);
        } finally {
            gc.dispose();
        }
        chart.redraw();
    }

    private void steer(Surface surface, Plot plot, Extent extent, Point size) {
        chart.suspendUpdate(true);
        IAxis x = chart.getAxisSet().getXAxis(0);
        IAxis y = chart.getAxisSet().getYAxis(0);
        steer(x, Ticks.across(plot.x(), extent.x(), size.x, surface::width), size.x);
        steer(y, Ticks.upward(plot.y(), extent.y(), size.y), size.y);
        entitle(x, wrapped(surface, plot.x().title(), size.x));
        entitle(y, wrapped(surface, plot.y().title(), size.y + SPILL));
        spacer.getTitle().setVisible(plot.x().kind() == Scale.Kind.DESCENDING);
        chart.suspendUpdate(false);
    }

    private static void steer(IAxis axis, Ticks ticks, int pixels) {
        axis.setRange(new Range(ticks.span().low(), ticks.span().high()));
        axis.setReversed(ticks.scale().kind() == Scale.Kind.DESCENDING);
        axis.getTick().setVisible(ticks.scale().kind() != Scale.Kind.BLANK);
        axis.getTick().setFormat(new Labels(ticks));
        axis.getTick().setTickMarkStepHint((int)
                Math.round(ticks.step().doubleValue() / ticks.span().length() * pixels));
    }

    /** On one line if it fits, else on two. */
    private static String wrapped(Surface surface, String title, double room) {
        String first = surface.fitted(title, Surface.Face.LABEL, room);
        int space = title.lastIndexOf(' ', first.length() - 1);
        if (surface.width(title) <= room || space <= 0) {
            return first;
        }
        return title.substring(0, space) + "\n" + surface.fitted(title.substring(space + 1), Surface.Face.LABEL, room);
    }

    private static void entitle(IAxis axis, String title) {
        axis.getTitle().setText(title);
        axis.getTitle().setVisible(!title.isBlank());
    }

    /** Gives SWTChart our labels in place of its own, which follow the locale. */
    @NonNullByDefault({})
    private static final class Labels extends Format {
        private static final long serialVersionUID = 1L;

        private final transient Ticks ticks;

        Labels(Ticks ticks) {
            this.ticks = ticks;
        }

        @Override
        public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
            return text.append(ticks.label(((Number) value).doubleValue()));
        }

        @Override
        public Object parseObject(String text, ParsePosition position) {
            return null;
        }
    }
}
