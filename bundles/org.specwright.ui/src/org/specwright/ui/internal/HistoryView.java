package org.specwright.ui.internal;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.specwright.core.InputException;
import org.specwright.project.Change;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;

/** Who changed what and when, newest first, with every changed value of the selected line beside it. */
@NonNullByDefault({})
public final class HistoryView extends ViewPart {
    static final String ID = "org.specwright.ui.views.history";
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private final TableColumnLayout columns = new TableColumnLayout();
    private TableViewer viewer;
    private Text details;

    static void open() {
        try {
            Editors.page().orElseThrow().showView(ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        SashForm sides = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(sides, SWT.NONE);
        left.setLayout(columns);
        viewer = new TableViewer(left, SWT.VIRTUAL | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        column("When", 160, 0, change -> TIME.format(change.time()));
        column("Who", 90, 0, Change::user);
        column("What", 190, 1, change -> change.action() + (change.finished() ? "" : " (interrupted)"));
        column("Item", 150, 1, Change::subject);
        details = new Text(sides, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        sides.setWeights(3, 2);
        viewer.addSelectionChangedListener(event -> showDetails());
        OpenProject.onChange(parent, this::refresh);
        refresh();
    }

    @Override
    public void setFocus() {
        viewer.getTable().setFocus();
    }

    private void refresh() {
        try {
            viewer.setInput(
                    OpenProject.find().map(open -> open.project().history()).orElse(List.of()));
            showDetails();
        } catch (InputException unreadable) {
            viewer.setInput(List.of());
            details.setText(unreadable.getMessage());
        }
    }

    private void showDetails() {
        if (viewer.getStructuredSelection().getFirstElement() instanceof Change change) {
            String doubt = "The program stopped during this change. The project is whole, with or without it.\n";
            details.setText((change.finished() ? "" : doubt) + change.details());
        } else {
            details.setText("Select a line to see the values that it changed. Edits are listed once they are saved.");
        }
    }

    private void column(String title, int width, int weight, Function<Change, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(change -> text.apply((Change) change)));
        columns.setColumnData(column.getColumn(), new ColumnWeightData(weight, width));
    }
}
