package org.specwright.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;
import org.specwright.modelling.Analyser;
import org.specwright.modelling.ModelFile;

/** The files that a command writes: all of them or none, and never over the data that it read. */
final class Outputs {
    private final List<Path> inputs;
    private final Map<Path, WholeFile.Content> contents = new LinkedHashMap<>();

    Outputs(List<Path> inputs) {
        this.inputs = inputs;
    }

    Outputs add(Path file, WholeFile.Content content) {
        if (inputs.stream().anyMatch(input -> isSame(input, file))) {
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
        return add(file, out -> ModelFile.write(model, out));
    }

    /** Adds a report if one was asked for. */
    Outputs addReport(Optional<Path> file, Supplier<String> html) {
        return file.isEmpty()
                ? this
                : add(file.get(), out -> out.write(html.get().getBytes(StandardCharsets.UTF_8)));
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
}
