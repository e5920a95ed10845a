package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.specwright.example.Example;
import org.specwright.model.history.Release;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class WindowTest extends InWindow {
    @Test
    void theMenuBarHasOnlyTheProductsMenus() {
        assertEquals(List.of("File", "Edit", "Data", "Model", "View", "Help"), User.menuItems());
        assertEquals(
                List.of(
                        "Manual",
                        "Welcome",
                        "Open the Example",
                        "Plug-ins…",
                        "Install New Software…",
                        "About Specwright"),
                User.menuItems("Help"));
    }

    @Test
    void theModelMenuBeginsWithTheWaysToMakeAModel() {
        useExample();
        User.open(Example.MODEL_NAME);
        List<String> items = User.menuItems("Model");
        assertEquals(List.of("New Model…", "Duplicate Model"), items.subList(0, 2));
        assertEquals(
                Set.of("New Profile…", "New Hierarchy…", "Auto Model", "Optimise Pretreatment and Ranges"),
                Set.copyOf(items.subList(2, 6)));
        assertEquals(List.of("Pick Samples to Analyse…", "Update with Newer Data…", "Predict…"), items.subList(6, 9));
    }

    @Test
    void theAboutBoxNamesTheProductAndItsVersion() {
        User.menu("Help", "About Specwright");
        Screenshots.take("about");
        assertTrue(User.answer("About Specwright", "Close").contains(Release.NAME));
    }

    @Test
    void theSwitcherAndItsShortcutsChangeThePerspective() {
        User.click("Validate");
        assertEquals("Validate", perspective());
        User.press("M1+2");
        assertEquals("Model", perspective());
        assertTrue(Ui.get(Widgets.find(Button.class, "Model")::getSelection));
        assertFalse(Ui.get(Widgets.find(Button.class, "Validate")::getSelection));
    }

    @Test
    void anEmptyProjectSaysWhatToDoNext() {
        Screenshots.take("empty-project");
        assertTrue(Widgets.text().contains("This project is empty. Import spectra"));
    }

    @Test
    void theDarkThemeDarkensTheSystemsWidgetsAndCanBeSwitchedBack() {
        useExample();
        User.menu("Help", "Welcome");
        Screenshots.take("welcome");
        User.menu("View", "Dark Theme");
        Ui.waitUntil("the tree is dark", () -> brightnessOfTree() < 0.3);
        Screenshots.take("welcome-dark");
        User.menu("View", "Dark Theme");
        Ui.waitUntil("the tree is light", () -> brightnessOfTree() > 0.9);
    }

    @Test
    void openEditorsFollowASwitchOfTheTheme() {
        useExample();
        User.open(Example.DATA_SET_NAME);
        User.menu("View", "Dark Theme");
        Ui.waitUntil(
                "the table's text is light",
                () -> Widgets.all(Table.class).get(0).getForeground().getRGB().getHSB()[2] > 0.8);
        Screenshots.take("explore-dark");
    }

    private static float brightnessOfTree() {
        return Widgets.all(Tree.class).get(0).getBackground().getRGB().getHSB()[2];
    }
}
