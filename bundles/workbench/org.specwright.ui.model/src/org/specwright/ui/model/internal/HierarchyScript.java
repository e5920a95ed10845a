package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.store.Checksums;
import org.specwright.model.Calibrated;
import org.specwright.model.Hierarchy;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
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
        String file =
                published(level).filter(path -> !levelsByFile.containsKey(path)).orElseGet(() -> calibrated(level));
        levelsByFile.put(file, level);
        for (Hierarchy.Link link : level.links()) {
            links.addAll(List.of("--link", file, link.product(), fileOf(link.next())));
        }
        return file;
    }

    private Optional<String> published(Hierarchy level) {
        return project.find(level.source())
                .filter(item -> item.kind() == Kind.PUBLISHED
                        && ModelFile.readAnalyser(item.file()) instanceof Calibrated frozen
                        && Hierarchy.isSame(frozen, level.model()))
                .map(Script::path);
    }

    private String calibrated(Hierarchy level) {
        Calibrated model = level.model();
        if (model.provenance().transfer().isPresent()
                || model instanceof Model equation && equation.correction().isPresent()) {
            throw new InputException(
                    level.name()
                            + " was corrected or transferred, and has no file of its own to link here. Use Export Model instead.");
        }
        Item data = project.find(model.provenance().source())
                .filter(item -> item.kind() == Kind.DATA_SET
                        && Checksums.of(project.readData(item).current())
                                .equals(model.provenance().dataSha256()))
                .orElseThrow(
                        () -> new InputException(
                                "No data set holds what " + level.name()
                                        + " was built on any more, so no command would build the same model. Update the models, or use Export Model."));
        String file = script.newModelFile(level.name());
        script.add(RebuildCommand.arguments(model.plan(), Origin.of(Script.path(data)), file));
        return file;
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
