package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Works in the window of an installed product, through a plug-in that does what a user would and writes down what it sees. */
final class WindowProbe {
    private static final String SOURCE = """
            import java.nio.file.*;
            import java.util.*;
            import java.util.function.BooleanSupplier;
            import java.util.stream.Stream;
            import org.eclipse.swt.SWT;
            import org.eclipse.swt.widgets.*;
            import org.eclipse.ui.*;
            import org.specwright.ui.parts.*;

            public class Probe implements IStartup {
                public record Settings() {}

                private final Display display = PlatformUI.getWorkbench().getDisplay();
                private final java.util.List<String> seen = new ArrayList<>();

                public void earlyStartup() {
                    try {
                        await(() -> !ProjectItems.all().isEmpty() && page().getActiveEditor() != null);
                        display.syncExec(() -> data().open("com.example.lab.peakEditor"));
                        await(() -> table("Position").isPresent());
                        display.syncExec(() -> {
                            seen.add("perspective: " + page().getPerspective().getLabel());
                            click(table("Position").get(), 2, 5);
                            seen.add("the selection service has: " + ((SelectedSamples) page().getSelection()).rows());
                            page().hideView(page().findView("org.specwright.ui.views.selected"));
                            data().open();
                        });
                        await(() -> table("set").isPresent());
                        display.syncExec(() -> {
                            seen.add("the data set's editor shows: " + Arrays.toString(table("set").get().getSelectionIndices()));
                            click(table("set").get(), 7);
                            data().open("com.example.lab.peakEditor");
                        });
                        await(() -> table("Position").isPresent());
                        display.syncExec(() -> seen.add(
                                "the vendor's editor shows: " + Arrays.toString(table("Position").get().getSelectionIndices())));
                    } catch (Exception | Error e) {
                        seen.add(e.toString());
                    }
                    seen.forEach(line -> System.out.println("probe " + line));
                    display.asyncExec(() -> PlatformUI.getWorkbench().close());
                }

                private void await(BooleanSupplier condition) throws InterruptedException {
                    for (int tries = 0; !display.syncCall(condition::getAsBoolean); tries++) {
                        if (tries > 900) {
                            throw new IllegalStateException("waited in vain");
                        }
                        Thread.sleep(100);
                    }
                }

                private static IWorkbenchPage page() {
                    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
                }

                private static ProjectItem data() {
                    return ProjectItems.all().get(0);
                }

                private static void click(Table table, int... lines) {
                    table.setSelection(lines);
                    table.notifyListeners(SWT.Selection, new Event());
                }

                private Optional<Table> table(String title) {
                    return Stream.of(display.getShells())
                            .flatMap(Probe::tables)
                            .filter(table -> table.isVisible() && table.getItemCount() > 7)
                            .filter(table -> Stream.of(table.getColumns()).anyMatch(column -> column.getText().equals(title)))
                            .findFirst();
                }

                private static Stream<Table> tables(Control control) {
                    return control instanceof Table table
                            ? Stream.of(table)
                            : control instanceof Composite parent ? Stream.of(parent.getChildren()).flatMap(Probe::tables) : Stream.of();
                }
            }
            """;

    private WindowProbe() {}

    static List<String> run(Installation user) throws Exception {
        VendorCode.compile(Files.createDirectory(user.home().resolve("probe")), "Probe", SOURCE)
                .pack(
                        user.dropins().resolve("probe.jar"),
                        "com.probe;singleton:=true",
                        "Require-Bundle: org.eclipse.ui\nImport-Package: org.specwright.ui.parts\n",
                        "<plugin><extension point='org.eclipse.ui.startup'><startup class='Probe'/></extension></plugin>");
        Installation.Outcome outcome;
        try (Screen screen = Screen.start()) {
            outcome = user.start(Map.of("DISPLAY", screen.name())).finish();
        }
        Path log = user.home().resolve(".local/share/specwright/workbench/.metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "", outcome.out());
        return outcome.out()
                .lines()
                .filter(line -> line.startsWith("probe "))
                .map(line -> line.substring(6))
                .toList();
    }
}
