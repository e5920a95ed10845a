package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Role;
import org.specwright.example.Example;
import org.specwright.project.Project;
import org.specwright.ui.Editors;
import org.specwright.ui.Theme;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.SecondProgram;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** Each script runs in a newly started program. */
public class RestartTest extends InWindow {
    private static final String GRAIN = Example.DATA_SET_NAME;
    private static final String NEW = Example.NEW_SAMPLES_NAME;

    @Test
    void editorsLayoutAndThemeComeBackButNotInAnotherProject() throws Exception {
        Path home = folder.resolve("home");
        SecondProgram.run(home, FirstStart.class);
        SecondProgram.run(home, SecondStart.class);

        Path other = folder.resolve("other project");
        Project.create(other, "Other").close();
        SecondProgram.run(home, StartOnAnotherProject.class, other.toString());
    }

    @Test
    void aSecondProgramIsToldThatTheProjectIsOpen() throws Exception {
        SecondProgram.run(
                folder.resolve("home"),
                StartOnALockedProject.class,
                project().folder().toString());
    }

    private static String chosen(String label) {
        return Ui.get(() -> Widgets.field(Combo.class, label).getText());
    }

    public static final class FirstStart implements Runnable {
        @Override
        public void run() {
            assertEquals(List.of("Welcome"), editorTabs());
            User.click("Open the example");
            EditingTest.markFirstAsOutlier(GRAIN);

            User.open(NEW);
            User.open(Example.MODEL_NAME);
            User.menu("View", "Validate");
            User.choose("Validate on", NEW);
            User.menu("View", "Transfer");
            User.choose("Transfer by", "Slope and bias");
            User.choose("Second", Example.SECOND_INSTRUMENT_NAME);
            Ui.act(() -> Editors.validate(item(Example.IDENTIFICATION_NAME)));
            User.choose("Rows", "Calibration");
            User.open(Example.MODEL_NAME);
            User.menu("File", "Save All");
            User.menu("View", "History");
            User.menu("View", "Dark Theme");
        }
    }

    public static final class SecondStart implements Runnable {
        @Override
        public void run() {
            Screenshots.take("restarted");
            assertEquals(
                    List.of(
                            GRAIN,
                            NEW,
                            Example.MODEL_NAME,
                            "Protein: validation",
                            "Protein: transfer",
                            "Product: validation"),
                    editorTabs());
            assertEquals("Model", perspective());
            assertTrue(Widgets.text().contains("Edited data set"), "the history is open");
            assertTrue(Ui.get(Theme::isDark));
            User.menu("View", "Validate");
            assertEquals(NEW, chosen("Validate on"));
            User.menu("View", "Transfer");
            assertTrue(Widgets.text().contains("Slope and bias lowers the expected error"), Widgets.text());
            Ui.act(() -> Editors.validate(item(Example.IDENTIFICATION_NAME)));
            assertEquals("Calibration", chosen("Rows"));
            User.click(GRAIN);
            assertEquals("Explore", perspective());
            assertEquals(Role.OUTLIER, EditingTest.firstRole(GRAIN));

            // Such a tab cannot be restored, and must not come back as an error.
            User.menu("Help", "Welcome");
            SecondProgram.dieAfterAutosave();
        }
    }

    public static final class StartOnAnotherProject implements Runnable {
        @Override
        public void run() {
            assertEquals("Other", project().name());
            assertEquals(List.of("Welcome"), editorTabs());
        }
    }

    public static final class StartOnALockedProject implements Runnable {
        @Override
        public void run() {
            assertTrue(User.answer("Cannot open the project", "OK").contains("is open in another Specwright"));
            assertTrue(Widgets.text().contains("No project is open."));
        }
    }
}
