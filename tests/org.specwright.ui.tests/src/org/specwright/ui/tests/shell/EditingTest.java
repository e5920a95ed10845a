package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.example.Example;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.project.Project;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.parts.WorkingCopy;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class EditingTest extends InWindow {
    private static final String GRAIN = Example.DATA_SET_NAME;
    private static final String MODEL = Example.MODEL_NAME;

    @BeforeEach
    void openExample() {
        useExample();
        User.open(GRAIN);
    }

    @Test
    void undoAndRedoNameTheEditAndMoveTheDirtyMarker() {
        assertEquals("[Undo]", User.menuItems("Edit").get(0));
        markFirstAsOutlier(GRAIN);
        assertEquals(List.of("*" + GRAIN), editorTabs());
        User.menu("Edit", "Undo Mark as outlier");
        assertEquals(Role.CALIBRATION, firstRole(GRAIN));
        assertEquals(List.of(GRAIN), editorTabs());
        User.press("M1+Y");
        assertEquals(Role.OUTLIER, firstRole(GRAIN));
    }

    @Test
    void savingWritesTheFileAndTheHistoryAndCanStillBeUndone() {
        markFirstAsOutlier(GRAIN);
        User.press("M1+S");
        assertEquals(List.of(GRAIN), editorTabs());
        assertEquals(Role.OUTLIER, savedFirstRole());

        User.menu("View", "History");
        User.click(
                Ui.get(() -> Widgets.find(TableColumn.class, "When").getParent().getItem(0)));
        Screenshots.take("history");
        assertTrue(Widgets.text().contains("set of G-001 (row 1): calibration → outlier"));
        User.click("Undo Mark as outlier");
        assertEquals(List.of("*" + GRAIN), editorTabs());
        User.menu("View", "Reset Layout");
    }

    @Test
    void closingAnEditedEditorAsksAndDoesWhatIsAnswered() {
        markFirstAsOutlier(GRAIN);
        User.menu("File", "Close Editor");
        Screenshots.take("unsaved");
        User.answer("Unsaved changes", "Cancel");
        assertEquals(List.of("*" + GRAIN), editorTabs());

        User.menu("File", "Close Editor");
        User.answer("Unsaved changes", "Don't Save");
        assertEquals(List.of(), editorTabs());
        assertEquals(Role.CALIBRATION, firstRole(GRAIN));

        User.open(GRAIN);
        markFirstAsOutlier(GRAIN);
        User.menu("File", "Close Editor");
        User.answer("Unsaved changes", "Save");
        assertEquals(List.of(), editorTabs());
        assertEquals(Role.OUTLIER, savedFirstRole());
    }

    @Test
    void quittingOrClosingTheWindowWithUnsavedEditsCanBeCalledOff() {
        markFirstAsOutlier(GRAIN);
        User.menu("File", "Quit");
        assertTrue(User.answer("Unsaved changes", "Cancel").contains(GRAIN));
        Ui.act(() -> page().getWorkbenchWindow().getShell().close());
        User.answer("Unsaved changes", "Cancel");
        assertEquals(List.of("*" + GRAIN), editorTabs());
    }

    @Test
    void anotherProjectIsOpenedOnlyOnceTheEditsAreSettled() {
        markFirstAsOutlier(GRAIN);
        Path example = project().folder();
        for (String answer : List.of("Cancel", "Save")) {
            assertEquals(Example.NAME, project().name());
            User.willChoose(folder.resolve("project"));
            User.menu("File", "Open Project");
            User.answer("Unsaved changes", answer);
        }
        assertEquals("Test project", project().name());
        User.menu("File", "Recent Projects", Example.NAME + " – " + example);
        assertEquals(Role.OUTLIER, firstRole(GRAIN));
    }

    @Test
    void aSaveThatFailsSaysWhyAndKeepsTheEdits() throws IOException {
        markFirstAsOutlier(GRAIN);
        Files.delete(item(GRAIN).file());
        User.menu("File", "Close Editor");
        User.answer("Unsaved changes", "Save");
        assertTrue(User.answer("Saving " + GRAIN, "OK").contains("simulated-grain.swdata"));
        assertEquals(List.of("*" + GRAIN), editorTabs());
    }

    @Test
    void savingAModelSavesTheDataThatItWasComputedFrom() {
        markFirstAsOutlier(GRAIN);
        User.open(MODEL);
        User.menu("File", "Save");
        assertEquals(List.of(GRAIN, MODEL), editorTabs());
        assertEquals(Role.OUTLIER, savedFirstRole());
        assertEquals(
                89,
                project()
                        .readAnalyser(item(MODEL))
                        .map(Model.class::cast)
                        .orElseThrow()
                        .figures()
                        .count());
    }

    @Test
    void aModelWhoseDataChangedIsCalledOutdatedUntilItIsSavedAgain() {
        markFirstAsOutlier(GRAIN);
        User.menu("File", "Save");
        Widgets.find(TreeItem.class, MODEL + " (outdated)");

        Path example = project().folder();
        Ui.act(() -> Projects.show(Optional.empty()));
        Ui.act(() -> Projects.show(Optional.of(Project.open(example))));
        Widgets.find(TreeItem.class, Example.IDENTIFICATION_NAME);
        User.open(MODEL + " (outdated)");
        assertEquals(List.of("*" + MODEL), editorTabs());

        User.menu("File", "Save");
        Widgets.find(TreeItem.class, MODEL);
    }

    @Test
    void aModelIsUpToDateAgainOnceTheChangeOfItsDataIsTakenBack() {
        markFirstAsOutlier(GRAIN);
        User.menu("File", "Save");
        User.menu("Edit", "Undo Mark as outlier");
        User.menu("File", "Save");

        User.open(MODEL);

        assertEquals(List.of(GRAIN, MODEL), editorTabs());
    }

    @Test
    void aRecipeThatDoesNotComputeIsSavedAllTheSame() {
        User.open(MODEL);
        Plan unfinished = Example.plan().with(Example.plan().recipe().withSteps(Call.parseChain("range(keep=5..6)")));
        Ui.act(() -> OpenProject.get().plan(item(MODEL)).edit("Change steps", unfinished));
        User.menu("File", "Save");
        assertEquals(List.of(GRAIN, MODEL), editorTabs());
        assertEquals(unfinished, project().readPlan(item(MODEL)));
        assertFalse(project().isComputed(item(MODEL)));
    }

    @Test
    void thePerspectiveAndTheEditorInFrontFollowEachOther() {
        User.click("Model");
        assertEquals(Optional.of(item(MODEL)), Ui.get(Editors::active));
        User.click(GRAIN);
        assertEquals("Explore", perspective());

        User.open(Example.NEW_SAMPLES_NAME);
        User.click("Model");
        User.answer("No model yet", "Cancel");
        assertEquals("Explore", perspective());
    }

    @Test
    void ofTwoEditorsOnAModelOnlyItsOwnAsksAndClosingBothAsksOnce() {
        User.open(MODEL);
        Ui.act(() -> OpenProject.get()
                .plan(item(MODEL))
                .edit("Mark", Example.plan().withRole(new int[] {16}, Role.OUTLIER)));
        User.click("Validate");
        assertEquals("Validate", perspective());
        User.menu("File", "Close Editor");
        assertEquals(List.of(GRAIN, "*" + MODEL), editorTabs());

        Ui.act(() -> Editors.validate(item(MODEL)));
        Ui.act(() -> page().closeAllEditors(true));
        User.answer("Unsaved changes", "Save");
        assertEquals(List.of(), editorTabs());
        assertEquals(Map.of(16, Role.OUTLIER), project().readPlan(item(MODEL)).roles());
    }

    static void markFirstAsOutlier(String dataSet) {
        Ui.act(() -> {
            WorkingCopy<DataSet> copy = OpenProject.get().data(item(dataSet));
            List<Role> roles = new ArrayList<>(copy.get().roles());
            roles.set(0, Role.OUTLIER);
            copy.edit("Mark as outlier", copy.get().withRoles(roles));
        });
    }

    static Role firstRole(String dataSet) {
        return Ui.get(() -> OpenProject.get().data(item(dataSet)).get().roles().get(0));
    }

    private static Role savedFirstRole() {
        return project().readData(item(GRAIN)).current().roles().get(0);
    }
}
