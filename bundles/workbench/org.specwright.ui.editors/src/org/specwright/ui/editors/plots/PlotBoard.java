package org.specwright.ui.editors.plots;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.osgi.service.prefs.Preferences;
import org.specwright.ui.Preference;
import org.specwright.ui.editors.forms.Tone;

/** Named plots under a row of switches. It shows as many as have room, until the user has chosen; that choice is remembered. */
public final class PlotBoard extends Composite {
    /** The preferences' node for the choices of all boards. */
    public static final String CHOICES = "plot-boards";

    /** What a plot needs to be read with ease, with its title and axes. */
    private static final Point ROOM = new Point(290, 270);

    private static final double SHAPE = 1.3;

    private record Place(String name, int rank, PlotCell cell, ToolItem tool) {}

    private final String id;
    private final SampleLinks links;
    private final ToolBar switches;
    private final ToolItem fit;
    private final PlotGrid grid;
    private final List<Place> places = new ArrayList<>();

    /** @param id editors with the same one share the choice */
    public PlotBoard(Composite parent, String id, SampleLinks links) {
        super(parent, SWT.NONE);
        this.id = id;
        this.links = links;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        switches = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        Tone.PLAIN.apply(switches);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .indent(6, 0)
                .applyTo(switches);
        new ToolItem(switches, SWT.SEPARATOR).setData(id);
        fit = new ToolItem(switches, SWT.PUSH);
        fit.setText("Fit");
        fit.setToolTipText("Show as many plots as have room");
        fit.addListener(SWT.Selection, event -> remember(List.of()));
        grid = new PlotGrid(this, 1, links);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(grid);
        grid.addListener(SWT.Resize, event -> arrange());
        addListener(SWT.Show, event -> arrange());
    }

    /** @param rank from 1: the lower ones are the first to get room */
    public PlotCell add(String name, int rank) {
        return add(name, rank, links);
    }

    /** A cell for samples of other data than the board's. */
    public PlotCell add(String name, int rank, SampleLinks samples) {
        ToolItem tool = new ToolItem(switches, SWT.CHECK, places.size());
        // A flat tool bar on GTK leaves no room between its words.
        tool.setText(" " + name + " ");
        tool.setToolTipText("Show or hide this plot");
        tool.addListener(
                SWT.Selection,
                event -> remember(places.stream()
                        .filter(place -> place.tool().getSelection())
                        .map(Place::name)
                        .toList()));
        places.add(new Place(name, rank, grid.add(samples), tool));
        return places.get(places.size() - 1).cell();
    }

    /** A sentence in the first of some cells that is in sight. The others are emptied. */
    public void showMessage(String text, Collection<PlotCell> cells) {
        Optional<PlotCell> first = places.stream()
                .filter(place -> place.tool().getSelection())
                .map(Place::cell)
                .filter(cells::contains)
                .findFirst();
        cells.forEach(cell -> cell.showMessage(first.equals(Optional.of(cell)) ? text : ""));
    }

    private void remember(List<String> names) {
        Preferences node = Preference.node(CHOICES);
        node.put(id, String.join("|", names));
        Preference.flush(node);
        arrange();
    }

    private void arrange() {
        Point size = grid.getSize();
        List<String> chosen = List.of(Preference.node(CHOICES).get(id, "").split("\\|"));
        boolean fits = places.stream().map(Place::name).noneMatch(chosen::contains);
        int room = Math.max(2, Math.min(3, size.x / ROOM.x)) * Math.max(1, size.y / ROOM.y);
        Predicate<Place> shown = place -> fits ? place.rank() <= room : chosen.contains(place.name());
        long count = places.stream().filter(shown).count();
        grid.setColumns(IntStream.rangeClosed(1, (int) Math.max(1, count))
                .boxed()
                .max(Comparator.comparingDouble(
                        columns -> Math.min(size.x / SHAPE / columns, size.y / Math.ceil((double) count / columns))))
                .filter(columns -> !fits)
                .orElse(Math.max(2, Math.min(3, size.x / ROOM.x))));
        for (Place place : places) {
            place.tool().setSelection(shown.test(place));
            grid.setPresent(place.cell(), shown.test(place));
        }
        fit.setEnabled(!fits);
    }
}
