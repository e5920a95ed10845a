package org.specwright.tests.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** One of our bundles as it lies in a checkout. */
record Bundle(Path folder) {
    static final String PREFIX = "org.specwright.";

    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*\")++");
    private static final Pattern IMPORT = Pattern.compile("^import (?:static )?([\\w.]+)", Pattern.MULTILINE);

    private static final Pattern OUR_PACKAGE = Pattern.compile("org\\.specwright(\\.[a-z]+)+(?=\\.[A-Z])");

    static List<Bundle> in(Path checkout) {
        return files(checkout.resolve("bundles"), 4, "META-INF/MANIFEST.MF").stream()
                .map(manifest -> new Bundle(manifest.getParent().getParent()))
                .filter(bundle -> bundle.id().startsWith(PREFIX))
                .toList();
    }

    String id() {
        return folder.getFileName().toString();
    }

    String name() {
        return id().substring(PREFIX.length());
    }

    String area() {
        return folder.getParent().getFileName().toString();
    }

    boolean holds(String packageName) {
        return Files.isDirectory(folder.resolve("src").resolve(packageName.replace('.', '/')));
    }

    /** Our packages that its source names, in imports or in full. */
    Set<String> packagesUsed() {
        return inSource(OUR_PACKAGE).collect(Collectors.toCollection(TreeSet::new));
    }

    Stream<String> inSource(Pattern pattern) {
        return files(folder.resolve("src"), Integer.MAX_VALUE, ".java").stream()
                .flatMap(source -> pattern.matcher(text(source)).results())
                .map(match -> match.group());
    }

    boolean isUi() {
        return name().matches("ui(\\..*)?");
    }

    /** The bundles, packages and types that the manifest and the source's imports name. */
    Set<String> uses() {
        Set<String> names = new TreeSet<>();
        for (String header : List.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")) {
            clauses(header).forEach(clause -> names.add(clause.split(";")[0]));
        }
        for (Path source : files(folder.resolve("src"), Integer.MAX_VALUE, ".java")) {
            IMPORT.matcher(text(source)).results().forEach(match -> names.add(match.group(1)));
        }
        return names;
    }

    List<String> clauses(String header) {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            return CLAUSE.matcher(Objects.requireNonNullElse(headers.getValue(header), ""))
                    .results()
                    .map(match -> match.group().replace(" ", ""))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether build.properties puts this file, or a folder around it, into the jar. */
    boolean ships(String file) {
        String properties = text(folder.resolve("build.properties")).replace("\\\n", "");
        Matcher includes = Pattern.compile("bin\\.includes\\s*=(.*)").matcher(properties);
        return includes.find()
                && Stream.of(includes.group(1).strip().split("\\s*,\\s*"))
                        .anyMatch(entry -> entry.equals(file) || entry.endsWith("/") && file.startsWith(entry));
    }

    /** The elements of one tag in an XML file, or none if there is no such file. */
    static List<Element> elements(Path file, String tag) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        try {
            NodeList nodes = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getElementsByTagName(tag);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> (Element) nodes.item(i))
                    .toList();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("Cannot read " + file, e);
        }
    }

    static List<Path> files(Path folder, int depth, String ending) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
