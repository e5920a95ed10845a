package org.specwright.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.specwright.core.InputException;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.store.WholeFile;
import org.specwright.io.DataFiles;
import org.specwright.model.Analyser;
import org.specwright.model.ModelFile;
import org.specwright.report.RecordSection;
import org.specwright.report.ReportFormat;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The files that a command writes: all of them or none, and never over the data that it read. */
final class Outputs {
    private final List<Path> inputs;
    private final Map<Path, WholeFile.Content> contents = new LinkedHashMap<>();

    Outputs(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Refuses a place that cannot be written before the work is done, which may take minutes or use up a sample. */
    static void requireWritable(CommandSpec command) {
        for (OptionSpec option : command.options()) {
            if (List.of("--output", "--report").contains(option.longestName())) {
                Optional<Path> named = fileOf(option);
                if (named.isPresent()) {
                    Path file = named.get();
                    // A model or a file of data gets a refusal that says more, once all outputs are known.
                    if (option.longestName().equals("--report") && !ModelFile.isModel(file) && !isData(file)) {
                        ReportFormat.of(file);
                    }
                    WholeFile.prepare(file, out -> {}).close();
                }
            }
        }
    }

    static Optional<Path> fileOf(OptionSpec option) {
        Object value = option.getValue();
        return (value instanceof Optional<?> given ? given.orElse(null) : value) instanceof Path file
                ? Optional.of(file)
                : Optional.empty();
    }

    Outputs add(Path file, WholeFile.Content content) {
        if (inputs.stream().anyMatch(input -> isSame(input, file) || isData(file) && liesIn(input, file))) {
            throw new InputException(
                    file + " is read by this command, and would be overwritten. Name another output file.");
        }
        if (contents.keySet().stream().anyMatch(other -> isSame(other, file))) {
            throw new InputException(file + " is named for two outputs. Give each its own file.");
        }
        contents.put(file, content);
        return this;
    }

    Outputs addModel(Path file, Analyser model) {
        add(file, out -> ModelFile.write(model, out));
        if (isData(file) && !ModelFile.isModel(file)) {
            throw new InputException(
                    file + " looks like a file of data, which the model would replace. End the model's name in ."
                            + ModelFile.EXTENSION + ".");
        }
        return this;
    }

    /** Adds a report if one was asked for. */
    Outputs addReport(Optional<Path> file, Supplier<String> html) {
        file.ifPresent(target -> {
            add(target, out -> ReportFormat.of(target).write(RecordSection.addedTo(html.get(), inputs), out));
            if (isData(target) || Files.exists(target) && ModelFile.isModel(target)) {
                throw new InputException(
                        target
                                + " looks like a model or a file of data, which the report would replace. End the report's name in .pdf or .html.");
            }
        });
        return this;
    }

    void write() {
        List<WholeFile> prepared = new ArrayList<>();
        try {
            contents.forEach((file, content) -> prepared.add(WholeFile.prepare(file, content)));
            prepared.forEach(WholeFile::commit);
        } finally {
            prepared.forEach(WholeFile::close);
        }
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneDoesNotExist) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    /** Whether a file exists, holds something, and is named like a file of spectra. */
    private static boolean isData(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return file.toFile().length() > 0
                && Registry.all(ExtensionPoint.WRITERS).stream()
                        .flatMap(writer -> DataFiles.endings(writer).stream())
                        .anyMatch(name::endsWith);
    }

    private static boolean liesIn(Path folder, Path file) {
        return Files.isDirectory(folder) && DataFiles.filesIn(folder).stream().anyMatch(each -> isSame(each, file));
    }
}
