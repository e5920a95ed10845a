package org.specwright.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Checksums;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Purpose;

/** Finds the model files that their data set has left behind. It needs no lock, so the project may be open. */
public final class Outdated {
    private Outdated() {}

    /** Those of a data set's models whose file stems from other data than these. */
    public static List<Item> modelsOf(Item dataSet, DataSet data) {
        List<Item> models = dataSet.project().modelsOf(dataSet);
        String checksum = models.isEmpty() ? "" : Checksums.of(data);
        return models.stream().filter(model -> stemsFromOther(model, checksum)).toList();
    }

    /** Those of a whole project. It reads every data set that has a model. */
    public static List<Item> modelsOf(Project project, Progress progress) {
        List<Item> found = new ArrayList<>();
        for (Item dataSet : project.items(Kind.DATA_SET)) {
            progress.checkCancelled();
            try {
                if (!project.modelsOf(dataSet).isEmpty()) {
                    found.addAll(modelsOf(dataSet, project.readData(dataSet).current()));
                }
            } catch (InputException saidWhenItIsOpened) {
                // The other data sets may be whole.
            }
        }
        return found;
    }

    /** Says so if {@code model}, as read from {@code file}, is a project's and stems from other data than are saved. */
    public static void warn(Path file, Analyser model, Notes notes) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try {
            Path real = file.toRealPath();
            Path kindFolder = real.getParent();
            Path folder = kindFolder == null ? null : kindFolder.getParent();
            if (folder != null && Project.exists(folder)) {
                String id = folder.relativize(real).toString().replace(File.separatorChar, '/');
                changedDataSet(folder, id, model)
                        .ifPresent(name -> notes.add(file + " was built before the data set \"" + name
                                + "\" was last changed. To bring it up to date, open "
                                + (model.purpose() == Purpose.PROFILE
                                        ? "the profile in the workbench and update it."
                                        : "the model in the workbench and save it.")));
            }
        } catch (IOException | InputException e) {
            // The model is whole, and must go on predicting in a project that is not.
            notes.add("Cannot tell whether " + file + " is up to date. " + e.getMessage());
        }
    }

    private static boolean stemsFromOther(Item model, String checksum) {
        try {
            return model.project().isComputed(model)
                    && !ModelFile.readHeader(model.file())
                            .provenance()
                            .dataSha256()
                            .equals(checksum);
        } catch (InputException | PluginException saidWhenItIsOpened) {
            return false;
        }
    }

    private static Optional<String> changedDataSet(Path folder, String id, Analyser model) {
        Index index = Index.read(folder);
        Optional<Entry> own =
                index.find(id).filter(entry -> entry.kind() == Kind.MODEL || entry.kind() == Kind.PROFILE);
        Map<String, String> checksums = new HashMap<>();
        return own.stream()
                .flatMap(entry -> model.parts().stream()
                        .map(Calibrated::provenance)
                        .flatMap(built -> index
                                .find(entry.source().orElse(built.source()))
                                .filter(data -> !checksums
                                        .computeIfAbsent(
                                                data.file(),
                                                file -> Checksums.of(DataSetFile.read(folder.resolve(file))
                                                        .current()))
                                        .equals(built.dataSha256()))
                                .stream()))
                .map(Entry::name)
                .findFirst();
    }
}
