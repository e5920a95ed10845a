package org.specwright.ui.editors.history;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.specwright.core.InputException;
import org.specwright.project.Project;
import org.specwright.records.TrailEntry;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;

/** Who changed what and when, newest first, with every changed value of the selected line beside it. */
public final class HistoryView extends ViewPart {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private static final int MOST = 1000;

    private List<TrailEntry> changes = List.of();
    private boolean everything;
    private Optional<SheetView> focus = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        SheetView table = new SheetView(sides);
        Text details = new Text(sides, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        sides.setWeights(3, 2);
        focus = Optional.of(table);
        Button all = new Button(table.tools(), SWT.CHECK);
        all.setText("Whole trail");
        all.setToolTipText("The last " + MOST
                + " entries, with measurements, tests and sign-ins. File > Records exports them all.");
        all.addListener(SWT.Selection, event -> {
            everything = all.getSelection();
            refresh(table, details);
        });
        table.addSelectionListener(rows -> details.setText(details(rows)));
        OpenProject.onChange(parent, () -> refresh(table, details));
        refresh(table, details);
    }

    @Override
    public void setFocus() {
        focus.ifPresent(SheetView::setFocus);
    }

    private List<TrailEntry> entries(Project project) {
        return everything ? project.trail().newestFirst().limit(MOST).toList() : project.history();
    }

    private void refresh(SheetView table, Text details) {
        table.setSelectedRows(new int[0]);
        try {
            changes = OpenProject.find()
                    .filter(open -> OpenProject.showsItems())
                    .map(open -> entries(open.project()))
                    .orElse(List.of());
            details.setText(details(new int[0]));
        } catch (InputException unreadable) {
            changes = List.of();
            details.setText(Dialogs.message(unreadable));
        }
        table.show(Sheet.of(List.of(
                SheetColumn.text("When", changes, change -> TIME.format(change.time())),
                SheetColumn.text("Who", changes, change -> change.act().user()),
                SheetColumn.text("What", changes, TrailEntry::action),
                SheetColumn.text("Item", changes, change -> change.act().subject()))));
    }

    private String details(int[] selected) {
        if (selected.length != 1) {
            return "Select a line to see the values that it changed. Edits are listed once they are saved.";
        }
        TrailEntry change = changes.get(selected[0]);
        String doubt = "The program stopped during this change. The project is whole, with or without it.\n";
        String reason = change.act().reason();
        return (change.interrupted() ? doubt : "")
                + (reason.isEmpty() ? "" : "Reason: " + reason + "\n")
                + change.act().details();
    }
}
