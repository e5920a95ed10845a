package org.specwright.ui.internal;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.specwright.ui.OpenProject;
import org.specwright.ui.StatusLine;
import org.specwright.ui.records.Keeper;

/** The one window: its size, title and status line. */
final class MainWindow extends WorkbenchWindowAdvisor {
    private static final Point SIZE = new Point(1440, 900);

    private final Startup startup;

    MainWindow(IWorkbenchWindowConfigurer configurer, Startup startup) {
        super(configurer);
        this.startup = startup;
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(SIZE.x, screen.width), Math.min(SIZE.y, screen.height)));
        configurer.setShowCoolBar(true);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowStatusLine(true);
        FileDrop.acceptInEditorArea(configurer);
        showTitle();
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        OpenProject.onChange(shell, this::showTitle);
        FileDrop.acceptOn(shell);
        StageSwitcher.addTo(getWindowConfigurer().getWindow());
        MenuActions.install(getWindowConfigurer().getWindow());
        EditorChanges.onChange(shell, Stages::followActiveEditor);
        StatusLine.keepUpToDate(
                shell, getWindowConfigurer().getActionBarConfigurer().getStatusLineManager());
        Keeper.start(getWindowConfigurer().getWindow());
        startup.greet();
    }

    private void showTitle() {
        getWindowConfigurer()
                .setTitle(OpenProject.find()
                                .map(open -> open.project().name()
                                        + open.account()
                                                .map(account -> " – " + account.fullName())
                                                .orElse("") + " – ")
                                .orElse("")
                        + "Specwright");
    }
}
