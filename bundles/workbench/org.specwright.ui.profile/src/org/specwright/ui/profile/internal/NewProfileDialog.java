package org.specwright.ui.profile.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.data.DataSet;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.PropertyList;

/** Asks which properties a new profile is to have, and how their models are to be built. */
final class NewProfileDialog extends Dialog {
    static final String TITLE = "New Profile";

    record Answer(Item dataSet, List<String> properties, Building building, String name) {}

    private Item dataSet;
    private List<String> ticked = List.of();
    private Building building = Building.all().get(0);
    private String name = "";

    NewProfileDialog(Item dataSet) {
        super(Dialogs.shell());
        this.dataSet = dataSet;
    }

    Optional<Answer> ask() {
        return open() == OK && !ticked.isEmpty()
                ? Optional.of(new Answer(dataSet, ticked, building, name.isBlank() ? usualName() : name))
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
        new Label(area, SWT.NONE).setText("Tick the properties:");
        Table table = PropertyList.create(area, SWT.CHECK);
        Remark none = new Remark(area, Tone.ERROR);
        new ChoiceField<Building>(area, "Build by", Building::title, other -> building = other)
                .set(Building.all(), building);
        TextField<String> naming = TextField.plain(area, "Name", typed -> name = typed);
        Runnable relist = () -> {
            list(table);
            none.set(
                    table.getItemCount() == 0
                            ? "No column of this data set holds reference values. Join some, or import them with the spectra."
                            : "");
            naming.setHint(usualName());
        };
        new ChoiceField<Item>(top, "Data set", Item::name, other -> {
                    dataSet = other;
                    relist.run();
                })
                .set(dataSet.project().items(Kind.DATA_SET), dataSet);
        table.addListener(SWT.Selection, event -> take(table));
        relist.run();
        table.setFocus();
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Create", true).setEnabled(!ticked.isEmpty());
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void okPressed() {
        Forms.commit(getShell());
        super.okPressed();
    }

    private String usualName() {
        return dataSet.name() + " profile";
    }

    private void list(Table table) {
        DataSet data = OpenProject.get().data(dataSet).get();
        Optional<String> replicates =
                OpenProject.get().exploration(dataSet).get().replicatesIn(data);
        table.removeAll();
        for (String property : ReferenceValues.candidates(data)) {
            TableItem row = new TableItem(table, SWT.NONE);
            row.setText(PropertyList.cells(data.column(property)));
            row.setChecked(!replicates.equals(Optional.of(property))
                    && !OpenProject.get().stored(dataSet).get().isComputed(property));
        }
        take(table);
    }

    private void take(Table table) {
        ticked = Arrays.stream(table.getItems())
                .filter(TableItem::getChecked)
                .map(row -> row.getText(0))
                .toList();
        Optional.ofNullable(getButton(OK)).ifPresent(create -> create.setEnabled(!ticked.isEmpty()));
    }
}
