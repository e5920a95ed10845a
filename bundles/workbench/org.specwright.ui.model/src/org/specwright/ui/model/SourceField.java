package org.specwright.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.specwright.project.Kind;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;

/** A form row that chooses a data set of the project or, by its last entry, files. */
public final class SourceField {
    private static final SampleSource OTHER_FILES = new SampleSource.OnDisk(List.of());

    private final ChoiceField<SampleSource> field;
    private final Set<SampleSource> opened = new LinkedHashSet<>();
    private Optional<SampleSource> chosen;

    /** @param askForFiles returns none if the user cancels */
    public SourceField(
            Composite parent,
            String label,
            Optional<SampleSource> initial,
            Supplier<List<Path>> askForFiles,
            Runnable listener) {
        this(parent, label, initial, askForFiles, source -> listener.run());
    }

    private SourceField(
            Composite parent,
            String label,
            Optional<SampleSource> initial,
            Supplier<List<Path>> askForFiles,
            Consumer<SampleSource> listener) {
        chosen = initial;
        field = new ChoiceField<>(
                parent, label, source -> source.equals(OTHER_FILES) ? "From a file…" : source.name(), picked -> {
                    SampleSource source =
                            picked.equals(OTHER_FILES) ? new SampleSource.OnDisk(askForFiles.get()) : picked;
                    if (source.equals(OTHER_FILES)) {
                        list();
                    } else {
                        set(Optional.of(source));
                        listener.accept(source);
                    }
                });
        list();
        OpenProject.onChange(field, this::list);
    }

    /** A row for one of the {@link Choices}, whose listener hears the {@link SampleSource#id}. */
    public SourceField(Composite parent, String label, String help, Consumer<String> listener) {
        this(
                parent,
                label,
                Optional.empty(),
                () -> FileChoosers.open("Spectra", FileChoosers.Filter.ALL).stream()
                        .toList(),
                source -> listener.accept(source.id()));
        field.setHelp(help);
    }

    /** Absent until one is chosen, and after the chosen data set is deleted. */
    public Optional<SampleSource> get() {
        return chosen.filter(source -> !(source instanceof SampleSource.InProject held)
                || held.item().project().find(held.item().id()).isPresent());
    }

    public void set(Optional<SampleSource> source) {
        source.filter(SampleSource.OnDisk.class::isInstance).ifPresent(opened::add);
        chosen = source;
        list();
    }

    private void list() {
        List<SampleSource> sources = new ArrayList<>();
        OpenProject.find()
                .ifPresent(open -> open.project()
                        .items(Kind.DATA_SET)
                        .forEach(item -> sources.add(new SampleSource.InProject(item))));
        sources.addAll(opened);
        sources.add(OTHER_FILES);
        get().ifPresentOrElse(source -> field.set(sources, source), () -> field.setUnchosen(sources));
    }
}
