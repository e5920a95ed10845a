package org.specwright.ui.internal;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;

/** The one window: its size, title and status line. */
final class MainWindow extends WorkbenchWindowAdvisor {
    private static final Point SIZE = new Point(1440, 900);
    private static final int STATUS_MILLISECONDS = 250;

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
        showActivity(shell, "");
        startup.greet();
    }

    private void showTitle() {
        getWindowConfigurer()
                .setTitle(OpenProject.find()
                                .map(open -> open.project().name() + " – ")
                                .orElse("") + "Specwright");
    }

    /** Looking now and then, rather than listening, keeps quick work from making the line flicker. */
    private void showActivity(Shell shell, String shown) {
        if (shell.isDisposed()) {
            return;
        }
        String activity = Background.activity();
        if (!activity.equals(shown)) {
            IStatusLineManager line =
                    getWindowConfigurer().getActionBarConfigurer().getStatusLineManager();
            line.setMessage(Dialogs.literal(activity));
        }
        shell.getDisplay().timerExec(STATUS_MILLISECONDS, () -> showActivity(shell, activity));
    }
}
