package org.specwright.ui.records;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Theme;

/** A few fields and one action. A refusal stands under the fields, so that nothing has to be typed again. */
@NonNullByDefault({})
final class FormDialog extends Dialog {
    private static final int WIDTH = 420;

    private final String title;
    private final String text;
    private final String verb;
    private final Function<FormDialog, Runnable> fields;
    private String dismissal = "Cancel";
    private Composite area;
    private Label refusal;
    private Runnable action;

    /** @param fields adds them, and gives the action */
    FormDialog(String title, String text, String verb, Function<FormDialog, Runnable> fields) {
        super(Dialogs.shell());
        this.title = title;
        this.text = text;
        this.verb = verb;
        this.fields = fields;
    }

    FormDialog dismissedBy(String label) {
        dismissal = label;
        return this;
    }

    /** Returns whether the action was done. */
    boolean ask() {
        return open() == OK;
    }

    Text text(String label, String initial) {
        Text field = field(label, SWT.NONE);
        field.setText(initial);
        field.selectAll();
        return field;
    }

    Supplier<char[]> password(String label) {
        return field(label, SWT.PASSWORD)::getTextChars;
    }

    /** Two fields, which have to agree. */
    Supplier<char[]> newPassword(String label) {
        Supplier<char[]> first = password(label);
        Supplier<char[]> second = password("The same again");
        return () -> {
            if (!Arrays.equals(first.get(), second.get())) {
                throw new InputException("The two passwords differ.");
            }
            return first.get();
        };
    }

    Button flag(String label, boolean initial) {
        new Label(area, SWT.NONE);
        Button box = WidgetFactory.button(SWT.CHECK).text(label).create(area);
        box.setSelection(initial);
        return box;
    }

    Combo choice(String label, List<String> choices) {
        WidgetFactory.label(SWT.NONE).text(label).create(area);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.setItems(choices.toArray(String[]::new));
        combo.select(0);
        return combo;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        GridDataFactory across =
                GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(WIDTH, SWT.DEFAULT);
        WidgetFactory.label(SWT.WRAP)
                .text(Dialogs.literal(text))
                .layoutData(across.create())
                .create(area);
        action = fields.apply(this);
        refusal = WidgetFactory.label(SWT.WRAP).layoutData(across.create()).create(area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, verb, true);
        createButton(parent, IDialogConstants.CANCEL_ID, dismissal, false);
    }

    @Override
    protected void okPressed() {
        try {
            action.run();
            super.okPressed();
        } catch (InputException refused) {
            refusal.setText(Dialogs.literal(Dialogs.message(refused)));
            refusal.setForeground(Theme.error());
            getShell().pack();
        }
    }

    private Text field(String label, int style) {
        WidgetFactory.label(SWT.NONE).text(label).create(area);
        return WidgetFactory.text(SWT.BORDER | style)
                .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
                .create(area);
    }
}
