package org.specwright.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Runs a command on a plain class path, which starts in half the time. OSGi keeps plug-ins apart, so it is left out
 * only where there are none.
 */
final class PlainCommand {
    /** The first looks at bundles, and the others use libraries that are packed inside theirs. */
    private static final Set<String> NEED_THE_PLATFORM = Set.of("plugins", "serve", "export");

    /** No such command needs these, and each further jar has to be opened. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "(org\\.(eclipse|osgi|w3c|apache\\.(batik|felix)|specwright\\.(ui|launcher|service\\.|export\\.))|com\\.(ibm|sun|github\\.weisj)|jakarta|bc).*");

    private PlainCommand() {}

    static boolean suits(String[] arguments) {
        return arguments.length > 0
                && !NEED_THE_PLATFORM.contains(arguments[0])
                && !Boolean.getBoolean("specwright.osgi");
    }

    /** Returns its exit code. */
    static int run(Places places, String[] arguments) throws IOException, ReflectiveOperationException {
        List<URL> jars = new ArrayList<>();
        for (String line : Files.readAllLines(places.bundleList())) {
            String[] cells = line.split(",");
            if (cells.length > 2
                    && !line.startsWith("#")
                    && !LEFT_OUT.matcher(cells[0]).matches()) {
                jars.add(places.installation().resolve(cells[2]).toUri().toURL());
            }
        }
        ClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            /** The framework's jar is on the boot class path, and to look into it would check its signature. */
            @Override
            @NonNullByDefault({})
            public Enumeration<URL> getResources(String name) throws IOException {
                return findResources(name);
            }
        };
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return (Integer) loader.loadClass("org.specwright.cli.internal.Main")
                    .getMethod("runInTerminal", String[].class)
                    .invoke(null, (Object) arguments);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
