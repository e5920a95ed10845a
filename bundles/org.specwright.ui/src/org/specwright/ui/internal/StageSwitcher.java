package org.specwright.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.specwright.core.text.Words;
import org.specwright.ui.Editors;
import org.specwright.ui.Icons;
import org.specwright.ui.Stage;
import org.specwright.ui.Theme;

/** The perspectives in the order of the work, as buttons in the toolbar. */
@NonNullByDefault({})
public final class StageSwitcher extends WorkbenchWindowControlContribution {
    private static final int BUTTON_WIDTH = 116;

    @Override
    protected Control createControl(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(Stage.values().length)
                .equalWidth(true)
                .spacing(2, 0)
                .applyTo(bar);
        for (Stage stage : Stage.values()) {
            Button button = new Button(bar, SWT.TOGGLE);
            button.setText(stage.perspective().getLabel());
            button.setToolTipText(stage.perspective().getDescription());
            button.setImage(Icons.image(Words.of(stage)));
            button.setFont(Theme.heading(0));
            button.setData(stage.perspectiveId());
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .minSize(BUTTON_WIDTH, SWT.DEFAULT)
                    .applyTo(button);
            button.addListener(SWT.Selection, event -> {
                Stages.goTo(stage);
                showCurrent(bar);
            });
        }
        // The window is not complete while its toolbar is being built.
        bar.getDisplay()
                .asyncExec(() -> Editors.page()
                        .filter(page -> !bar.isDisposed())
                        .ifPresent(page -> follow(page.getWorkbenchWindow(), bar)));
        return bar;
    }

    private static void follow(IWorkbenchWindow window, Composite bar) {
        PerspectiveAdapter follower = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                showCurrent(bar);
            }
        };
        window.addPerspectiveListener(follower);
        bar.addListener(SWT.Dispose, event -> window.removePerspectiveListener(follower));
        showCurrent(bar);
    }

    private static void showCurrent(Composite bar) {
        String current = Editors.page()
                .map(IWorkbenchPage::getPerspective)
                .map(IPerspectiveDescriptor::getId)
                .orElse("");
        if (!bar.isDisposed()) {
            for (Control button : bar.getChildren()) {
                ((Button) button).setSelection(current.equals(button.getData()));
            }
        }
    }
}
