package org.specwright.ui.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.project.Names;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.Projects;
import org.specwright.ui.Theme;

/** Asks for a new project's name and place. */
@NonNullByDefault({})
final class NewProjectDialog extends Dialog {
    private Text name;
    private Text place;
    private Label outcome;

    private NewProjectDialog() {
        super(Dialogs.shell());
    }

    static void ask() {
        new NewProjectDialog().open();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New Project");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        GridDataFactory wide = GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(380, SWT.DEFAULT);
        WidgetFactory.label(SWT.NONE).text("Name:").create(area);
        name = WidgetFactory.text(SWT.BORDER)
                .text("New project")
                .layoutData(wide.copy().span(2, 1).create())
                .create(area);
        WidgetFactory.label(SWT.NONE).text("Inside folder:").create(area);
        place = WidgetFactory.text(SWT.BORDER)
                .text(Projects.home().toString())
                .layoutData(wide.create())
                .create(area);
        WidgetFactory.button(SWT.PUSH)
                .text("Browse…")
                .onSelect(event -> FileChoosers.folder("Folder for the project")
                        .map(Path::toString)
                        .ifPresent(place::setText))
                .create(area);
        outcome = WidgetFactory.label(SWT.WRAP)
                .layoutData(wide.copy().span(3, 1).hint(380, 40).create())
                .create(area);
        name.addListener(SWT.Modify, event -> check());
        place.addListener(SWT.Modify, event -> check());
        name.selectAll();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Create", true);
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        check();
    }

    @Override
    protected void okPressed() {
        if (Projects.create(folder(), name.getText())) {
            super.okPressed();
        }
    }

    private void check() {
        boolean valid = false;
        try {
            outcome.setText(Dialogs.literal("The project will be the folder " + folder()));
            valid = true;
        } catch (InputException | InvalidPathException refused) {
            outcome.setText(Dialogs.literal(refused.getMessage()));
        }
        outcome.setForeground(valid ? Theme.muted() : Theme.error());
        getButton(IDialogConstants.OK_ID).setEnabled(valid);
    }

    private Path folder() {
        Path parent = Path.of(place.getText().strip());
        if (!parent.isAbsolute()) {
            throw new InputException("Give the folder's full path, or choose it with Browse.");
        }
        String stem = Names.stem(Names.tidy(name.getText()));
        return parent.resolve(Names.free(stem, "-", candidate -> Files.exists(parent.resolve(candidate))));
    }
}
