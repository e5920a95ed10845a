package org.specwright.core.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads the declarations of the bundles on a plain class path, where no OSGi framework does it. */
final class ClassPathDeclarations {
    private ClassPathDeclarations() {}

    /** By the id of the extension point. */
    static Function<String, List<Declaration>> read() {
        ClassLoader loader = Objects.requireNonNull(ClassPathDeclarations.class.getClassLoader());
        Map<String, List<Declaration>> byPoint = new HashMap<>();
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            DocumentBuilder parser = factory.newDocumentBuilder();
            for (Map.Entry<String, byte[]> file : PluginXmlFiles.on(loader).entrySet()) {
                for (Element extension : extensionsIn(file.getValue(), parser)) {
                    List<Declaration> known =
                            byPoint.computeIfAbsent(extension.getAttribute("point"), point -> new ArrayList<>());
                    childrenOf(extension).forEach(entry -> known.add(of(file.getKey(), entry, loader)));
                }
            }
        } catch (IOException | ParserConfigurationException e) {
            throw new IllegalStateException("Cannot read the plug-ins on the class path", e);
        }
        return point -> byPoint.getOrDefault(point, List.of());
    }

    /** A broken file harms no other. The parser has said on standard error what is wrong with it. */
    private static List<Element> extensionsIn(byte[] file, DocumentBuilder parser) throws IOException {
        try {
            return childrenOf(parser.parse(new ByteArrayInputStream(file)).getDocumentElement()).stream()
                    .filter(element -> element.getTagName().equals("extension"))
                    .toList();
        } catch (SAXException broken) {
            return List.of();
        }
    }

    private static Declaration of(String bundle, Element entry, ClassLoader loader) {
        String type = entry.getAttribute("class").strip();
        return new Declaration(
                bundle,
                attributes(entry),
                childrenOf(entry).stream()
                        .collect(Collectors.groupingBy(
                                Element::getTagName,
                                Collectors.mapping(ClassPathDeclarations::attributes, Collectors.toList()))),
                () -> Class.forName(type, true, loader).getDeclaredConstructor().newInstance());
    }

    private static List<Element> childrenOf(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(node -> (Element) node)
                .toList();
    }

    private static Map<String, String> attributes(Element element) {
        NamedNodeMap all = element.getAttributes();
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .collect(Collectors.toMap(node -> node.getNodeName(), node -> node.getNodeValue()));
    }
}
