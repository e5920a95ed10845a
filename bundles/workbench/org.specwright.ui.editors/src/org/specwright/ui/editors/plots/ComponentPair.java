package org.specwright.ui.editors.plots;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Menu;
import org.specwright.ui.Menus;
import org.specwright.ui.charts.PlotView;

/** The two components of a scores plot, counted from 1. Arrows on the plot page through them, and its menu offers any. */
public final class ComponentPair {
    private final PlotView view;
    private final Runnable chosen;
    private int count;
    private String name = "";
    private int across = 1;
    private int up = 2;

    /** @param chosen runs when the user has made another choice */
    public ComponentPair(PlotCell scores, Runnable chosen) {
        view = scores.view();
        this.chosen = chosen;
        view.addMenuListener(menu -> {
            if (count > 1) {
                offer(Menus.submenu(menu, "Across"), across(), this::setAcross);
                offer(Menus.submenu(menu, "Up"), up(), this::setUp);
            }
        });
    }

    /** A choice beyond the count is kept for when there are enough components again. */
    public void setCount(int components) {
        setCount(components, "Component", "components");
    }

    /** With the words for one and for several, where the model does not call them components. */
    public void setCount(int components, String one, String several) {
        count = components;
        name = one;
        view.setArrows(count > 2 ? several : "", this::step);
    }

    public int across() {
        return across <= count ? across : 1;
    }

    public int up() {
        return up <= count ? up : Math.min(2, count);
    }

    public void setAcross(int component) {
        choose(component, up());
    }

    public void setUp(int component) {
        choose(across(), component);
    }

    /** Through the neighbouring pairs, and round again. */
    private void step(int by) {
        int first = Math.floorMod(Math.min(across(), up()) - 1 + by, count - 1) + 1;
        choose(first, first + 1);
    }

    private void choose(int x, int y) {
        across = x;
        up = y;
        chosen.run();
    }

    private void offer(Menu menu, int current, IntConsumer choose) {
        IntStream.rangeClosed(1, count)
                .forEach(component -> Menus.choice(
                        menu, name + " " + component, component == current, () -> choose.accept(component)));
    }
}
