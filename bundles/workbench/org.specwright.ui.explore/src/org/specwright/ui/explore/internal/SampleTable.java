package org.specwright.ui.explore.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.explore.Edits;
import org.specwright.explore.Exploration;
import org.specwright.model.result.Flag;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Menus;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.CellEdit;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.parts.WorkingCopy;

/** A line for each sample: its name, set and columns, which can be edited, and where it lies among the components. */
final class SampleTable {
    private final SheetView view;
    private final WorkingCopy<DataSet> data;
    private final DataActions actions;
    private Optional<Findings> last = Optional.empty();

    SampleTable(Composite parent, WorkingCopy<DataSet> data, SampleLinks links, DataActions actions) {
        this.data = data;
        this.actions = actions;
        view = new SheetView(parent);
        links.link(view);
        view.setEditing(this::apply);
        view.addMenuListener(this::addColumnItems);
        Forms.button(view.tools(), "Append…", () -> Dialogs.attempt(AppendDialog.TITLE, actions::append));
        Forms.button(view.tools(), "Add Column…", actions::addColumn);
        Forms.button(view.tools(), "Split…", actions::split);
        Forms.button(view.tools(), "Average Replicates…", actions::average);
    }

    void show(Findings now) {
        DataSet shown = now.data();
        if (last.filter(before -> before.data() == shown && before.exploration().equals(now.exploration()))
                .isPresent()) {
            return;
        }
        last = Optional.of(now);
        Column sets = Edits.setColumn(shown);
        List<SheetColumn> columns = new ArrayList<>();
        columns.add(
                SheetColumn.text(freeTitle("sample"), shown.spectra().names()).asEditable());
        columns.add(SheetColumn.of(sets).asEditable());
        columns.add(SheetColumn.text(
                freeTitle("flags"),
                now.exploration().map(SampleTable::flags).orElse(Collections.nCopies(shown.count(), ""))));
        shown.columns().stream()
                .filter(column -> !column.name().equals(sets.name()))
                .forEach(column -> columns.add(
                        actions.isComputed(column.name())
                                ? SheetColumn.figures(column.name(), column.numbers())
                                : SheetColumn.of(column).asEditable()));
        double[] unknown =
                DoubleStream.generate(() -> Double.NaN).limit(shown.count()).toArray();
        columns.add(SheetColumn.figures(
                freeTitle("T²"), now.exploration().map(Exploration::t2).orElse(unknown)));
        columns.add(SheetColumn.figures(
                freeTitle("Q"), now.exploration().map(Exploration::q).orElse(unknown)));

        view.show(Sheet.of(columns));
    }

    void setFocus() {
        view.setFocus();
    }

    void commit() {
        view.commit();
    }

    /** Edits find their column by its title, so no two may share one. */
    private String freeTitle(String title) {
        return data.get().find(title).isPresent() ? freeTitle(title + "′") : title;
    }

    private void apply(String label, List<CellEdit> edits, Notes notes) {
        Map<String, Map<Integer, String>> byColumn = new LinkedHashMap<>();
        edits.forEach(edit -> byColumn.computeIfAbsent(edit.column(), title -> new LinkedHashMap<>())
                .put(edit.row(), edit.text()));
        DataSet edited = data.get();
        for (Map.Entry<String, Map<Integer, String>> column : byColumn.entrySet()) {
            edited = column.getKey().equals(freeTitle("sample"))
                    ? Edits.rename(edited, column.getValue())
                    : Edits.write(edited, column.getKey(), column.getValue(), notes);
        }
        data.edit(label, edited);
    }

    private void addColumnItems(Menu menu) {
        Menus.item(menu, "Add Column…", actions::addColumn);
        view.currentColumn()
                .flatMap(column -> data.get().find(column.title()))
                .map(Column::name)
                .ifPresent(name -> {
                    Menus.item(menu, "Rename Column \"" + name + "\"…", () -> actions.renameColumn(name));
                    Menus.item(menu, "Remove Column \"" + name + "\"", () -> actions.removeColumn(name));
                });
        List<Column> changed = actions.changedImports();
        if (!changed.isEmpty() || actions.namesChanged()) {
            Menu restore = Menus.submenu(menu, "Restore Imported Values");
            if (actions.namesChanged()) {
                Menus.item(restore, "Sample Names", actions::restoreNames);
            }
            changed.forEach(column -> Menus.item(restore, column.name(), () -> actions.restore(column)));
        }
    }

    private static List<String> flags(Exploration found) {
        String[] flags = new String[found.data().count()];
        Arrays.fill(flags, "");
        Arrays.stream(found.t2Outliers()).forEach(row -> flags[row] = Flag.T2.label());
        Arrays.stream(found.qOutliers())
                .forEach(row -> flags[row] += flags[row].isEmpty() ? Flag.Q.label() : ", " + Flag.Q.label());
        found.treated().failures().keySet().forEach(row -> flags[row] = Flag.UNUSABLE.label());
        return List.of(flags);
    }
}
