package org.specwright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Adds the jars of the {@code dropins} folders to the framework. One that cannot be used is left out, and the reason
 * goes into the system property {@code specwright.left-out:PATH}, where {@code org.specwright.plugins} finds it.
 */
final class Dropins {
    private static final String LOCATION = "dropin:";
    private static final String LEFT_OUT = "specwright.left-out:";
    private static final int DEPTH = 4;

    private final List<Path> files = new ArrayList<>();

    Dropins(Path... folders) {
        for (Path folder : folders) {
            if (Files.isDirectory(folder)) {
                try (Stream<Path> found = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
                    files.addAll(found.filter(file -> isPlugin(folder.relativize(file)))
                            .sorted()
                            .toList());
                } catch (IOException | UncheckedIOException e) {
                    leaveOut(folder, "It cannot be read (" + e + ").");
                }
            }
        }
    }

    /** Hidden names are downloads under way and the resource forks of macOS. A feature's jar holds no code. */
    private static boolean isPlugin(Path relative) {
        for (Path name : relative) {
            if (name.toString().startsWith(".") || name.toString().equals("features")) {
                return false;
            }
        }
        return relative.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    boolean isEmpty() {
        return files.isEmpty();
    }

    /** Changes whenever a jar is added, replaced or removed. */
    String fingerprint() {
        return files.stream()
                .map(file -> file + " " + file.toFile().length() + " "
                        + file.toFile().lastModified() + "\n")
                .collect(Collectors.joining());
    }

    void installInto(BundleContext framework) {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (PluginJar jar : newestFirst()) {
            try {
                install(jar, framework).ifPresent(bundle -> installed.put(jar.file(), bundle));
            } catch (IOException | BundleException e) {
                leaveOut(jar.file(), reason(e));
            }
        }
        if (!installed.values().stream().allMatch(Dropins::isResolved)) {
            framework.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(installed.values());
        }
        installed.forEach((file, bundle) -> {
            if (!isResolved(bundle)) {
                leaveOut(file, whyUnresolved(bundle));
            }
        });
    }

    private List<PluginJar> newestFirst() {
        List<PluginJar> jars = new ArrayList<>();
        for (Path file : files) {
            try {
                jars.add(PluginJar.read(file));
            } catch (IOException e) {
                leaveOut(file, reason(e));
            }
        }
        jars.sort(Comparator.comparing(PluginJar::version).reversed());
        return jars;
    }

    /** Empty for a second copy of a bundle, as when two plug-ins bring the same library. */
    private static Optional<Bundle> install(PluginJar jar, BundleContext framework)
            throws IOException, BundleException {
        String location = LOCATION + jar.file();
        for (Bundle present : framework.getBundles()) {
            if (present.getLocation().equals(location)) {
                return Optional.of(present);
            }
        }
        for (Bundle present : framework.getBundles()) {
            if (jar.id().equals(present.getSymbolicName())) {
                if (jar.version().equals(present.getVersion())) {
                    return Optional.empty();
                }
                if (!present.getLocation().startsWith(LOCATION)
                        && (jar.singleton() || jar.id().startsWith("org.specwright."))) {
                    throw new BundleException(jar.id() + " is part of Specwright, and cannot be replaced.");
                }
                if (jar.singleton()) {
                    throw new BundleException(
                            "The newer version " + present.getVersion() + " of " + jar.id() + " is installed too.");
                }
            }
        }
        // The framework keeps a copy, so the user can replace the jar under a running program.
        try (InputStream in = Files.newInputStream(jar.file())) {
            return Optional.of(framework.installBundle(location, in));
        }
    }

    private static boolean isResolved(Bundle bundle) {
        return bundle.getState() != Bundle.INSTALLED;
    }

    /** Equinox names the missing requirement only to one who tries to start the bundle. */
    private static String whyUnresolved(Bundle bundle) {
        String host = bundle.getHeaders().get(Constants.FRAGMENT_HOST);
        if (host != null) {
            return "It is a fragment for another platform, or its host " + host + " is not installed.";
        }
        try {
            bundle.start(Bundle.START_TRANSIENT);
            return "It needs something that is not installed.";
        } catch (BundleException e) {
            Matcher missing = Pattern.compile("Unresolved requirement: (.*)").matcher(reason(e));
            return missing.find()
                    ? "It needs what is not installed: " + missing.group(1).strip() + "."
                    : reason(e);
        }
    }

    private static String reason(Exception failure) {
        return String.valueOf(failure.getMessage());
    }

    private static void leaveOut(Path file, String reason) {
        String line = reason.replaceAll("\\s+", " ");
        System.setProperty(LEFT_OUT + file, line);
        System.err.println("specwright: the plug-in " + file + " is left out. " + line);
    }
}
