package org.specwright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Stands in for the Equinox launcher, which would take arguments such as {@code -data} or {@code -os} for itself. The
 * application finds the user's arguments, untouched, under {@code IApplicationContext.APPLICATION_ARGS}.
 *
 * <p>The {@code specwright} script sets the properties {@code specwright.cache}, the user's cache folder for this build,
 * and, for the workbench alone, {@code specwright.state}, where its layout, preferences and log are kept.
 */
public final class Launcher {
    private static final int FAILED = 3;

    private Launcher() {}

    public static void main(String[] arguments) {
        int code;
        try {
            code = launch(arguments);
        } catch (Exception | Error failure) {
            // Errors too: SWT reports a display that it cannot open as one, and Java's own exit code 1 is taken.
            System.err.println("specwright: " + explain(failure));
            code = FAILED;
        }
        System.exit(code);
    }

    private static int launch(String[] arguments) throws Exception {
        Path installation = installation();
        if (!Area.suitsEquinox(installation)) {
            System.err.println("specwright: cannot start from " + installation + ". Move it to a path without % or #.");
            return FAILED;
        }
        Map<String, String> properties = installedProperties(installation);
        Path configuration = Area.claim(Path.of(System.getProperty("specwright.cache")), "configuration");
        properties.put("osgi.configuration.area", location(configuration));
        String state = System.getProperty("specwright.state");
        if (state == null) {
            properties.put("eclipse.application", "org.specwright.cli.application");
            properties.put("osgi.instance.area", "@none");
            properties.put("osgi.logfile", configuration.resolve("log").toString());
        } else {
            properties.put("osgi.instance.area", location(Area.claim(Path.of(state), "workbench")));
        }
        properties.forEach(System.getProperties()::putIfAbsent);
        try {
            EclipseStarter.startup(new String[0], null);
            return EclipseStarter.run(arguments) instanceof Integer code ? code : 0;
        } finally {
            EclipseStarter.shutdown();
        }
    }

    /** This class is loaded from a jar in the installation's {@code plugins} folder. */
    private static Path installation() throws URISyntaxException {
        URI jar = Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI();
        return Path.of(jar).getParent().getParent();
    }

    private static Map<String, String> installedProperties(Path installation) throws IOException {
        Path shared = installation.resolve("configuration");
        Properties file = new Properties();
        try (InputStream in = Files.newInputStream(shared.resolve("config.ini"))) {
            file.load(in);
        }
        Map<String, String> properties = new HashMap<>();
        file.stringPropertyNames().forEach(name -> properties.put(name, file.getProperty(name)));
        String framework = file.getProperty("osgi.framework").substring("file:".length());
        properties.put("osgi.framework", "file:" + installation.resolve(framework));
        properties.put("osgi.install.area", location(installation));
        properties.put("osgi.sharedConfiguration.area", location(shared));
        // As under the Equinox launcher and in the window tests: a bundle may use the JDK without importing it.
        properties.put("osgi.compatibility.bootdelegation", "true");
        return properties;
    }

    /** Equinox takes its locations as file URLs without escapes. */
    private static String location(Path folder) {
        return "file:" + folder.toAbsolutePath() + "/";
    }

    private static String explain(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        String text = trace.toString().strip();
        if (text.contains("gtk_init_check")) {
            return "cannot open the display. Check DISPLAY, or see specwright --help for the commands that need none.";
        }
        if (text.contains("Could not load SWT library")) {
            return "the workbench needs GTK 3. Install it (libgtk-3-0 on Debian and Ubuntu, gtk3 elsewhere).";
        }
        return "stopped unexpectedly: " + text;
    }
}
