package org.specwright.ui.internal;

import java.time.Clock;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.specwright.core.InputException;
import org.specwright.records.Gate;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.RunningWork;
import org.specwright.ui.Stage;
import org.specwright.ui.records.Questions;

/** What happens when the workbench starts and stops. */
@NonNullByDefault({})
final class Lifecycle extends WorkbenchAdvisor {
    private final Startup startup;

    Lifecycle(Startup startup) {
        this.startup = startup;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        StoredLayout.dropEditorsWithoutInput(configurer.getWorkbench());
        new Gate(new Questions(), Clock.systemUTC()).install();
        startup.openProject();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new MainWindow(configurer, startup);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Stage.EXPLORE.perspectiveId();
    }

    @Override
    public boolean preShutdown() {
        return Projects.settleUnsaved();
    }

    @Override
    public void postShutdown() {
        RunningWork.endAll();
        OpenProject.find().ifPresent(open -> open.project().close());
    }

    @Override
    public void eventLoopException(Throwable failure) {
        if (failure instanceof InputException) {
            Dialogs.error("Specwright", failure);
        } else {
            super.eventLoopException(failure);
        }
    }
}
