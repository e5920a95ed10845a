package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.tests.product.Installation.Outcome;
import org.specwright.tests.product.Installation.Run;

/** A product that lacks a fragment or a service builds without complaint, so it has to be opened. */
@EnabledOnOs(OS.LINUX)
class InstalledWindowTest {
    private static Installation product;
    private String display;

    @BeforeAll
    static void install(@TempDir Path folder) throws IOException {
        product = Installation.in(folder);
    }

    private String xdotool(String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("xdotool").redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.command().addAll(List.of(arguments));
        builder.environment().put("DISPLAY", display);
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    private String windowOf(Run run, String title) throws IOException {
        for (ProcessHandle java : run.process().descendants().toList()) {
            String found =
                    xdotool("search", "--all", "--onlyvisible", "--pid", Long.toString(java.pid()), "--name", title);
            if (!found.isEmpty()) {
                return found.lines().findFirst().orElseThrow();
            }
        }
        return "";
    }

    /** The platform logs an error if it is closed while it still announces its start. */
    private static boolean isAtRest(Run run) throws InterruptedException {
        long before = workedMillis(run);
        run.process().waitFor(2, TimeUnit.SECONDS);
        return workedMillis(run) - before < 100;
    }

    private static long workedMillis(Run run) {
        return run.process()
                .descendants()
                .flatMap(java -> java.info().totalCpuDuration().stream())
                .mapToLong(Duration::toMillis)
                .sum();
    }

    /** The other window tests have a stand-in for the system's chooser. */
    private void escapeFromAChooser(Run run, String window) throws IOException, InterruptedException {
        boolean seen = false;
        for (int second = 0; second < Installation.PATIENCE_SECONDS; second++) {
            String chooser = windowOf(run, "Open Project");
            if (!chooser.isEmpty()) {
                seen = true;
                xdotool("windowactivate", chooser, "sleep", "0.3", "key", "Escape");
            } else if (seen) {
                return;
            } else {
                xdotool("windowactivate", window, "sleep", "0.3", "key", "ctrl+o");
            }
            run.process().waitFor(1, TimeUnit.SECONDS);
        }
        fail(seen ? "the chooser did not close" : "no chooser opened");
    }

    @Test
    void theWindowOpensOnTheExampleAndClosesWithAnEmptyLog() throws Exception {
        assumeTrue(
                System.getenv("SPECWRIGHT_XVFB") != null, "it presses keys, so it needs the screen of releng/verify");
        List<String> installed = product.listing();
        try (Screen screen = Screen.start();
                Run run = product.start(Map.of("DISPLAY", screen.name(), "SPECWRIGHT_PROJECTS", ""))) {
            display = screen.name();
            boolean opened = false;
            for (int second = 0;
                    second < Installation.PATIENCE_SECONDS && !run.process().waitFor(1, TimeUnit.SECONDS);
                    second++) {
                String window = windowOf(run, "Specwright");
                if (!window.isEmpty() && xdotool("getwindowname", window).contains("Example") && isAtRest(run)) {
                    if (!opened) {
                        escapeFromAChooser(run, window);
                    }
                    opened = true;
                    xdotool("windowactivate", window, "key", "alt+F4");
                }
            }
            assertFalse(run.process().isAlive(), opened ? "the window did not close" : "no window opened");
            Outcome outcome = run.finish();
            Path workbench = product.home().resolve(".local/share/specwright/workbench/.metadata");
            assertEquals(
                    "", Files.exists(workbench.resolve(".log")) ? Files.readString(workbench.resolve(".log")) : "");
            assertEquals(0, outcome.code(), outcome.err());
            assertTrue(opened, "no window opened");
            assertTrue(Files.isDirectory(workbench), "the layout was not saved");
            assertTrue(
                    Files.isDirectory(product.home().resolve("Specwright")),
                    "the example is not in the folder that HOME names");
        }
        assertEquals(installed, product.listing());
    }

    @Test
    void aDisplayThatCannotBeOpenedIsExplained() throws Exception {
        Outcome outcome = product.start(Map.of("DISPLAY", "unusable")).finish();
        assertEquals(3, outcome.code());
        assertTrue(outcome.err().contains("cannot open the display"), outcome.err());
    }
}
