package org.specwright.plugins;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * A bundle or a feature on an update site: what p2 calls an installable unit.
 *
 * @param requirements those that apply to this platform
 * @param jar absent for a feature, which is only a list of requirements
 */
public record Unit(
        String id,
        Version version,
        String name,
        String provider,
        List<Capability> capabilities,
        List<Requirement> requirements,
        Optional<Jar> jar) {
    static final String UNIT = "org.eclipse.equinox.p2.iu";
    static final String BUNDLE = "osgi.bundle";
    static final String PACKAGE = "java.package";
    static final String FEATURE_ENDING = ".feature.group";

    /** Something that a unit offers to others. */
    public record Capability(String namespace, String name, Version version) {}

    /** Something that a unit cannot do without. */
    public record Requirement(String namespace, String name, VersionRange range) {
        boolean isMetBy(List<Capability> capabilities) {
            return capabilities.stream()
                    .anyMatch(offer -> offer.namespace().equals(namespace)
                            && offer.name().equals(name)
                            && range.includes(offer.version()));
        }
    }

    /**
     * @param checksum SHA-256 in hexadecimal, if the site gives it
     * @param signedByPgp whether the site gives such a signature beside it
     */
    public record Jar(URI address, Optional<String> checksum, boolean signedByPgp) {}

    /** The id of a feature as its author knows it. */
    public String shortId() {
        return isFeature() ? id.substring(0, id.length() - FEATURE_ENDING.length()) : id;
    }

    public String versionText() {
        return version.toString();
    }

    boolean isFeature() {
        return id.endsWith(FEATURE_ENDING);
    }
}
