package org.specwright.ui.charts;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.specwright.plot.Colouring;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.MarkStyles;
import org.specwright.ui.Menus;

/** The whole legend as a menu, since a small plot has no room for many classes. Choosing one selects its samples. */
final class ClassMenu {
    private static final int SWATCH = 14;
    private static final int MOST = 200;

    private record Entry(int index, BitSet rows) {}

    private ClassMenu() {}

    static boolean suits(Plot plot) {
        return classes(plot).size() > 1;
    }

    static void fill(Menu menu, PlotState state) {
        classes(state.plot()).entrySet().stream()
                .sorted(Comparator.comparingInt(each -> each.getValue().index()))
                .limit(MOST)
                .forEach(each -> {
                    Entry entry = each.getValue();
                    MenuItem item = Menus.item(
                            menu,
                            each.getKey() + " (" + entry.rows().cardinality() + ")",
                            () -> state.select(entry.rows()));
                    ImageData pixels = new ImageData(
                            SWATCH,
                            SWATCH,
                            1,
                            new PaletteData(
                                    GcSurface.colour(state.scene().palette().series(entry.index()))
                                            .getRGB()));
                    Image swatch = new Image(menu.getDisplay(), pixels);
                    item.setImage(swatch);
                    item.addListener(SWT.Dispose, event -> swatch.dispose());
                });
    }

    private static Map<String, Entry> classes(Plot plot) {
        Map<String, Entry> classes = new HashMap<>();
        for (Marks marks : MarkStyles.marksIn(plot)) {
            if (marks.colouring() instanceof Colouring.Classes sorted) {
                for (int i = 0; i < marks.rows().length; i++) {
                    int index = sorted.classes()[i];
                    classes.computeIfAbsent(sorted.labels().get(index), label -> new Entry(index, new BitSet()))
                            .rows()
                            .set(marks.rows()[i]);
                }
            }
        }
        return classes;
    }
}
