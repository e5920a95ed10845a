package org.specwright.ui.charts;

import java.util.List;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.specwright.explore.NirBand;
import org.specwright.plot.Layer;
import org.specwright.plot.Scale;
import org.specwright.ui.Editors;
import org.specwright.ui.Listeners;
import org.specwright.ui.Menus;

/** The absorption bands that lie over every plot with a spectral axis. */
public final class BandOverlay {
    private static final Listeners LISTENERS = new Listeners();
    private static List<NirBand> shown = List.of();

    private BandOverlay() {}

    public static List<NirBand> shown() {
        return shown;
    }

    public static void show(List<NirBand> bands) {
        if (!bands.equals(shown)) {
            shown = List.copyOf(bands);
            LISTENERS.fire();
        }
    }

    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(owner, listener);
    }

    static List<Layer.Region> on(Scale scale) {
        return NirBand.unitOf(scale).stream()
                .flatMap(unit -> shown.stream().map(band -> band.on(unit)))
                .toList();
    }

    static void offerIn(Menu menu) {
        Menus.choice(menu, "None", shown.isEmpty(), () -> show(List.of()));
        Menus.choice(menu, "All", shown.equals(NirBand.ALL), () -> show(NirBand.ALL));
        NirBand.ALL.stream().map(NirBand::bond).distinct().forEach(bond -> {
            List<NirBand> own = NirBand.ALL.stream()
                    .filter(band -> band.bond().equals(bond))
                    .toList();
            Menus.choice(menu, bond, shown.equals(own), () -> show(own));
        });
        Menus.separator(menu);
        Menus.item(menu, "Choose in the Table…", () -> Editors.showView("org.specwright.ui.views.bands"));
    }
}
