package org.specwright.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.store.Checksums;
import org.specwright.modelling.Analyser;
import org.specwright.modelling.Calibrated;

/** Finds a project's model file that its data set has left behind. It needs no lock, so the project may be open. */
public final class Outdated {
    private Outdated() {}

    /** Says so if {@code model}, as read from {@code file}, is a project's and stems from other data than are saved. */
    public static void warn(Path file, Analyser model, Notes notes) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try {
            Path real = file.toRealPath();
            Path kindFolder = real.getParent();
            Path folder = kindFolder == null ? null : kindFolder.getParent();
            if (folder != null && Project.exists(folder) && model instanceof Calibrated fitted) {
                String id = folder.relativize(real).toString().replace(File.separatorChar, '/');
                changedDataSet(folder, id, fitted)
                        .ifPresent(
                                name -> notes.add(
                                        file + " was built before the data set \"" + name
                                                + "\" was last changed. To bring it up to date, open the model in the workbench and save it."));
            }
        } catch (IOException | InputException e) {
            // The model is whole, and must go on predicting in a project that is not.
            notes.add("Cannot tell whether " + file + " is up to date. " + e.getMessage());
        }
    }

    private static Optional<String> changedDataSet(Path folder, String id, Calibrated model) {
        Index index = Index.read(folder);
        return index.find(id)
                .filter(entry -> entry.kind() == Kind.MODEL)
                .flatMap(Entry::source)
                .filter(data -> !Checksums.of(
                                DataSetFile.read(folder.resolve(data)).current())
                        .equals(model.provenance().dataSha256()))
                .map(data -> index.entry(data).name());
    }
}
