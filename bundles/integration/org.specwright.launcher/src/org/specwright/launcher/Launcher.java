package org.specwright.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private static final int RESTART = 23;

    private Launcher() {}

    public static void main(String[] arguments) {
        // Apache POI logs through Log4j, which would complain on standard error that it has nowhere to write.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
        // PDF pages need Java's pictures but never its windows, which would hang beside SWT on macOS.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        // Java takes the home folder from the list of users, while the start script and other programs go by HOME.
        Places.variable("HOME")
                .filter(Path::isAbsolute)
                .ifPresent(home -> System.setProperty("user.home", home.toString()));
        int code;
        try {
            code = launch(arguments);
        } catch (Exception | Error failure) {
            // Errors too: SWT reports a display that it cannot open as one, and Java's own exit code 1 is taken.
            System.err.println("specwright: " + explain(failure));
            code = FAILED;
        }
        System.exit(code == RESTART ? restart(arguments) : code);
    }

    /** The scripts start the workbench again when they see this code. A jpackage image has no script. */
    private static int restart(String[] arguments) {
        String image = System.getProperty("jpackage.app-path");
        if (image == null) {
            return RESTART;
        }
        ProcessBuilder again = new ProcessBuilder(image).inheritIO();
        again.command().addAll(List.of(arguments));
        // By this variable the native launcher would take itself for its own second stage.
        again.environment().remove("_JPACKAGE_LAUNCHER");
        try {
            Area.releaseAll();
            again.start();
            return 0;
        } catch (IOException e) {
            System.err.println("specwright: cannot restart: " + e.getMessage());
            return FAILED;
        }
    }

    private static int launch(String[] arguments) throws Exception {
        Path installation = installation();
        if (!Area.suitsEquinox(installation)) {
            System.err.println("specwright: cannot start from " + installation + ". Move it to a path without % or #.");
            return FAILED;
        }
        Places places = new Places(installation);
        Map.of(
                        "specwright.installation",
                        installation,
                        "specwright.natives",
                        places.cache().resolve("natives"),
                        "specwright.dropins",
                        places.dropins(),
                        "specwright.data",
                        Places.data(),
                        "org.bytedeco.javacpp.cachedir",
                        Places.caches().resolve("native"))
                .forEach((name, folder) -> System.getProperties().putIfAbsent(name, folder.toString()));
        Dropins dropins = new Dropins(installation.resolve("dropins"), places.dropins());
        boolean plain = dropins.isEmpty() && places.windowState(arguments).isEmpty() && PlainCommand.suits(arguments);
        if (!plain) {
            return onPlatform(places, dropins, arguments);
        }
        int code = PlainCommand.run(places, arguments);
        // The start script records the classes of one run, and the window and the plug-ins need those of the platform.
        return Boolean.getBoolean("specwright.recording")
                ? onPlatform(places, dropins, new String[] {"--version"})
                : code;
    }

    private static int onPlatform(Places places, Dropins dropins, String[] arguments) throws Exception {
        Map<String, String> properties = installedProperties(places.installation());
        Path configuration = Area.claim(places.cache(), "configuration");
        Area.keepOnlyFor(configuration, dropins.fingerprint());
        // Otherwise each start would uninstall whatever the product's own list does not name.
        properties.put(
                "org.eclipse.equinox.simpleconfigurator.exclusiveInstallation", String.valueOf(dropins.isEmpty()));
        properties.put("osgi.configuration.area", location(configuration));
        Optional<Path> state = places.windowState(arguments);
        if (state.isEmpty()) {
            properties.put("java.awt.headless", "true");
            properties.put("eclipse.application", "org.specwright.cli.application");
            properties.put("osgi.instance.area", "@none");
            properties.put("osgi.logfile", configuration.resolve("log").toString());
        } else {
            properties.put("osgi.instance.area", location(Area.claim(state.get(), "workbench")));
        }
        properties.forEach(System.getProperties()::putIfAbsent);
        try {
            dropins.installInto(EclipseStarter.startup(new String[0], null));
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
        properties.put("osgi.framework", location(installation) + framework);
        properties.put("osgi.install.area", location(installation));
        properties.put("osgi.sharedConfiguration.area", location(shared));
        // As under the Equinox launcher and in the window tests: a bundle may use the JDK without importing it.
        properties.put("osgi.compatibility.bootdelegation", "true");
        return properties;
    }

    /** Equinox takes its locations as file URLs without escapes. */
    private static String location(Path folder) {
        return "file:" + folder.toAbsolutePath().toString().replace(File.separatorChar, '/') + "/";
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
