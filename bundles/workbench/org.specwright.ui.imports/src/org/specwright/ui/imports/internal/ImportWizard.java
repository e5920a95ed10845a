package org.specwright.ui.imports.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.data.DataSet;
import org.specwright.io.Input;
import org.specwright.project.Kind;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.parts.Background;

/** Reads files anew whenever an option changes, and adds exactly what it shows to the project. */
@NonNullByDefault({})
final class ImportWizard extends Dialog {

    static final String TITLE = "Import Spectra";

    private static final int FORM_WIDTH = 340;

    private final OpenProject project;
    private final List<Path> dropped;
    private SourceBar source;
    private TextField<String> nameField;
    private OptionsForm form;
    private PreviewPane pane;
    private Background background;

    private List<Input> inputs = List.of();
    private String name = "";
    private boolean nameWasTyped;

    /** Empty while the files are being read. */
    private Optional<Preview> preview = Optional.empty();

    ImportWizard(OpenProject project, List<Path> dropped) {
        super(Dialogs.shell());
        this.project = project;
        this.dropped = dropped;
    }

    @Override
    public void create() {
        super.create();
        getShell().setText(TITLE);
        source.setFocus();
        source.choose(dropped);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1140, 770);
    }

    @Override
    protected Point getInitialLocation(Point size) {
        Rectangle window = getParentShell() == null
                ? getShell().getMonitor().getClientArea()
                : getParentShell().getBounds();
        return new Point(window.x + (window.width - size.x) / 2, window.y + (window.height - size.y) / 2);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        background = new Background(area);
        source = new SourceBar(area, this::chosen);
        rule(area);
        Composite body = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
        Composite column = Forms.scrollingColumn(body);
        GridDataFactory.fillDefaults().hint(FORM_WIDTH, 1).applyTo(column.getParent());
        nameField = TextField.plain(column, "Data set name", typed -> {
            name = typed;
            nameWasTyped = !typed.isBlank();
        });
        form = new OptionsForm(column, this::read);
        pane = new PreviewPane(body, form::settle);
        rule(area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        createButton(parent, IDialogConstants.OK_ID, "&Import", true).setEnabled(false);
    }

    @Override
    protected void okPressed() {
        Composite area = (Composite) getDialogArea();
        // An option that was typed a moment ago starts a new reading, which the user should see first.
        Forms.commit(area);
        Optional<String> refusal = Forms.refusal(area);
        if (refusal.isPresent()) {
            Dialogs.inform(TITLE, refusal.get());
        } else {
            preview.ifPresent(shown -> shown.data().ifPresent(data -> Dialogs.attempt(TITLE, () -> add(data, shown))));
        }
    }

    private void add(DataSet data, Preview shown) {
        String free = project.project()
                .freeName(Kind.DATA_SET, name.isBlank() ? shown.request().suggestedName() : name);
        String origin = Stream.concat(Stream.of(shown.request().origin()), shown.messages().stream())
                .collect(Collectors.joining("\n"));
        project.addDataWithProgress(free, data, origin).ifPresent(item -> {
            super.okPressed();
            Editors.open(item);
        });
    }

    private void chosen(List<Input> files) {
        inputs = files;
        form.reset();
        if (!nameWasTyped) {
            name = project.project().freeName(Kind.DATA_SET, new Request(inputs, form.options()).suggestedName());
            nameField.set(name);
        }
        read();
    }

    private void read() {
        if (inputs.isEmpty()) {
            form.showChoices();
            return;
        }
        Request request = new Request(inputs, form.options());
        preview = Optional.empty();
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        pane.showBusy();
        background.run(
                progress -> Preview.of(request, progress),
                this::show,
                failure -> show(Preview.failed(request, Dialogs.message(failure))));
    }

    private void show(Preview read) {
        preview = Optional.of(read);
        form.show(read);
        pane.show(read);
        getButton(IDialogConstants.OK_ID).setEnabled(read.data().isPresent());
    }

    private static void rule(Composite parent) {
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    }
}
