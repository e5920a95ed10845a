package org.specwright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A jar in a {@code dropins} folder, checked for the mistakes that Equinox would pass over in silence. */
record PluginJar(Path file, String id, Version version, boolean singleton) {
    /** @throws IOException with a sentence on what is wrong */
    static PluginJar read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
            String name = manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (name == null) {
                throw new IOException("It is no OSGi bundle: its manifest has no Bundle-SymbolicName.");
            }
            boolean singleton = name.matches(".*;\\s*singleton\\s*:=\\s*\"?true.*");
            ZipEntry declarations = jar.getEntry("plugin.xml");
            if (declarations != null) {
                if (!singleton) {
                    throw new IOException("With a plugin.xml, its Bundle-SymbolicName must end in ;singleton:=true.");
                }
                requireWellFormed(jar.getInputStream(declarations));
            }
            Version version = Version.parseVersion(manifest.getMainAttributes().getValue(Constants.BUNDLE_VERSION));
            return new PluginJar(file, name.split(";")[0].strip(), version, singleton);
        } catch (ZipException e) {
            throw new IOException("It is cut short or is no jar. Copy it again.", e);
        } catch (IllegalArgumentException e) {
            throw new IOException("Its Bundle-Version is not like 1.2.3.", e);
        }
    }

    private static void requireWellFormed(InputStream xml) throws IOException {
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
            parsers.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            parsers.newSAXParser().parse(xml, new DefaultHandler());
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException("Its plugin.xml cannot be read: " + e.getMessage(), e);
        }
    }
}
