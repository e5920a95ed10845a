package org.specwright.plugins;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Fetches the files of an update site from a folder, a zip file or a web server. */
final class SiteFiles {
    private static final int PATIENCE_MILLISECONDS = 30_000;

    private SiteFiles() {}

    /** The address of the site's top folder, ending in a slash. */
    static URI root(String location) throws IOException {
        try {
            if (location.matches("(?i)(https?|jar):.*")) {
                return folder(location.replace(" ", "%20"));
            }
            Path path =
                    location.startsWith("file:") ? Path.of(new URI(location.replace(" ", "%20"))) : Path.of(location);
            if (!Files.exists(path)) {
                throw new IOException("there is no such folder or file");
            }
            return folder(
                    Files.isRegularFile(path)
                            ? "jar:" + path.toUri() + "!/"
                            : path.toUri().toString());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("that is neither a path nor a web address", e);
        }
    }

    /** {@link URI#resolve} cannot look into a zip file, so the names are joined as text. */
    static URI below(URI root, String name) {
        return URI.create(root + name);
    }

    static URI child(URI root, String location) throws IOException {
        URI child = root(location.contains(":") ? location : resolved(root, location));
        if (root.getScheme().startsWith("http")
                && !List.of("https", root.getScheme()).contains(child.getScheme())) {
            throw new IOException("it refers to " + location + ", which is no web address as secure as its own");
        }
        return child;
    }

    private static String resolved(URI root, String location) {
        String relative = location.replace(" ", "%20");
        return (root.isOpaque() ? below(root, relative) : root.resolve(relative)).toString();
    }

    private static URI folder(String address) throws URISyntaxException {
        return new URI(address.endsWith("/") ? address : address + "/");
    }

    static InputStream open(URI address) throws IOException {
        URLConnection connection = address.toURL().openConnection();
        connection.setUseCaches(false);
        connection.setConnectTimeout(PATIENCE_MILLISECONDS);
        connection.setReadTimeout(PATIENCE_MILLISECONDS);
        return connection.getInputStream();
    }

    /** The index {@code NAME.xml}, which may be packed as {@code NAME.jar}; empty if the site has neither. */
    static Optional<Element> index(URI root, String name) throws IOException {
        try (ZipInputStream jar = new ZipInputStream(open(below(root, name + ".jar")))) {
            for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                if (entry.getName().equals(name + ".xml")) {
                    return Optional.of(parse(jar, name));
                }
            }
            throw new IOException("its " + name + ".jar holds no " + name + ".xml");
        } catch (FileNotFoundException notPacked) {
            try (InputStream xml = open(below(root, name + ".xml"))) {
                return Optional.of(parse(xml, name));
            } catch (FileNotFoundException absent) {
                return Optional.empty();
            }
        }
    }

    static List<Element> elements(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static Element parse(InputStream xml, String name) throws IOException {
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = parsers.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(xml).getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException("its " + name + ".xml is damaged", e);
        }
    }
}
