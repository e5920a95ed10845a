package org.specwright.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.specwright.example.Example;
import org.specwright.ui.help.internal.Manual;
import org.specwright.ui.help.internal.PageText;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class ManualTest extends InWindow {
    private static final Path CHECKOUT = Path.of(System.getProperty("specwright.checkout"));

    @AfterEach
    void closeTheManual() {
        Ui.act(() -> manuals().forEach(Shell::close));
    }

    @Test
    void theContentsHoldEveryPageAndEveryLinkAndTopicLeadsSomewhere() throws IOException {
        try (Stream<Path> files = Files.walk(CHECKOUT.resolve("docs"))) {
            assertEquals(
                    files.map(file -> CHECKOUT.resolve("docs")
                                    .relativize(file)
                                    .toString()
                                    .replace('\\', '/'))
                            .filter(name -> name.endsWith(".md"))
                            .sorted()
                            .toList(),
                    Manual.pages().stream().sorted().toList());
        }
        Stream<String> links = Manual.pages().stream()
                .flatMap(file -> Manual.page(file).spans().stream()
                        .filter(span -> span.look() == PageText.Look.LINK
                                && !span.target().matches("(\\.\\./|https:).*"))
                        .map(span -> span.target().startsWith("#") ? file + span.target() : span.target()));
        assertEquals(
                List.of(),
                Stream.concat(links, Manual.topics().values().stream())
                        .distinct()
                        .filter(address -> !exists(address.split("#")))
                        .toList());
    }

    @Test
    void everyEditorAndViewHasATopic() {
        assertEquals(
                List.of(),
                Stream.of("editors", "views")
                        .flatMap(point -> Stream.of(
                                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui." + point)))
                        .filter(entry -> entry.getAttribute("class") != null
                                && entry.getContributor().getName().matches("org.specwright(?!.*tests).*"))
                        .map(entry -> entry.getAttribute("id"))
                        .filter(id -> !Manual.topics().containsKey(id))
                        .toList());
    }

    @Test
    void f1OpensThePageOfTheEditorOrTheDialogInFront() {
        useExample();
        User.open(Example.DATA_SET_NAME);
        User.press("F1");
        assertTrue(shown().startsWith("Import spectra"));
        Screenshots.take("manual");
        closeTheManual();
        User.menu("View", "Routine");
        User.press("F1");
        assertTrue(shown().startsWith("Measure samples"));
        closeTheManual();
        User.menu("File", "Import Spectra…");
        User.press("F1");
        assertTrue(shown().startsWith("Import spectra"));
        Screenshots.take("manual-over-dialog");
        closeTheManual();
        User.click("Cancel");
    }

    @Test
    void theSearchListsThePagesThatHaveAllTheWords() {
        User.menu("Help", "Manual");
        Text search = Ui.get(() -> Widgets.shown(manuals().get(0), Text.class).get(0));
        Ui.act(() -> {
            search.setText("SHENK westerhaus");
            search.notifyListeners(SWT.DefaultSelection, new Event());
        });
        List<List<String>> found = Widgets.rows(
                Ui.get(() -> Widgets.shown(manuals().get(0), Table.class).get(0)));
        assertTrue(
                found.contains(List.of("Reference: Calibration transfer"))
                        && !found.contains(List.of("Reference: Projects")),
                found::toString);
        assertTrue(shown().startsWith(found.get(0).get(0).replaceFirst("^(Reference|Developers): ", "")));
    }

    private static boolean exists(String[] address) {
        return Manual.pages().contains(address[0])
                && (address.length == 1
                        || Manual.page(address[0]).find(address[1]).isPresent());
    }

    private static List<Shell> manuals() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("Specwright Manual"))
                .toList();
    }

    private static String shown() {
        Ui.waitUntil("the manual is open", () -> !manuals().isEmpty());
        return Ui.get(
                () -> Widgets.shown(manuals().get(0), StyledText.class).get(0).getText());
    }
}
