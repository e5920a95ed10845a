package org.specwright.ui.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.UIElement;
import org.specwright.core.text.Words;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Dialogs;
import org.specwright.ui.EditorEdits;
import org.specwright.ui.Editors;
import org.specwright.ui.Edits;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Stage;
import org.specwright.ui.Theme;
import org.specwright.ui.records.AccountActions;
import org.specwright.ui.records.RecordActions;

/** What the commands of this bundle's plugin.xml do, by the last part of their ids. */
final class MenuActions {
    private static final String PREFIX = "org.specwright.ui.";

    private MenuActions() {}

    static void install(IWorkbenchWindow window) {
        IHandlerService service = Objects.requireNonNull(window.getService(IHandlerService.class));
        ICommandService commands = Objects.requireNonNull(window.getService(ICommandService.class));
        Map<String, Handler> handlers = handlers();
        handlers.forEach((id, handler) -> service.activateHandler(PREFIX + id, handler));
        IEventBroker events = Objects.requireNonNull(window.getService(IEventBroker.class));
        Runnable refresh = () -> {
            handlers.forEach((id, handler) -> {
                handler.refresh();
                commands.refreshElements(PREFIX + id, null);
            });
            // By itself the toolbar asks again only when the focus or an editor's star changes.
            events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        };
        OpenProject.onEdit(window.getShell(), refresh);
        OpenProject.onChange(window.getShell(), refresh);
        Theme.onChange(window.getShell(), refresh);
        EditorChanges.onChange(window.getShell(), refresh);
        window.getSelectionService().addSelectionListener(Editors.PROJECT_VIEW, (part, selection) -> refresh.run());
        refresh.run();
    }

    private static Map<String, Handler> handlers() {
        Map<String, Handler> all = new HashMap<>();
        all.put("newProject", new Handler(NewProjectDialog::ask));
        all.put("openProject", new Handler(ProjectActions::chooseProject));
        all.put("openExample", new Handler(ProjectActions::showExample));
        all.put(
                "renameProject",
                new Handler(ProjectActions::renameProject)
                        .when(() -> OpenProject.find().isPresent()));
        all.put(
                "saveAll",
                new Handler(() -> {
                            Editors.finishTyping();
                            OpenProject.get().copies().saveAll();
                        })
                        .when(() -> OpenProject.find()
                                .filter(open -> !open.copies().unsaved().isEmpty())
                                .isPresent()));
        all.put(
                "save",
                new Handler(MenuActions::save)
                        .when(() -> EditorEdits.inFront()
                                .filter(editor -> editor.needsSaving()
                                        || Editors.areInSight()
                                                && Display.getCurrent().getFocusControl() instanceof Text)
                                .isPresent()));
        all.put("undo", step("Undo", EditorEdits::nextToUndo, Edits::undoable, Edits::undo));
        all.put("redo", step("Redo", EditorEdits::nextToRedo, Edits::redoable, Edits::redo));
        all.put("rename", onCurrent("Rename", ProjectActions::rename, item -> item.kind() != Kind.PUBLISHED));
        all.put("delete", onCurrent("Delete", ProjectActions::delete, item -> true));
        all.put("duplicate", onCurrent(ProjectActions::duplicate, item -> item.kind() == Kind.MODEL));
        for (Stage stage : Stage.values()) {
            all.put("show." + Words.of(stage), new Handler(() -> Stages.goTo(stage.perspectiveId())));
        }
        addRecords(all);
        all.put("history", new Handler(() -> Editors.showView(Editors.HISTORY_VIEW)));
        all.put(
                "preferences",
                new Handler(() -> PreferencesUtil.createPreferenceDialogOn(Dialogs.shell(), null, null, null)
                        .open()));
        all.put(
                "darkTheme",
                new Handler(() -> Theme.setDark(!Theme.isDark())).shown(element -> element.setChecked(Theme.isDark())));
        all.put("resetLayout", new Handler(() -> Editors.page().ifPresent(IWorkbenchPage::resetPerspective)));
        all.put("welcome", new Handler(WelcomePage::open));
        all.put("about", new Handler(() -> new AboutDialog().open()));
        return all;
    }

    private static void addRecords(Map<String, Handler> all) {
        BooleanSupplier open = () -> OpenProject.find().isPresent();
        BooleanSupplier controlled =
                () -> OpenProject.find().flatMap(OpenProject::account).isPresent();
        all.put("backUp", new Handler(RecordActions::backUp).when(open));
        all.put("restoreBackup", new Handler(RecordActions::restore));
        all.put("dailyBackup", new Handler(RecordActions::chooseDailyBackup).when(open));
        all.put("salvage", new Handler(RecordActions::salvage));
        all.put("verify", new Handler(RecordActions::verify).when(open));
        all.put("exportTrail", new Handler(RecordActions::exportTrail).when(open));
        all.put("control", new Handler(AccountActions::control).when(open));
        all.put("accounts", new Handler(AccountActions::editAccounts).when(controlled));
        all.put("changePassword", new Handler(AccountActions::changePassword).when(controlled));
        all.put("lock", new Handler(AccountActions::lock).when(controlled));
        all.put(
                "sign",
                onCurrent(
                        item -> AccountActions.sign(List.of(item.signable())),
                        item -> item.kind() == Kind.PUBLISHED && controlled.getAsBoolean()));
    }

    private static void save() {
        Editors.finishTyping();
        EditorEdits.inFront().ifPresent(EditorEdits::save);
    }

    /** Names the item, so that nobody takes Delete to mean the selected samples. */
    private static Handler onCurrent(String verb, Consumer<Item> action, Predicate<Item> suitable) {
        return onCurrent(action, suitable)
                .shown(element -> element.setText(verb
                        + Editors.current()
                                .map(item -> " \"" + Dialogs.literal(item.name()) + "\"")
                                .orElse("") + "…"));
    }

    private static Handler onCurrent(Consumer<Item> action, Predicate<Item> suitable) {
        return new Handler(() -> Editors.current().ifPresent(action))
                .when(() -> Editors.current().filter(suitable).isPresent());
    }

    private static Handler step(
            String verb,
            Function<EditorEdits, Optional<Edits<?>>> stack,
            Function<Edits<?>, Optional<String>> label,
            Consumer<Edits<?>> action) {
        Supplier<Optional<Edits<?>>> edits = () ->
                EditorEdits.inFront().filter(editor -> Editors.areInSight()).flatMap(stack);
        Consumer<UIElement> look = element -> {
            String what = edits.get()
                    .flatMap(label)
                    .map(text -> " " + Dialogs.literal(text))
                    .orElse("");
            element.setText(verb + what);
            element.setTooltip(verb + what);
        };
        return new Handler(() -> edits.get().ifPresent(action))
                .when(() -> edits.get().flatMap(label).isPresent())
                .shown(look);
    }
}
