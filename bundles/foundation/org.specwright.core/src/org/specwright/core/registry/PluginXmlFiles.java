package org.specwright.core.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the {@code plugin.xml} of every bundle on a plain class path. A merged jar keeps only one file of that name, so
 * our build also copies each to {@code META-INF/specwright/BUNDLE/plugin.xml}.
 */
final class PluginXmlFiles {
    private static final String NAME = "plugin.xml";
    private static final String COPIES = "META-INF/specwright/";
    private static final Pattern COPY = Pattern.compile(COPIES + "([^/]+)/plugin\\.xml");

    /** A plugin.xml, and the copies that lie in the same jar or folder, by their bundles. */
    private record Found(byte[] content, Map<String, byte[]> copies) {}

    private PluginXmlFiles() {}

    /** The content of each file, by its bundle. Of two bundles with one name, the first on the class path counts. */
    static Map<String, byte[]> on(ClassLoader loader) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (URL own : Collections.list(loader.getResources(NAME))) {
            Found found = connect(own) instanceof JarURLConnection jar ? inJar(jar) : inFolder(own);
            found.copies().forEach(files::putIfAbsent);
            if (found.copies().values().stream().noneMatch(copy -> Arrays.equals(copy, found.content()))) {
                files.putIfAbsent(bundleOf(own), found.content());
            }
        }
        return files;
    }

    /** Opens it only once, since every command waits for this. */
    private static Found inJar(JarURLConnection connection) throws IOException {
        try (JarFile jar = connection.getJarFile()) {
            Map<String, byte[]> copies = new LinkedHashMap<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(COPIES)) {
                    Matcher copy = COPY.matcher(entry.getName());
                    if (copy.matches()) {
                        copies.put(copy.group(1), jar.getInputStream(entry).readAllBytes());
                    }
                }
            }
            return new Found(jar.getInputStream(connection.getJarEntry()).readAllBytes(), copies);
        }
    }

    private static Found inFolder(URL own) throws IOException {
        Map<String, byte[]> copies = new LinkedHashMap<>();
        for (String bundle : bundlesCopiedBeside(own)) {
            copies.put(bundle, read(new URL(own, COPIES + bundle + "/" + NAME)));
        }
        return new Found(read(own), copies);
    }

    private static List<String> bundlesCopiedBeside(URL own) {
        // Class loaders give the listing of a folder as its content.
        try {
            return new String(read(new URL(own, COPIES)), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException noCopies) {
            return List.of();
        }
    }

    private static String bundleOf(URL own) {
        try {
            String name = new Manifest(new ByteArrayInputStream(read(new URL(own, "META-INF/MANIFEST.MF"))))
                    .getMainAttributes()
                    .getValue("Bundle-SymbolicName");
            return name == null ? own.toString() : name.split(";")[0].strip();
        } catch (IOException noManifest) {
            return own.toString();
        }
    }

    private static byte[] read(URL file) throws IOException {
        try (InputStream in = connect(file).getInputStream()) {
            return in.readAllBytes();
        }
    }

    /** A cached jar would be shared with other code, and must not be closed. */
    private static URLConnection connect(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        return connection;
    }
}
