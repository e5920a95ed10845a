package org.specwright.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.data.DataSet;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Preference;
import org.specwright.ui.Projects;
import org.specwright.ui.Stage;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.plots.PlotBoard;

/**
 * The base of window tests. Each starts with an empty project of its own, no editors and the light theme. It fails if
 * it leaves a dialog open or an entry in the error log, and a test that fails leaves a screenshot.
 */
public abstract class InWindow {
    @RegisterExtension
    final AfterTestExecutionCallback pictureOfFailure = test -> test.getExecutionException()
            .ifPresent(failure ->
                    Screenshots.take("failed-" + test.getRequiredTestMethod().getName()));

    /** For the test's own files. The projects are in it too. */
    @TempDir
    protected Path folder;

    @BeforeEach
    protected final void startAfresh() {
        User.answerFileChoosers();
        // Tests read plots for which a small screen has no room.
        Preference.node(PlotBoard.CHOICES).put("model", "Spectra|Error|Predicted|Scores|Influence|Residuals");
        Preference.node(PlotBoard.CHOICES).put("transfer", "Before|After|Difference|Results|Error|Samples");
        Project empty = Project.create(folder.resolve("project"), "Test project");
        Ui.act(() -> {
            Projects.show(Optional.of(empty));
            page().closeAllEditors(false);
            Editors.showPerspective(Stage.EXPLORE.perspectiveId());
        });
    }

    @AfterEach
    protected final void leaveNothingBehind() throws IOException {
        String dialog = Widgets.dialogTitle().isEmpty() ? "" : Widgets.text();
        for (int left = Ui.get(() -> Ui.dialogs().size()); left > 0; left--) {
            Ui.act(() -> Ui.dialogs().stream().reduce((under, over) -> over).ifPresent(Shell::close));
        }
        Ui.act(() -> {
            Projects.show(Optional.empty());
            Theme.setDark(false);
        });
        assertEquals("", ErrorLog.takeNew(), "The error log");
        assertEquals("", dialog, "A dialog was left open");
    }

    /** Replaces the empty project with a fresh copy of the example. No editor is opened. */
    protected final void useExample() {
        Project example = Project.open(ExampleCopies.into(folder.resolve("example")));
        Ui.act(() -> Projects.show(Optional.of(example)));
    }

    /** Adds a data set to the project without opening it. */
    protected static Item add(String name, DataSet data) {
        return Ui.get(() -> OpenProject.get().addData(name, data, "A test"));
    }

    /** The data set, model or published model of this name. */
    protected static Item item(String name) {
        return Arrays.stream(Kind.values())
                .flatMap(kind -> project().items(kind).stream())
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The project has no item " + name));
    }

    protected static Project project() {
        return OpenProject.get().project();
    }

    /** For use on the UI thread. */
    protected static IWorkbenchPage page() {
        return Editors.page().orElseThrow();
    }

    /** The titles of the open editors, with a star before those that are unsaved. */
    protected static List<String> editorTabs() {
        return Ui.get(() -> Arrays.stream(page().getEditorReferences())
                .map((IEditorReference editor) -> (editor.isDirty() ? "*" : "") + editor.getPartName())
                .toList());
    }

    protected static String perspective() {
        return Ui.get(() -> page().getPerspective().getLabel());
    }

    /** A file under SPECWRIGHT_DATA. Without that variable the test is skipped. */
    protected static Path realData(String name) {
        String root = System.getenv("SPECWRIGHT_DATA");
        assumeTrue(root != null && !root.isBlank(), "SPECWRIGHT_DATA is not set");
        return Path.of(root, name);
    }
}
