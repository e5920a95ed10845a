package org.specwright.plugins;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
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
import org.tukaani.xz.XZInputStream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Fetches the files of an update site from a folder, a zip file or a web server. */
final class SiteFiles {
    private static final int MOST_INDEX_BYTES = 200 << 20;

    /** Enough for the largest dictionary that xz uses by itself. */
    private static final int MOST_XZ_KILOBYTES = 100_000;

    /** The endings of an index, in the order in which they are tried. */
    private static final List<String> FORMS = List.of(".jar", ".xml.xz", ".xml");

    record Index(Element content, URI address) {
        /** Where it lies after any redirects, which is what its relative addresses start from. */
        URI folder() throws IOException {
            String found = Download.destination(address).toString().replaceFirst("\\?.*", "");
            return URI.create(found.substring(0, found.lastIndexOf('/') + 1));
        }
    }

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
        return Download.reachedFrom(root, root(location.contains(":") ? location : resolved(root, location)));
    }

    private static String resolved(URI root, String location) {
        String relative = location.replace(" ", "%20");
        return (root.isOpaque() ? below(root, relative) : root.resolve(relative)).toString();
    }

    private static URI folder(String address) throws URISyntaxException {
        return new URI(address.endsWith("/") ? address : address + "/");
    }

    /** The index {@code NAME.xml}, plain or packed; empty if the site has none. */
    static Optional<Index> index(URI root, String name) throws IOException {
        for (String form : FORMS) {
            URI address = below(root, name + form);
            try (InputStream in = Download.open(address)) {
                byte[] xml = unpacked(in, name, form).readNBytes(MOST_INDEX_BYTES + 1);
                if (xml.length > MOST_INDEX_BYTES) {
                    throw new IOException("its " + name + ".xml is larger than " + (MOST_INDEX_BYTES >> 20) + " MB");
                }
                return Optional.of(new Index(parse(new ByteArrayInputStream(xml), name), address));
            } catch (FileNotFoundException inAnotherForm) {
                continue;
            }
        }
        return Optional.empty();
    }

    private static InputStream unpacked(InputStream in, String name, String form) throws IOException {
        if (!form.equals(".jar")) {
            return form.endsWith(".xz") ? new XZInputStream(in, MOST_XZ_KILOBYTES) : in;
        }
        ZipInputStream jar = new ZipInputStream(in);
        for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
            if (entry.getName().equals(name + ".xml")) {
                return jar;
            }
        }
        throw new IOException("its " + name + ".jar holds no " + name + ".xml");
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
