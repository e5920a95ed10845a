package org.specwright.ui.internal;

import jakarta.annotation.PostConstruct;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Perspectives;
import org.specwright.ui.Theme;

/** The perspectives in the order of the work, as buttons in the toolbar. */
@NonNullByDefault({})
public final class StageSwitcher {
    /** Little, so that the whole toolbar fits on a screen of 1280 pixels. */
    private static final int PADDING = 10;

    /** A control in the window's trim, since one inside a toolbar is cut to the height of an icon. */
    static void addTo(IWorkbenchWindow window) {
        EModelService models = window.getService(EModelService.class);
        MToolControl control = models.createModelElement(MToolControl.class);
        control.setContributionURI("bundleclass://org.specwright.ui/" + StageSwitcher.class.getName());
        control.getPersistedState().put(IWorkbench.PERSIST_STATE, "false");
        models.getTrim((MTrimmedWindow) window.getService(MWindow.class), SideValue.TOP)
                .getChildren()
                .add(0, control);
    }

    @PostConstruct
    public void createControl(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(Perspectives.installed().size())
                .spacing(2, 0)
                .extendedMargins(2, 4, 1, 3)
                .applyTo(bar);
        for (IPerspectiveDescriptor perspective : Perspectives.installed()) {
            Button button = new Button(bar, SWT.TOGGLE);
            button.setText(Dialogs.literal(perspective.getLabel()));
            button.setToolTipText(perspective.getDescription());
            button.setImage(Perspectives.icon(perspective));
            button.setFont(Theme.heading(0));
            button.setData(perspective.getId());
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + PADDING, SWT.DEFAULT)
                    .applyTo(button);
            button.addListener(SWT.Selection, event -> {
                Dialogs.attempt(perspective.getLabel(), () -> Stages.goTo(perspective.getId()));
                showCurrent(bar);
            });
        }
        Editors.page().ifPresent(page -> follow(page.getWorkbenchWindow(), bar));
    }

    private static void follow(IWorkbenchWindow window, Composite bar) {
        PerspectiveAdapter follower = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                showCurrent(bar);
            }
        };
        window.addPerspectiveListener(follower);
        OpenProject.onChange(bar, () -> showCurrent(bar));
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
                button.setVisible(Perspectives.isAllowed(String.valueOf(button.getData())));
                ((GridData) button.getLayoutData()).exclude = !button.getVisible();
            }
            bar.requestLayout();
        }
    }
}
