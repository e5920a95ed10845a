package org.specwright.ui.model.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Numbers;
import org.specwright.modelling.References;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.editors.forms.Tone;

/** Asks which property of which data set a new model predicts. */
final class NewModelDialog extends Dialog {
    static final String TITLE = "New Model";
    private static final int ROWS_SHOWN = 7;

    record Answer(Item dataSet, String property, String name) {}

    private Item dataSet;
    private List<String> properties = List.of();
    private int chosen;
    private String name = "";

    NewModelDialog(Item dataSet) {
        super(Dialogs.shell());
        this.dataSet = dataSet;
    }

    Optional<Answer> ask() {
        return open() == OK && !properties.isEmpty()
                ? Optional.of(
                        new Answer(dataSet, properties.get(chosen), name.isBlank() ? properties.get(chosen) : name))
                : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite top = Forms.column(area);
        new Label(area, SWT.NONE).setText("Property to predict:");
        Table table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String title : List.of("Property", "Values", "Range")) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(title);
            column.setWidth(Forms.widthOf(table, 20));
        }
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, (ROWS_SHOWN + 1) * table.getItemHeight())
                .applyTo(table);
        Remark none = new Remark(area, Tone.ERROR);
        TextField.plain(area, "Name", typed -> name = typed).setHint("the same as the property");

        ChoiceField<Item> sets = new ChoiceField<>(top, "Data set", Item::name, other -> {
            dataSet = other;
            list(table, none);
        });
        sets.set(dataSet.project().items(Kind.DATA_SET), dataSet);
        table.addListener(SWT.Selection, event -> chosen = Math.max(0, table.getSelectionIndex()));
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        list(table, none);
        table.setFocus();
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Create", true).setEnabled(!properties.isEmpty());
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void okPressed() {
        Forms.commit(getShell());
        super.okPressed();
    }

    private void list(Table table, Remark none) {
        DataSet data = OpenProject.get().data(dataSet).get();
        properties = References.candidates(data);
        chosen = 0;
        table.removeAll();
        for (String property : properties) {
            DoubleSummaryStatistics values = Arrays.stream(data.column(property).numbers())
                    .filter(Double::isFinite)
                    .summaryStatistics();
            new TableItem(table, SWT.NONE).setText(new String[] {
                property,
                values.getCount() + " of " + data.count(),
                Numbers.rounded(values.getMin(), 4) + " to " + Numbers.rounded(values.getMax(), 4)
            });
        }
        table.setSelection(0);
        none.set(
                properties.isEmpty()
                        ? "No column of this data set holds reference values. Add them in its table, or import them with the spectra."
                        : "");
        Optional.ofNullable(getButton(OK)).ifPresent(create -> create.setEnabled(!properties.isEmpty()));
    }
}
