package org.specwright.ui.model.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.Purpose;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.PropertyList;

/** Asks what a new model is to tell, and from which data set. */
final class NewModelDialog extends Dialog {
    static final String TITLE = "New Model";

    private static final String GOOD_SAMPLES = "Good samples";

    record Answer(Item dataSet, Purpose purpose, String property, String name) {}

    private Purpose purpose;

    private Item dataSet;
    private List<String> properties = List.of();
    private int chosen;
    private String name = "";

    NewModelDialog(Item dataSet) {
        super(Dialogs.shell());
        this.dataSet = dataSet;
        DataSet data = OpenProject.get().data(dataSet).get();
        boolean classData = ProductLabels.conventional(data).isPresent()
                || ReferenceValues.candidates(data).isEmpty()
                        && !ProductLabels.candidates(data).isEmpty();
        purpose = classData ? Purpose.IDENTIFICATION : Purpose.QUANTIFICATION;
    }

    Optional<Answer> ask() {
        return open() == OK && !properties.isEmpty()
                ? Optional.of(new Answer(dataSet, purpose, properties.get(chosen), name.isBlank() ? usualName() : name))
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
        new Label(area, SWT.NONE).setText("Learn from:");
        Table table = PropertyList.create(area, SWT.SINGLE);
        Remark none = new Remark(area, Tone.ERROR);
        new LinkField(area, "", () -> {
                    cancelPressed();
                    Display.getCurrent().asyncExec(() -> Commands.newProfile(dataSet));
                })
                .set("Several properties at once: a profile");
        TextField<String> naming = TextField.plain(area, "Name", typed -> name = typed);
        Runnable relist = () -> {
            list(table, none);
            naming.setHint(usualName());
        };

        ChoiceField<Item> sets = new ChoiceField<>(top, "Data set", Item::name, other -> {
            dataSet = other;
            relist.run();
        });
        sets.set(dataSet.project().items(Kind.DATA_SET), dataSet);
        new ChoiceField<Purpose>(top, "Purpose", NewModelDialog::question, other -> {
                    purpose = other;
                    relist.run();
                })
                .set(List.of(Purpose.QUANTIFICATION, Purpose.IDENTIFICATION, Purpose.QUALIFICATION), purpose);
        table.addListener(SWT.Selection, event -> {
            chosen = Math.max(0, table.getSelectionIndex());
            naming.setHint(usualName());
        });
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        relist.run();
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

    /** A column of products is seldom called more than "class". */
    private String usualName() {
        if (properties.isEmpty()) {
            return "";
        }
        return purpose == Purpose.IDENTIFICATION ? dataSet.name() + " identification" : properties.get(chosen);
    }

    private static String question(Purpose purpose) {
        return switch (purpose) {
            case IDENTIFICATION -> "Identification: which product is it?";
            case QUALIFICATION -> "Qualification: is it like the good ones?";
            default -> "Quantification: how much is in it?";
        };
    }

    private String[] cells(DataSet data, String property) {
        if (purpose == Purpose.QUALIFICATION) {
            return new String[] {property, "the calibration rows", ""};
        }
        if (purpose == Purpose.IDENTIFICATION) {
            ProductLabels labels = ProductLabels.of(data.column(property));
            return new String[] {
                property,
                data.count() - Collections.frequency(labels.labels(), "") + " of " + data.count(),
                Words.count(labels.products(Vectors.indices(data.count())).size(), "product")
            };
        }
        return PropertyList.cells(data.column(property));
    }

    private void list(Table table, Remark none) {
        DataSet data = OpenProject.get().data(dataSet).get();
        properties = switch (purpose) {
            case IDENTIFICATION -> ProductLabels.possible(data);
            case QUALIFICATION -> List.of(GOOD_SAMPLES);
            default -> ReferenceValues.candidates(data);
        };
        chosen = purpose == Purpose.IDENTIFICATION
                ? ProductLabels.conventional(data).map(properties::indexOf).orElse(0)
                : 0;
        table.removeAll();
        properties.forEach(property -> new TableItem(table, SWT.NONE).setText(cells(data, property)));
        table.setSelection(chosen);
        String lacking = purpose == Purpose.IDENTIFICATION ? "names 2 products or more" : "holds reference values";
        none.set(
                properties.isEmpty()
                        ? "No column of this data set " + lacking
                                + ". Add them in its table, or import them with the spectra."
                        : "");
        Optional.ofNullable(getButton(OK)).ifPresent(create -> create.setEnabled(!properties.isEmpty()));
    }
}
