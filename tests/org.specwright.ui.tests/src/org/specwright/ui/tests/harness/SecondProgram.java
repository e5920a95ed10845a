package org.specwright.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Starts the workbench in a process of its own, with the same bundles, to test first starts and restarts. A script
 * runs inside it as a test would, and the program then quits as a user would make it.
 */
public final class SecondProgram implements IStartup {
    private static final String SCRIPT = "specwright.test.script";
    private static final String PASSED = "The script passed.";
    private static final Set<String> STARTED = Set.of(
            "org.apache.felix.scr",
            "org.eclipse.equinox.common",
            "org.eclipse.equinox.event",
            "org.eclipse.core.runtime");

    /**
     * @param home holds the program's settings and, under {@code projects}, its projects; the same again is a restart
     * @param script a public class with a public constructor
     */
    public static void run(Path home, Class<? extends Runnable> script, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true",
                "-Dosgi.configuration.area=" + configure(home),
                "-Dosgi.instance.area=file:" + home.resolve("workbench") + "/",
                "-Dosgi.noShutdown=false",
                "-D" + SCRIPT + "=" + script.getName(),
                "-cp",
                Path.of(System.getProperty("osgi.framework").replaceFirst("^file:", ""))
                        .toString(),
                "org.eclipse.core.runtime.adaptor.EclipseStarter"));
        command.addAll(List.of(arguments));
        Path output = home.resolve("output.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment()
                .put("SPECWRIGHT_PROJECTS", home.resolve("projects").toString());
        Process program = builder.start();
        try {
            boolean ended = program.waitFor(2, TimeUnit.MINUTES);
            Path log = home.resolve("workbench/.metadata").toRealPath().resolve(".log");
            String said = Files.readString(output) + (Files.exists(log) ? Files.readString(log) : "");
            assertTrue(ended && program.exitValue() == 0 && said.contains(PASSED) && !said.contains("!ENTRY"), said);
        } finally {
            program.destroyForcibly();
        }
    }

    /** The workbench calls this, off the UI thread, once its window is open. */
    @Override
    public void earlyStartup() {
        String script = System.getProperty(SCRIPT);
        if (script == null) {
            return;
        }
        try {
            User.answerFileChoosers();
            Ui.settle();
            ((Runnable) Class.forName(script).getConstructor().newInstance()).run();
            System.out.println(PASSED);

            quit();
        } catch (Exception | AssertionError failure) {
            System.out.println("On screen:\n" + Widgets.text());
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
    }

    /** Ends a script as a power cut would, once the workbench has stored its layout as it does every few minutes. */
    public static void dieAfterAutosave() {
        Ui.get(() -> {
            Method persist = PlatformUI.getWorkbench().getClass().getDeclaredMethod("persist", boolean.class);
            persist.setAccessible(true);
            return persist.invoke(PlatformUI.getWorkbench(), false);
        });

        Ui.waitUntil("the layout is stored", () -> Job.getJobManager().find("Workbench Auto-Save Job").length == 0);
        System.out.println(PASSED);
        Runtime.getRuntime().halt(0);
    }

    /** The framework's own main method leaves threads running, so the program is ended once that has returned. */
    private static void quit() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        Thread main = display.getThread();
        new Thread(() -> {
                    while (main.isAlive()) {
                        Ui.pause(100);
                    }
                    System.exit(0);
                })
                .start();
        display.asyncExec(PlatformUI.getWorkbench()::close);
    }

    private static String configure(Path home) throws IOException {
        Properties settings = new Properties();
        settings.put(
                "osgi.bundles",
                Arrays.stream(FrameworkUtil.getBundle(Platform.class)
                                .getBundleContext()
                                .getBundles())
                        .filter(bundle -> bundle.getBundleId() > 0
                                && !bundle.getSymbolicName().endsWith("simpleconfigurator"))
                        .map(SecondProgram::entry)
                        .collect(Collectors.joining(",")));

        settings.put("osgi.compatibility.bootdelegation", "true");
        settings.put("eclipse.product", "org.specwright.ui.product");
        Optional.ofNullable(System.getProperty("osgi.dev")).ifPresent(classes -> settings.put("osgi.dev", classes));
        Path folder = Files.createDirectories(home.resolve("configuration"));
        try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
            settings.store(out, null);
        }
        return "file:" + folder + "/";
    }

    private static String entry(Bundle bundle) {
        File file = FileLocator.getBundleFileLocation(bundle).orElseThrow();
        return "reference:file:" + file.getAbsolutePath()
                + (STARTED.contains(bundle.getSymbolicName()) ? "@2:start" : "");
    }
}
