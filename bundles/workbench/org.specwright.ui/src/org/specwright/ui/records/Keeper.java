package org.specwright.ui.records;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.specwright.core.InputException;
import org.specwright.project.Project;
import org.specwright.records.Access;
import org.specwright.records.Account;
import org.specwright.records.DailyBackup;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Perspectives;
import org.specwright.ui.Projects;

/** Looks after the open project while the window shows it: its daily backup, the idle lock, and what its user may see. */
public final class Keeper {
    private static final int LOOK_MILLISECONDS = 5000;
    private static final Set<String> MENUS = Set.of("edit", "data", "model");
    private static final String TOOLS = "org.specwright.ui.toolbar";

    private static Optional<Keeper> running = Optional.empty();

    private final IWorkbenchWindow window;
    private final Display display;
    private Optional<Project> kept = Optional.empty();
    private Optional<DailyBackup> backup = Optional.empty();
    private Optional<Duration> idleLimit = Optional.empty();
    private long lastInput = System.nanoTime();
    private boolean locked;

    private Keeper(IWorkbenchWindow window) {
        this.window = window;
        display = window.getShell().getDisplay();
    }

    public static void start(IWorkbenchWindow window) {
        Keeper keeper = new Keeper(window);
        running = Optional.of(keeper);
        for (int input : new int[] {SWT.KeyDown, SWT.MouseDown, SWT.MouseWheel}) {
            keeper.display.addFilter(input, event -> keeper.lastInput = System.nanoTime());
        }
        OpenProject.onChange(window.getShell(), keeper::follow);
        keeper.follow();
        keeper.lookRegularly();
    }

    /** Locks a controlled project, if the user has done nothing for its limit by then. */
    public static void lockIfIdle(long nanoTime) {
        running.filter(keeper -> keeper.idleLimit
                        .filter(limit -> nanoTime - keeper.lastInput >= limit.toNanos())
                        .isPresent())
                .ifPresent(any -> lock());
    }

    static void lock() {
        running.filter(keeper -> !keeper.locked).ifPresent(Keeper::askUntilSignedIn);
    }

    static void backUpIfDue() {
        running.flatMap(keeper -> keeper.backup).ifPresent(DailyBackup::lookNow);
    }

    private void follow() {
        Optional<Project> open = OpenProject.find().map(OpenProject::project);
        if (!open.equals(kept)) {
            backup.ifPresent(DailyBackup::close);
            kept = open;
            lastInput = System.nanoTime();
            backup = open.map(project -> new DailyBackup(
                    project.trail(), trouble -> display.asyncExec(() -> Dialogs.inform("Daily Backup", trouble))));
        }
        idleLimit = OpenProject.find().flatMap(OpenProject::idleLimit);
        show(OpenProject.showsItems());
    }

    private void show(boolean items) {
        Objects.requireNonNull(window.getService(EModelService.class))
                .findElements(window.getService(MWindow.class), TOOLS, MToolBar.class)
                .forEach(tools -> tools.setToBeRendered(items));
        // The workbench shows a hidden menu again by itself, but leaves a disabled one alone.
        Stream.ofNullable(window.getShell().getMenuBar())
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(entry ->
                        entry.getData() instanceof MenuManager menu && MENUS.contains(String.valueOf(menu.getId())))
                .forEach(entry -> entry.setEnabled(items));
        if (!items) {
            Editors.page().ifPresent(page -> {
                page.closeAllEditors(false);
                if (!Perspectives.isAllowed(page.getPerspective().getId())) {
                    Editors.showPerspective(Perspectives.ROUTINE);
                }
            });
        }
    }

    private void lookRegularly() {
        if (window.getShell() != null && !window.getShell().isDisposed()) {
            display.timerExec(LOOK_MILLISECONDS, this::lookRegularly);
            lockIfIdle(System.nanoTime());
        }
    }

    private void askUntilSignedIn() {
        OpenProject open = OpenProject.get();
        Access access = open.project().trail().access();
        String before = access.account().map(Account::name).orElse("");
        boolean unsaved = !open.copies().unsaved().isEmpty();
        access.lock();
        locked = true;
        try {
            // Escape means Cancel too, so it must not be a way to drop edits or to end a series by accident.
            while (!Questions.signInDialog(
                            "Locked",
                            "Sign in to go on. A series that is under way is still being recorded.",
                            access,
                            name -> {
                                if (unsaved && !name.equalsIgnoreCase(before)) {
                                    throw new InputException("There are unsaved edits of " + before
                                            + ", who has to sign in. Closing the project drops them.");
                                }
                            })
                    .dismissedBy("Close Project")
                    .ask()) {
                if (display.isDisposed()
                        || Dialogs.confirm(
                                "Close Project",
                                "Close the project? That ends any series"
                                        + (unsaved ? " and drops the unsaved edits." : "."),
                                "Close")) {
                    Projects.show(Optional.empty());
                    return;
                }
            }
            lastInput = System.nanoTime();
            open.change(project -> {});
        } finally {
            locked = false;
        }
    }
}
