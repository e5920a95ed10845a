package org.specwright.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Renaming;
import org.specwright.core.store.WholeFile;

/**
 * Installs features from update sites, each as a folder of jars in the user's dropins folder. p2's own installer
 * would change one configuration of a writable installation, and Specwright has one for each running program.
 *
 * @param product what came with the product
 * @param added what other plug-ins offer; used only where the site has nothing, since they may be removed
 */
public record Installer(Path dropins, List<Unit.Capability> product, List<Unit.Capability> added) {
    /** The installer of the running product. */
    public static Installer ofProduct() {
        Path dropins = dropinsFolder()
                .orElseThrow(() -> new InputException(
                        "Plug-ins are installed only into the product. On a class path, add their jars."));
        List<Unit.Capability> product = features(Path.of(System.getProperty("specwright.installation"), "features"));
        List<Unit.Capability> added = new ArrayList<>();
        for (Bundle bundle : Framework.bundles()) {
            (Framework.dropin(bundle).isPresent() ? added : product).addAll(Framework.capabilities(bundle));
        }
        return new Installer(dropins, product, added);
    }

    /** The user's dropins folder, as the launcher names it. */
    public static Optional<Path> dropinsFolder() {
        return Optional.ofNullable(System.getProperty("specwright.dropins")).map(Path::of);
    }

    /** The product has a folder {@code ID_VERSION} for each of its features. */
    private static List<Unit.Capability> features(Path folder) {
        List<Unit.Capability> features = new ArrayList<>();
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher parts =
                    Pattern.compile("(.+?)_(\\d+\\.\\d+\\.\\d+(\\.[\\w-]+)?)").matcher(name);
            if (parts.matches()) {
                features.add(new Unit.Capability(
                        Unit.UNIT, parts.group(1) + Unit.FEATURE_ENDING, new Version(parts.group(2))));
            }
        }
        return features;
    }

    /** The site's features, without those that came with the product. There is at least one. */
    public List<Unit> offers(UpdateSite site) {
        List<Unit> offers = site.features().stream()
                .filter(feature -> product.stream().noneMatch(own -> own.name().equals(feature.id())))
                .toList();
        if (offers.isEmpty()) {
            throw new InputException("The update site " + site + " has no feature to add on this platform.");
        }
        return offers;
    }

    /** Installs a feature with all that it needs, in place of an earlier version. After a failure nothing has changed. */
    public Path install(UpdateSite site, Unit feature, Notes signatures, Progress progress) {
        Set<Unit> needed = new LinkedHashSet<>();
        collect(site, feature, needed);
        List<Unit> bundles =
                needed.stream().filter(unit -> unit.jar().isPresent()).toList();
        Path target = dropins.resolve(feature.shortId());
        try {
            // The launcher passes over hidden folders.
            Path work = Files.createTempDirectory(Files.createDirectories(dropins), ".installing");
            try {
                Path fresh = Files.createDirectory(work.resolve("new"));
                for (Unit bundle : bundles) {
                    progress.checkCancelled();
                    progress.report("Fetching " + bundle.name(), (double) bundles.indexOf(bundle) / bundles.size());
                    Path file = fresh.resolve(bundle.id() + "_" + bundle.version() + ".jar");
                    fetch(bundle.jar().orElseThrow(), file);
                    signatures.add(
                            JarSignature.check(file, bundle.jar().orElseThrow().signedByPgp()));
                }
                if (Files.exists(target)) {
                    Renaming.move(target, work.resolve("old"), StandardCopyOption.ATOMIC_MOVE);
                }
                return Renaming.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(work);
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot install " + feature.name() + " from " + site + " into " + dropins + ": "
                            + UpdateSite.reason(e) + ".",
                    e);
        }
    }

    /** The entry of the user's dropins folder that brought a plug-in: its jar, or its feature's folder. */
    public Path entryOf(Plugin plugin) {
        return plugin.file()
                .filter(file -> file.startsWith(dropins) && !file.equals(dropins))
                .map(file -> dropins.resolve(dropins.relativize(file).getName(0)))
                .filter(Files::exists)
                .orElseThrow(() -> new InputException(plugin.id() + " is not in " + dropins
                        + plugin.file()
                                .map(file -> ". Ask whoever keeps the installation to delete " + file + ".")
                                .orElse(": it is part of Specwright.")));
    }

    /** Deletes the plug-in's jar, or the whole feature that it came with. */
    public Path remove(Plugin plugin) {
        Path entry = entryOf(plugin);
        try {
            delete(entry);
            return entry;
        } catch (IOException e) {
            throw new InputException("Cannot delete " + entry + ": " + WholeFile.reason(e) + ".", e);
        }
    }

    private void collect(UpdateSite site, Unit unit, Set<Unit> needed) {
        if (!needed.add(unit)) {
            return;
        }
        for (Unit.Requirement requirement : unit.requirements()) {
            if (requirement.isMetBy(product) || requirement.isMetBy(unit.capabilities())) {
                continue;
            }
            Optional<Unit> provider = site.provider(requirement).filter(found -> !replacesSpecwright(found));
            if (provider.isPresent()) {
                collect(site, provider.get(), needed);
            } else if (!requirement.isMetBy(added) && !isAddedFeature(requirement)) {
                throw new InputException(unit.name() + " needs " + requirement.name() + " " + requirement.range()
                        + ", which is not installed and cannot be had from " + site
                        + ". Install that first, or ask the vendor for a version that suits this Specwright.");
            }
        }
    }

    private boolean replacesSpecwright(Unit unit) {
        return unit.id().startsWith("org.specwright.")
                && product.stream().anyMatch(own -> own.name().equals(unit.id()));
    }

    private boolean isAddedFeature(Unit.Requirement requirement) {
        return requirement.name().endsWith(Unit.FEATURE_ENDING)
                && Arrays.asList(Objects.requireNonNullElse(dropins.toFile().list(), new String[0]))
                        .contains(requirement.name().replace(Unit.FEATURE_ENDING, ""));
    }

    private static void fetch(Unit.Jar jar, Path file) throws IOException {
        try (DigestInputStream in = new DigestInputStream(Download.open(jar.address()), Checksums.newDigest())) {
            Files.copy(in, file);
            String found = Checksums.text(in.getMessageDigest());
            if (!jar.checksum().orElse(found).equalsIgnoreCase(found)) {
                throw new IOException(
                        file.getFileName() + " is damaged: its checksum is not the one that the site gives");
            }
        }
    }

    private static void delete(Path entry) throws IOException {
        try (Stream<Path> files = Files.walk(entry)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
