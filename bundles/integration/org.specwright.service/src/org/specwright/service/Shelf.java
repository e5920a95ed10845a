package org.specwright.service;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.project.Item;
import org.specwright.project.Project;
import org.specwright.records.Trail;
import org.specwright.routine.ModelVersion;
import org.specwright.routine.Published;

/** Reads a project's published models, each once, without locking the project. */
final class Shelf {
    /** @param troubles a sentence for each published model that is not on offer */
    record Contents(String project, List<Family> families, List<String> troubles) {}

    private final Trail trail;
    private final Map<String, Published> usable = new HashMap<>();
    private final Map<String, List<String>> quantities = new HashMap<>();
    private boolean controlled;

    Shelf(Trail trail) {
        this.trail = trail;
    }

    Contents read() {
        if (controlled != trail.access().isControlled()) {
            controlled = !controlled;
            usable.clear();
        }
        try (Project project = Project.glance(trail)) {
            Map<String, List<Item>> byName = new LinkedHashMap<>();
            project.everPublished()
                    .forEach(item -> byName.computeIfAbsent(
                                    nameOf(item).toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                            .add(item));
            List<Family> families = new ArrayList<>();
            List<String> troubles = new ArrayList<>();
            byName.values().forEach(items -> families.add(family(families.size() + 1, items, troubles)));
            return new Contents(project.name(), List.copyOf(families), List.copyOf(troubles));
        }
    }

    private Family family(int number, List<Item> items, List<String> troubles) {
        List<Published> versions = new ArrayList<>();
        Set<String> properties = new LinkedHashSet<>();
        for (Item item : items) {
            try {
                if (!quantities.containsKey(item.id())) {
                    quantities.put(
                            item.id(),
                            item.project().readAnalyser(item).orElseThrow().quantities());
                }
                properties.addAll(quantities.getOrDefault(item.id(), List.of()));
                if (item.project().find(item.id()).isPresent()) {
                    versions.add(usable.computeIfAbsent(item.id(), id -> Published.of(item)));
                } else {
                    usable.remove(item.id());
                }
            } catch (InputException | PluginException e) {
                troubles.add(item.name() + " is not on offer. " + e.getMessage());
            }
        }
        return new Family(
                nameOf(items.get(0)),
                number,
                List.copyOf(versions),
                List.copyOf(properties),
                items.stream().map(Item::id).allMatch(quantities::containsKey));
    }

    private static String nameOf(Item item) {
        return ModelVersion.familyOf(item.name(), item.number());
    }
}
