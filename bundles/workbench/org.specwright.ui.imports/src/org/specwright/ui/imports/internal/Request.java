package org.specwright.ui.imports.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.text.Words;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;

/** What is to be imported, and how. */
record Request(List<Input> inputs, ImportOptions options) {

    /** A name for the data set: that of the file, or of the folder that the files share. */
    String suggestedName() {
        Input first = inputs.get(0);
        if (first instanceof Input.OnDisk file && (inputs.size() > 1 || Files.isDirectory(file.path()))) {
            Path folder = inputs.size() > 1 ? file.path().toAbsolutePath().getParent() : file.path();
            return folder.getFileName() == null
                    ? "Spectra"
                    : folder.getFileName().toString();
        }
        return Input.stem(first.name());
    }

    /** For the project's history: the files, and every option as the command line spells it. */
    String origin() {
        List<String> words = new ArrayList<>(List.of(
                "Imported from", Words.list(inputs.stream().map(Input::place).toList())));
        options.reader().ifPresent(reader -> words.add("--reader " + reader));
        new TreeMap<>(options.settings()).forEach((key, value) -> words.add("--read " + key + "=" + value));
        options.unit().ifPresent(unit -> words.add("--unit " + (unit == AxisUnit.NONE ? "none" : unit.symbol())));
        options.signal().ifPresent(signal -> words.add("--signal " + Words.of(signal)));
        if (options.resample()) {
            words.add("--resample");
        }
        options.references().ifPresent(table -> words.add("--references " + table));
        return String.join(" ", words);
    }
}
