package org.specwright.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.specwright.plot.draw.Box;
import org.specwright.plot.draw.Heading;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Surface;

/** The title and legend of a plot, and its tools, which appear while the pointer is over the plot. */
final class HeadingBar extends Canvas {
    private static final int BUTTON = 22;
    private static final int MARGIN = 4;
    private static final int ICON_INSET = 3;

    /** One for the drag tools, one to show all, and one to enlarge. */
    private static final int FEWEST_BUTTONS = 3;

    private static final double[][] RESET_ICON = {{1.5, 9, 8.5, 2, 15.5, 9}, {3.5, 7, 3.5, 14.5, 13.5, 14.5, 13.5, 7}};
    private static final double[][] ENLARGE_ICON = {
        {10, 2.5, 14.5, 2.5, 14.5, 7}, {2.5, 10, 2.5, 14.5, 7, 14.5}, {2.5, 14.5, 14.5, 2.5}
    };
    private static final double[][] SHRINK_ICON = {
        {9.5, 3, 9.5, 7.5, 14, 7.5}, {3, 9.5, 7.5, 9.5, 7.5, 14}, {9.5, 7.5, 15, 2}, {7.5, 9.5, 2, 15}
    };

    private static final double[][] PREVIOUS_ICON = {{10.5, 3, 5.5, 8.5, 10.5, 14}};
    private static final double[][] NEXT_ICON = {{6, 3, 11, 8.5, 6, 14}};

    private final PlotState state;
    private final Fonts fonts;
    private final List<Runnable> enlargeListeners = new ArrayList<>();
    private boolean toolsShown;
    private boolean enlarged;
    private List<Button> arrows = List.of();
    private double textEnd;

    private record Button(String tip, double[][] icon, boolean lit, Runnable action) {}

    HeadingBar(Composite parent, PlotState state, Fonts fonts) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.state = state;
        this.fonts = fonts;
        addListener(SWT.Paint, event -> paint(new GcSurface(event.gc, fonts)));
        Menu classes = new Menu(this);
        addListener(SWT.MouseDown, event -> {
            if (event.button == 1) {
                buttonAt(event).ifPresentOrElse(button -> button.action().run(), () -> listClasses(classes));
            }
        });
        addListener(
                SWT.MouseMove,
                event -> setToolTipText(buttonAt(event)
                        .map(Button::tip)
                        .orElse(state.plot().title()
                                + (state.scene().legend().entries().size() > 2 && ClassMenu.suits(state.plot())
                                        ? "\nClick to list all classes."
                                        : ""))
                        .replace("&", "&&")));
    }

    /** Shows the tools while the pointer is over a control. */
    void follow(Control control) {
        Listener listener = event -> {
            toolsShown = event.type == SWT.MouseEnter;
            redraw();
        };
        control.addListener(SWT.MouseEnter, listener);
        control.addListener(SWT.MouseExit, listener);
    }

    void addEnlargeListener(Runnable listener) {
        enlargeListeners.add(listener);
    }

    void setEnlarged(boolean isEnlarged) {
        enlarged = isEnlarged;
        redraw();
    }

    void setArrows(String what, IntConsumer step) {
        arrows = what.isEmpty()
                ? List.of()
                : List.of(
                        new Button("Previous " + what, PREVIOUS_ICON, false, () -> step.accept(-1)),
                        new Button("Next " + what, NEXT_ICON, false, () -> step.accept(1)));
        redraw();
    }

    int heightFor(int width) {
        GC gc = new GC(this);
        try {
            return (int) Math.max(
                    BUTTON + 1,
                    Math.ceil(heading(new GcSurface(gc, fonts), width).height()));
        } finally {
            gc.dispose();
        }
    }

    private Heading heading(Surface surface, int width) {
        int legendRows = Math.max(1, Math.min(6, getParent().getSize().y / 75));
        return new Heading(
                surface,
                state.plot().title(),
                state.scene().legend(),
                width,
                (FEWEST_BUTTONS + arrows.size()) * BUTTON,
                legendRows);
    }

    /** From left to right. The ways back from a zoom and from an enlargement stay in sight. */
    private List<Button> buttons() {
        List<Button> buttons = new ArrayList<>();

        if (toolsShown || state.zoom().isZoomed()) {
            buttons.add(new Button("Show all (double-click the plot)", RESET_ICON, false, state::resetZoom));
        }
        if (!enlargeListeners.isEmpty() && (toolsShown || enlarged)) {
            buttons.add(new Button(
                    enlarged ? "Back to all plots" : "Enlarge",
                    enlarged ? SHRINK_ICON : ENLARGE_ICON,
                    false,
                    () -> enlargeListeners.forEach(Runnable::run)));
        }
        buttons.addAll(arrows);
        if (toolsShown) {
            buttons.addAll(0, dragTools((int) ((leftOf(buttons) - textEnd) / BUTTON)));
        }
        return buttons;
    }

    /** Where they would cover the title or legend, one button steps through them. */
    private List<Button> dragTools(int room) {
        List<Tool> tools = state.tools();
        Tool current = state.tool();
        if (tools.size() > room) {
            Tool next = tools.get((tools.indexOf(current) + 1) % tools.size());
            String tip = "Drag to: " + current.label() + "\nClick for: " + next.label();
            return List.of(new Button(tip, current.icon(), true, () -> state.setTool(next)));
        }
        return tools.stream()
                .map(tool ->
                        new Button("Drag to: " + tool.label(), tool.icon(), tool == current, () -> state.setTool(tool)))
                .toList();
    }

    private int leftOf(List<Button> buttons) {
        return getSize().x - MARGIN - buttons.size() * BUTTON;
    }

    private Optional<Button> buttonAt(Event event) {
        List<Button> buttons = buttons();
        int index = Math.floorDiv(event.x - leftOf(buttons), BUTTON);
        return event.y <= BUTTON && index >= 0 && index < buttons.size()
                ? Optional.of(buttons.get(index))
                : Optional.empty();
    }

    private void paint(Surface surface) {
        Palette palette = state.scene().palette();
        surface.fill(new Box(0, 0, getSize().x, getSize().y), palette.background(), 1);
        Heading heading = heading(surface, getSize().x);
        heading.paint(palette);
        textEnd = heading.end();
        List<Button> buttons = buttons();
        for (int i = 0; i < buttons.size(); i++) {
            Button button = buttons.get(i);
            Box box = new Box(leftOf(buttons) + i * BUTTON, 1, BUTTON, BUTTON);
            surface.fill(box, button.lit() ? palette.grid() : palette.background(), 1);
            for (double[] stroke : button.icon()) {
                surface.line(
                        everyOther(stroke, 0, box.x() + ICON_INSET),
                        everyOther(stroke, 1, box.y() + ICON_INSET),
                        button.lit() ? palette.series(0) : palette.muted(),
                        1.2,
                        false);
            }
        }
    }

    private static double[] everyOther(double[] stroke, int first, double offset) {
        return IntStream.range(0, stroke.length / 2)
                .mapToDouble(i -> offset + stroke[2 * i + first])
                .toArray();
    }

    private void listClasses(Menu menu) {
        if (ClassMenu.suits(state.plot())) {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            ClassMenu.fill(menu, state);
            menu.setVisible(true);
        }
    }
}
