package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.specwright.example.Example;
import org.specwright.project.Kind;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class KeyboardTest extends InWindow {
    @Test
    void escapeCancelsADeletionAndEnterConfirmsIt() {
        useExample();
        int models = project().items(Kind.MODEL).size();
        User.contextMenu(Example.MODEL_NAME, "Delete…");
        User.press("ESC");
        assertEquals("", Widgets.dialogTitle());
        assertEquals(models, project().items(Kind.MODEL).size());
        User.contextMenu(Example.MODEL_NAME, "Delete…");
        User.press("CR");
        assertEquals("", Widgets.dialogTitle());
        assertEquals(models - 1, project().items(Kind.MODEL).size());
    }

    @Test
    void escapeClosesEveryDialogOfTheMenus() {
        useExample();
        User.open(Example.MODEL_NAME);
        for (String path : List.of(
                "File/New Project…",
                "File/Rename Project…",
                "File/Import Spectra…",
                "File/Preferences…",
                "File/Laboratory Settings…",
                "Model/New Model…",
                "Model/New Profile…",
                "Model/Predict…",
                "Model/Update with Newer Data…",
                "Model/Pick Samples to Analyse…",
                "Help/Plug-ins…",
                "Help/Install New Software…",
                "Help/About Specwright")) {
            User.menu(path.split("/"));
            assertNotEquals("", Widgets.dialogTitle(), path);
            User.press("ESC");
            assertEquals("", Widgets.dialogTitle(), path);
        }
    }
}
