package org.specwright.records;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.specwright.core.Progress;

/** Checks that the project's files are those that the entries seal. */
final class FileCheck {
    private record Sealed(String hash, String entry) {}

    private static final Sealed NEVER = new Sealed("", "");

    private final Trail trail;
    private final List<Discrepancy> found;
    private final List<String> notes;
    private final Map<String, Sealed> sealed = new TreeMap<>();

    FileCheck(Trail trail, List<Discrepancy> found, List<String> notes) {
        this.trail = trail;
        this.found = found;
        this.notes = notes;
    }

    /** A later save must not cover up what was done to a file before it. */
    void follow(StoredEntry link) {
        for (FileSeal file : link.files()) {
            Sealed earlier = sealed.getOrDefault(file.name(), NEVER);
            if (!earlier.hash().equals(file.before())
                    && !earlier.hash().equals(file.after())
                    && !link.is(EventType.SEALED)) {
                found.add(new Discrepancy(
                        Discrepancy.Fault.ALTERED,
                        "The file " + file.name() + " had been altered from outside before " + link.name() + "."));
            }
            sealed.put(file.name(), new Sealed(file.after(), link.name()));
        }
    }

    /** Returns how many files are sealed. */
    int finish(Head head, Progress progress) {
        Set<String> names = new TreeSet<>(sealed.keySet());
        if (Trail.isProject(trail.folder())) {
            names.addAll(FileSeal.namesIn(trail.folder()));
        }
        Map<String, String> differing = new TreeMap<>();
        Runnable done = progress.counting("Checking the files", names.size());
        for (String name : names) {
            progress.checkCancelled();
            String hash = FileSeal.hash(trail.folder().resolve(name));
            if (!hash.equals(sealed.getOrDefault(name, NEVER).hash())) {
                differing.put(name, hash);
            }
            done.run();
        }
        // A change is noted before it is made, so whatever was changed rightly meanwhile is in one of these.
        trail.journal().read(connection -> {
            StoredEntry.where(connection, "files <> '' AND id > ?", head.number())
                    .forEach(link -> link.files().forEach(file -> differing.remove(file.name())));
            for (Pending pending : Pending.all(connection)) {
                pending.files().stream()
                        .filter(file -> differing.remove(file.name()) != null)
                        .forEach(
                                file -> notes.add(
                                        file.name()
                                                + " was not checked, since a change to it is under way or was interrupted. It gets its entry when the project is next opened."));
            }
            return true;
        });
        differing.forEach((name, hash) -> found.add(judged(name, hash, differing.keySet())));
        return (int)
                sealed.values().stream().filter(file -> !file.hash().isEmpty()).count();
    }

    private Discrepancy judged(String name, String hash, Set<String> differing) {
        Sealed own = sealed.getOrDefault(name, NEVER);
        String file = "The file " + name + (own.hash().isEmpty() ? "" : ", from " + own.entry() + ",");
        if (hash.isEmpty()) {
            return new Discrepancy(Discrepancy.Fault.REMOVED, file + " was removed.");
        }
        return differing.stream()
                .filter(other -> sealed.getOrDefault(other, NEVER).hash().equals(hash))
                .findFirst()
                .map(other -> new Discrepancy(
                        Discrepancy.Fault.REORDERED, file + " holds what " + other + " held: they were reordered."))
                .orElseGet(() -> own.hash().isEmpty()
                        ? new Discrepancy(
                                Discrepancy.Fault.ADDED,
                                file + " has no entry: it was added from outside, or its entry is lost.")
                        : new Discrepancy(Discrepancy.Fault.ALTERED, file + " was altered."));
    }
}
