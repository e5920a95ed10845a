package org.specwright.plugins;

import static org.specwright.plugins.SiteFiles.elements;

import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.w3c.dom.Element;

/** Reads the indexes of a p2 repository, simple or composite, as Tycho and Eclipse's exporter write them. */
final class SiteIndex {
    /** Ids become file names. */
    private static final Pattern ID = Pattern.compile("\\w[\\w.-]*");

    private static final Set<String> FOLLOWED = Set.of(Unit.UNIT, Unit.BUNDLE, Unit.PACKAGE);
    private static final int DEEPEST = 5;

    private final Map<String, String> platform;

    SiteIndex(Map<String, String> platform) {
        this.platform = platform;
    }

    /** The bundles and features that suit the platform. */
    List<Unit> read(URI root) throws IOException {
        try {
            return readWhereItLeads(root);
        } catch (IllegalArgumentException e) {
            throw new IOException("its index is damaged (" + e.getMessage() + ")", e);
        }
    }

    /** Some servers redirect each file, and others only the site's own address. */
    private List<Unit> readWhereItLeads(URI root) throws IOException {
        try {
            return read(root, 0);
        } catch (SocketException | SocketTimeoutException | UnknownHostException away) {
            throw away;
        } catch (IOException first) {
            URI moved = root.getScheme().startsWith("http")
                    ? SiteFiles.root(Download.destination(root).toString())
                    : root;
            if (moved.equals(root)) {
                throw first;
            }
            return read(moved, 0);
        }
    }

    private List<Unit> read(URI root, int depth) throws IOException {
        Optional<Element> content = SiteFiles.index(root, "content").map(SiteFiles.Index::content);
        List<Unit> units = new ArrayList<>();
        if (content.isPresent()) {
            Map<String, Unit.Jar> jars = jars(root);
            for (Element unit : elements(content.get(), "unit")) {
                String id = unit.getAttribute("id");
                Optional<Unit.Jar> jar = Optional.ofNullable(jars.get(id + "_" + unit.getAttribute("version")));
                if ((jar.isPresent() || id.endsWith(Unit.FEATURE_ENDING))
                        && ID.matcher(id).matches()
                        && applies(unit)) {
                    units.add(unit(unit, jar));
                }
            }
            return units;
        }
        SiteFiles.Index composite = SiteFiles.index(root, "compositeContent")
                .filter(found -> depth < DEEPEST)
                .orElseThrow(() -> new IOException(
                        "there is no content.jar, content.xml.xz or content.xml" + (depth == 0 ? "" : " at " + root)
                                + (root.getScheme().startsWith("http") ? ", or the server does not give it out" : "")));
        URI folder = composite.folder();
        for (Element child : elements(composite.content(), "child")) {
            units.addAll(read(SiteFiles.child(folder, child.getAttribute("location")), depth + 1));
        }
        return units;
    }

    private static Map<String, Unit.Jar> jars(URI root) throws IOException {
        Element index = SiteFiles.index(root, "artifacts")
                .orElseThrow(() ->
                        new IOException("there is no artifacts.jar, artifacts.xml.xz or artifacts.xml at " + root))
                .content();
        List<Element> rules = elements(index, "rule");
        Map<String, Unit.Jar> jars = new HashMap<>();
        for (Element artifact : elements(index, "artifact")) {
            Map<String, String> properties = properties(artifact);
            if (artifact.getAttribute("classifier").equals(Unit.BUNDLE) && !properties.containsKey("format")) {
                String id = artifact.getAttribute("id");
                String version = artifact.getAttribute("version");
                jars.put(
                        id + "_" + version,
                        new Unit.Jar(
                                address(root, rules, id, version),
                                Optional.ofNullable(properties.get("download.checksum.sha-256")),
                                properties.containsKey("pgp.signatures")));
            }
        }
        return jars;
    }

    /** By the first of the site's mappings that takes the bundle. */
    private static URI address(URI root, List<Element> rules, String id, String version) throws IOException {
        String output = rules.stream()
                .filter(rule -> matches(
                        rule.getAttribute("filter"), Map.of("classifier", Unit.BUNDLE, "id", id, "version", version)))
                .map(rule -> rule.getAttribute("output"))
                .findFirst()
                .orElse("${repoUrl}/plugins/${id}_${version}.jar");
        return Download.reachedFrom(
                root,
                URI.create(output.replace("${repoUrl}/", root.toString())
                        .replace("${repoUrl}", root.toString())
                        .replace("${classifier}", Unit.BUNDLE)
                        .replace("${id}", id)
                        .replace("${version}", version)
                        .replace(" ", "%20")));
    }

    private static boolean matches(String filter, Map<String, String> values) {
        try {
            return FrameworkUtil.createFilter(filter.strip()).matches(values);
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private Unit unit(Element unit, Optional<Unit.Jar> jar) {
        Map<String, String> properties = properties(unit);
        List<Unit.Capability> capabilities = elements(unit, "provided").stream()
                .filter(offer -> FOLLOWED.contains(offer.getAttribute("namespace")))
                .map(offer -> new Unit.Capability(
                        offer.getAttribute("namespace"),
                        offer.getAttribute("name"),
                        Version.parseVersion(offer.getAttribute("version"))))
                .toList();
        List<Unit.Requirement> requirements = elements(unit, "required").stream()
                .filter(need -> FOLLOWED.contains(need.getAttribute("namespace")))
                .filter(need -> !need.getAttribute("optional").equals("true") && applies(need))
                .map(need -> new Unit.Requirement(
                        need.getAttribute("namespace"),
                        need.getAttribute("name"),
                        new VersionRange(need.getAttribute("range"))))
                .toList();
        String id = unit.getAttribute("id");
        return new Unit(
                id,
                Version.parseVersion(unit.getAttribute("version")),
                translated(properties, "org.eclipse.equinox.p2.name").orElse(id),
                translated(properties, "org.eclipse.equinox.p2.provider").orElse(""),
                capabilities,
                requirements,
                jar);
    }

    /** Whether the element's own filter, if it has one, admits the platform. */
    private boolean applies(Element element) {
        for (Element filter : elements(element, "filter")) {
            if (filter.getParentNode() == element) {
                return matches(filter.getTextContent(), platform);
            }
        }
        return true;
    }

    private static Optional<String> translated(Map<String, String> properties, String key) {
        return Optional.ofNullable(properties.get(key))
                .map(text -> text.startsWith("%") ? properties.getOrDefault("df_LT." + text.substring(1), text) : text);
    }

    private static Map<String, String> properties(Element element) {
        Map<String, String> properties = new HashMap<>();
        elements(element, "property")
                .forEach(each -> properties.put(each.getAttribute("name"), each.getAttribute("value")));
        return properties;
    }
}
