package org.specwright.ui.editors.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.explore.Restyling;
import org.specwright.plot.Colouring;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.MarkStyles;
import org.specwright.ui.Menus;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.parts.SampleSelection;

/** Joins the plots and tables of one editor: a selection in one shows in all, and they colour and mark samples alike. */
public final class SampleLinks {
    private final Set<SampleSelection> heard = new HashSet<>();
    private final List<Consumer<int[]>> followers = new ArrayList<>();
    private final List<Runnable> styleListeners = new ArrayList<>();
    private Optional<SampleSelection> shared = Optional.empty();
    private int rowCount = Integer.MAX_VALUE;
    private int[] selected = new int[0];
    private List<Column> columns = List.of();
    private Optional<BiConsumer<int[], Role>> marking = Optional.empty();
    private Optional<String> colourColumn = Optional.empty();
    private boolean colourChosen;
    private Restyling style = new Restyling(Optional.empty(), new BitSet());

    /** Shares the selection with the other editors of a data set for as long as {@code owner} lives. */
    public SampleLinks(Widget owner, SampleSelection selection) {
        share(owner, Optional.of(selection));
    }

    private SampleLinks() {}

    /** For samples that no other editor shows. */
    public static SampleLinks local() {
        return new SampleLinks();
    }

    /** Turns to the samples of another data set, or to some that no other editor shows. */
    public void share(Widget owner, Optional<SampleSelection> selection) {
        shared = selection;
        selection
                .filter(heard::add)
                .ifPresent(added -> added.onChange(owner, () -> {
                    if (shared.equals(selection)) {
                        follow(added.rows());
                    }
                }));
        follow(selection.map(SampleSelection::rows).orElseGet(BitSet::new));
    }

    /** Gives the columns to colour by. */
    public void setData(DataSet data) {
        Optional<Column> before = colours();
        columns = data.columns();
        rowCount = data.count();
        if (!colours().equals(before)) {
            restyle(style.hidden());
        }
    }

    /** Puts the roles into every context menu. */
    public void setMarking(BiConsumer<int[], Role> mark) {
        marking = Optional.of(mark);
    }

    public void stopMarking() {
        marking = Optional.empty();
    }

    /** Leaves rows out of the plots. */
    public void setHidden(int[] rows) {
        if (!bits(rows).equals(style.hidden())) {
            restyle(bits(rows));
        }
    }

    /** With no column, each plot has its own colours. */
    public void colourBy(Optional<String> column) {
        colourChosen = true;
        colourColumn = column;
        restyle(style.hidden());
    }

    /** As {@link #colourBy}, but only until the user has chosen. */
    public void suggestColours(Optional<String> column) {
        if (!colourChosen && !column.equals(colourColumn)) {
            colourColumn = column;
            restyle(style.hidden());
        }
    }

    public Optional<String> colourColumn() {
        return colours().map(Column::name);
    }

    /** The columns that say more than the plots' own colours. */
    public List<String> colourChoices() {
        return columns.stream()
                .map(Column::name)
                .filter(name -> !name.strip().equalsIgnoreCase(DataSet.SET_COLUMN))
                .toList();
    }

    public int[] selectedRows() {
        return selected.clone();
    }

    public void select(int[] rows) {
        // A plot may also hold samples of other data, under rows beyond these.
        BitSet own = bits(Arrays.stream(rows).filter(row -> row < rowCount).toArray());
        shared.ifPresentOrElse(selection -> selection.set(own), () -> follow(own));
    }

    /** Hears the selected rows now and after each change, until {@code owner} is disposed. */
    public void onSelection(Widget owner, Consumer<int[]> listener) {
        keep(followers, owner, listener);
        listener.accept(selectedRows());
    }

    /** Runs when the colours or the hidden rows change, until {@code owner} is disposed. */
    public void onRestyle(Widget owner, Runnable listener) {
        keep(styleListeners, owner, listener);
    }

    public void link(SheetView table) {
        onSelection(table, table::setSelectedRows);
        table.addSelectionListener(this::select);
        table.addMenuListener(this::addRoles);
    }

    void link(PlotView view) {
        onSelection(view, view::setSelectedRows);
        view.addSelectionListener(this::select);
        view.addMenuListener(menu -> {
            if (view.plot().filter(plot -> !MarkStyles.marksIn(plot).isEmpty()).isPresent()) {
                addRoles(menu);
                addColours(menu);
            }
        });
    }

    Plot styled(Plot plot) {
        return style.apply(plot);
    }

    private void addRoles(Menu menu) {
        marking.ifPresent(mark -> {
            int[] rows = selectedRows();
            String what = rows.length > 1 ? "Mark " + rows.length + " as " : "Mark as ";
            for (Role role : List.of(Role.OUTLIER, Role.CALIBRATION, Role.VALIDATION, Role.TEST)) {
                Menus.item(menu, what + Words.capitalised(role.text()), () -> mark.accept(rows, role))
                        .setEnabled(rows.length > 0);
            }
            Menus.separator(menu);
        });
    }

    private void addColours(Menu menu) {
        if (!colourChoices().isEmpty()) {
            Menu choices = Menus.submenu(menu, "Colour By");
            Menus.choice(
                    choices,
                    marking.isPresent() ? "Set" : "Default",
                    colourColumn().isEmpty(),
                    () -> colourBy(Optional.empty()));
            for (String name : colourChoices()) {
                Menus.choice(
                        choices, name, colourColumn().equals(Optional.of(name)), () -> colourBy(Optional.of(name)));
            }
        }
    }

    private Optional<Column> colours() {
        return colourColumn.flatMap(name ->
                columns.stream().filter(column -> column.name().equals(name)).findFirst());
    }

    private void restyle(BitSet hidden) {
        style = new Restyling(colours().map(Colouring::byColumn), hidden);
        List.copyOf(styleListeners).forEach(Runnable::run);
    }

    private void follow(BitSet rows) {
        selected = rows.stream().toArray();
        List.copyOf(followers).forEach(follower -> follower.accept(selectedRows()));
    }

    private static <T> void keep(List<T> listeners, Widget owner, T listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    private static BitSet bits(int[] rows) {
        BitSet bits = new BitSet();
        Arrays.stream(rows).forEach(bits::set);
        return bits;
    }
}
