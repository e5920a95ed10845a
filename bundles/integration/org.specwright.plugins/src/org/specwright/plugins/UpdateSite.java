package org.specwright.plugins;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipException;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;

/** The features and bundles that a p2 repository offers for this platform, the newest first. */
public final class UpdateSite {
    private final String location;
    private final List<Unit> units;

    private UpdateSite(String location, List<Unit> units) {
        this.location = location;
        this.units = units.stream()
                .sorted(Comparator.comparing(Unit::version).reversed())
                .toList();
    }

    /** @param location a folder, a zip file or a web address */
    public static UpdateSite read(String location) {
        try {
            return new UpdateSite(location, new SiteIndex(Framework.platform()).read(SiteFiles.root(location.strip())));
        } catch (IOException e) {
            String remedy = location.strip().toLowerCase(Locale.ROOT).endsWith(".jar")
                    ? "A single jar needs no installing: put it in "
                            + Installer.dropinsFolder().map(Path::toString).orElse("your dropins folder") + "."
                    : "Name the folder, zip file or web address that the vendor gives.";
            throw new InputException("Cannot read the update site " + location + ": " + reason(e) + ". " + remedy, e);
        }
    }

    static String reason(IOException failure) {
        if (failure instanceof ZipException) {
            return "it is no zip file, or a damaged one";
        }
        return failure instanceof UnknownHostException
                ? "the server " + failure.getMessage() + " was not found"
                : WholeFile.reason(failure);
    }

    /** The newest version of each feature, by name. */
    List<Unit> features() {
        Map<String, Unit> newest = new TreeMap<>();
        units.stream().filter(Unit::isFeature).forEach(unit -> newest.putIfAbsent(unit.id(), unit));
        return newest.values().stream().sorted(Comparator.comparing(Unit::name)).toList();
    }

    Optional<Unit> provider(Unit.Requirement requirement) {
        return units.stream()
                .filter(unit -> requirement.isMetBy(unit.capabilities()))
                .findFirst();
    }

    @Override
    public String toString() {
        return location;
    }
}
