package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.model.Hierarchy;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Purpose;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.ui.model.Script;

/** The commands that build each model of a hierarchy as it was linked, and then link them. */
final class HierarchyScript {
    private final Project project;
    private final Script script = new Script();
    private final Map<String, Hierarchy> levelsByFile = new LinkedHashMap<>();
    private final List<String> links = new ArrayList<>();

    private HierarchyScript(Project project) {
        this.project = project;
    }

    static Script of(Item item, Hierarchy top) {
        if (top.links().isEmpty()) {
            throw new InputException(
                    "The hierarchy has no links yet. Link a model, or copy the command of " + top.name() + ".");
        }
        HierarchyScript building = new HierarchyScript(item.project());
        List<String> words = new ArrayList<>(List.of("hierarchy", building.fileOf(top)));
        words.addAll(building.links);
        words.addAll(List.of("-o", building.script.newModelFile(item.name())));
        building.script.add(words);
        return building.script;
    }

    /** The command links files, so a model that goes on differently in two places needs a file for each. */
    private String fileOf(Hierarchy level) {
        for (Map.Entry<String, Hierarchy> known : levelsByFile.entrySet()) {
            if (isAlike(known.getValue(), level)) {
                return known.getKey();
            }
        }
        String file = published(level)
                .filter(path -> !levelsByFile.containsKey(path))
                .orElseGet(() -> script.rebuilt(project, level.name(), level.model()));
        levelsByFile.put(file, level);
        for (Hierarchy.Link link : level.links()) {
            links.addAll(List.of("--link", file, link.product(), fileOf(link.next())));
        }
        return file;
    }

    private Optional<String> published(Hierarchy level) {
        return project.find(level.source())
                .filter(item -> item.kind() == Kind.PUBLISHED
                        && ModelFile.readPurpose(item.file()) != Purpose.HIERARCHY
                        && Hierarchy.isSame(ModelFile.readAnalyser(item.file()), level.model()))
                .map(Script::path);
    }

    private static boolean isAlike(Hierarchy one, Hierarchy other) {
        return one.source().equals(other.source())
                && Hierarchy.isSame(one.model(), other.model())
                && one.links().size() == other.links().size()
                && IntStream.range(0, one.links().size())
                        .allMatch(i -> one.links()
                                        .get(i)
                                        .product()
                                        .equals(other.links().get(i).product())
                                && isAlike(
                                        one.links().get(i).next(),
                                        other.links().get(i).next()));
    }
}
