package org.specwright.ui.model;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.project.Choices;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;

/** Spectra to try a model on: a data set of the project, or files. */
public sealed interface SampleSource {
    /** The source as {@link Choices} name it. Absent for none, and for a data set that is deleted. */
    static Optional<SampleSource> named(String source) {
        if (new File(source).isAbsolute() && source.indexOf('\0') < 0) {
            return Optional.of(new OnDisk(List.of(Path.of(source))));
        }
        return OpenProject.get()
                .project()
                .find(source)
                .filter(item -> item.kind() == Kind.DATA_SET)
                .map(InProject::new);
    }

    String name();

    /** What {@link Choices} and a model's provenance call it. Of several files, the first. */
    default String id() {
        return dataSet().map(Item::id).orElseGet(() -> files().get(0).toString());
    }

    /** Absent for files. */
    default Optional<Item> dataSet() {
        return this instanceof InProject held ? Optional.of(held.item()) : Optional.empty();
    }

    /** The files that hold them. */
    List<Path> files();

    default void refuseToOverwrite(Path file) {
        if (files().stream().anyMatch(input -> FileChoosers.isSame(input, file))) {
            throw new InputException(file + " holds the spectra themselves. Choose another file.");
        }
    }

    /** Ask on the UI thread; read on any. */
    Reading reading();

    /** Gets the spectra for a model. */
    @FunctionalInterface
    interface Reading {
        DataSet read(Analyser model, Notes notes, Progress progress);
    }

    /** As it stands in the window. */
    record InProject(Item item) implements SampleSource {
        @Override
        public String name() {
            return item.name();
        }

        @Override
        public List<Path> files() {
            return List.of(item.file());
        }

        /** The model's own data set comes with the model's roles, so that its held-back rows are known. */
        @Override
        public Reading reading() {
            DataSet data = OpenProject.get().data(item).get();
            return (any, notes, progress) -> any instanceof Calibrated model
                            && isOriginOf(model)
                            && model.provenance()
                                    .samples()
                                    .equals(data.spectra().names())
                    ? data.withRoles(model.provenance().roles())
                    : data;
        }

        public boolean isOriginOf(Calibrated model) {
            return model.provenance().source().equals(item.id());
        }
    }

    /** Files or folders, read anew each time. */
    record OnDisk(List<Path> files) implements SampleSource {
        public OnDisk {
            files = files.stream().map(Path::toAbsolutePath).toList();
        }

        @Override
        public String name() {
            return Words.list(
                    files.stream()
                            .map(file -> String.valueOf(file.getFileName()))
                            .toList(),
                    1);
        }

        @Override
        public Reading reading() {
            return (model, notes, progress) -> DataFiles.read(files, ImportOptions.NONE, notes, progress);
        }
    }
}
