package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.specwright.example.Example;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.ui.Commands;
import org.specwright.ui.OpenProject;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ProjectTreeTest extends InWindow {
    private static final String GRAIN = Example.DATA_SET_NAME;

    @Test
    void aNewProjectGetsAFolderAndTheWindowsTitle() {
        User.menu("File", "New Project");
        User.type("Name", " ");
        assertFalse(Ui.get(Widgets.find(Button.class, "Create")::isEnabled));
        User.type("Name", "R&D / Müller");
        User.type("Inside folder", folder.toString());
        Screenshots.take("new-project");
        User.click("Create");
        assertTrue(Project.exists(folder.resolve("r-d-muller")));
        assertEquals(
                "R&D / Müller – Specwright",
                Ui.get(() -> page().getWorkbenchWindow().getShell().getText()));
    }

    @Test
    void aFolderThatIsNoProjectIsRefusedAndTheOpenOneStays() {
        User.willChoose(folder);
        User.menu("File", "Open Project");
        assertTrue(User.answer("Opening the project", "OK").contains("is not a Specwright project"));
        assertEquals("Test project", project().name());
    }

    @Test
    void renamingRefusesATakenNameAndRetitlesTheEditor() {
        useExample();
        User.open(GRAIN);
        User.contextMenu(GRAIN, "Rename");
        User.type("Name", Example.NEW_SAMPLES_NAME);
        assertTrue(Widgets.text().contains("Another data set is named"));
        User.type("Name", "Wheat & <rye>");
        User.click("OK");
        assertEquals(List.of("Wheat & <rye>"), editorTabs());
        assertEquals("Wheat & <rye>", item(Example.MODEL_NAME).dataSet().name());
        User.click("Wheat & <rye>");
    }

    @Test
    void deletingClosesTheEditorsAndCanBeTakenBack() {
        useExample();
        User.open(GRAIN);
        User.contextMenu(GRAIN, "Delete");
        assertTrue(User.answer("Delete", "Delete").contains("and its 1 model"));
        assertEquals(List.of(), editorTabs());
        assertEquals(List.of(item(Example.IDENTIFICATION_NAME)), project().items(Kind.MODEL));

        User.open("Deleted");
        Screenshots.take("deleted");
        User.contextMenu(GRAIN, "Restore");
        Widgets.find(TreeItem.class, Example.MODEL_NAME);
        assertEquals(List.of(), project().catalogue().deleted());
    }

    @Test
    void aDataSetThatTakesAnErasedOnesFileShowsItsOwnValues() {
        Item first = add("Samples", Example.dataSet());
        User.open("Samples");
        User.contextMenu("Samples", "Delete");
        User.answer("Delete", "Delete");
        User.open("Deleted");
        User.contextMenu("Samples", "Erase from Disk");
        User.answer("Erase", "Erase");

        Item second = add("Samples", Example.newSamples());
        assertEquals(first.file(), second.file());
        assertEquals(
                Example.newSamples(),
                Ui.get(() -> OpenProject.get().data(second).get()));
    }

    @Test
    void aDamagedDataSetGivesAMessageAndNoEditor() throws IOException {
        Files.writeString(add("Samples", Example.newSamples()).file(), "damaged");
        User.open("Samples");
        assertTrue(User.answer("Cannot open Samples", "OK").contains("not a whole Specwright data set"));
        assertEquals(List.of(), editorTabs());
    }

    @Test
    void droppedFilesAreHandedToTheImportCommand() {
        List<Path> dropped = List.of(folder.resolve("a, b=c.csv"), folder.resolve("ü;(2).dx"));
        List<Path> received = new CopyOnWriteArrayList<>();
        IHandlerService handlers = Ui.get(() -> page().getWorkbenchWindow().getService(IHandlerService.class));
        IHandlerActivation standIn = Ui.get(() -> handlers.activateHandler(Commands.IMPORT, new AbstractHandler() {
            @Override
            public Object execute(ExecutionEvent event) {
                return received.addAll(Commands.paths(event));
            }
        }));
        try {
            Ui.act(() -> drop(dropped));
            assertEquals(dropped, received);
        } finally {
            Ui.act(() -> handlers.deactivateHandler(standIn));
        }
    }

    /** SWT offers no public way to make one. */
    private static Event dropEvent() throws ReflectiveOperationException {
        Constructor<?> hidden = Class.forName("org.eclipse.swt.dnd.DNDEvent").getDeclaredConstructor();
        hidden.setAccessible(true);
        return (Event) hidden.newInstance();
    }

    private static void drop(List<Path> paths) {
        DropTarget target = (DropTarget) page().getWorkbenchWindow().getShell().getData(DND.DROP_TARGET_KEY);
        Event event = Ui.get(ProjectTreeTest::dropEvent);
        event.data = paths.stream().map(Path::toString).toArray(String[]::new);
        target.notifyListeners(DND.Drop, event);
    }
}
