package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.model.history.Origin;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Option;

/** The options of every command that reads spectra. */
final class InputOptions {
    @Option(names = "--references", paramLabel = "TABLE", description = "Reference values to join by sample name.")
    private Optional<Path> references = Optional.empty();

    @Option(names = "--accept-matches", description = Arguments.ACCEPT_MATCHES)
    private boolean acceptsMatches;

    @Option(names = "--unit", paramLabel = "UNIT", description = "What the axis is: nm, um, cm-1 or none.")
    private String unit = "";

    @Option(
            names = "--signal",
            paramLabel = "KIND",
            description = "What the values are: absorbance, transmittance, reflectance, counts or unknown.")
    private String signal = "";

    @Option(names = "--resample", description = "Put files with different axes on the first one's.")
    private boolean resample;

    @Option(
            names = "--reader",
            paramLabel = "ID",
            description = "The reader to use, where detection picks the wrong one.")
    private String reader = "";

    @Option(
            names = "--read",
            paramLabel = "KEY=VALUE",
            description = "A setting of the reader, such as sheet=2; see the command plugins.")
    private Map<String, String> settings = new LinkedHashMap<>();

    ImportOptions options() {
        return new ImportOptions(
                Optional.of(reader).filter(id -> !id.isEmpty()),
                settings,
                unit.isEmpty() ? Optional.empty() : Optional.of(axisUnit()),
                signal.isEmpty() ? Optional.empty() : Optional.of(Arguments.choice("--signal", signal, Signal.class)),
                resample,
                references,
                acceptsMatches);
    }

    DataSet read(Path file, Terminal terminal) {
        return DataFiles.read(List.of(file), options(), terminal, terminal);
    }

    /** The file with the options that read it the same way again. */
    Origin origin(Path file, String... further) {
        List<String> words = new ArrayList<>();
        references.ifPresent(table -> words.add("--references=" + table));
        new TreeMap<>(Map.of("--unit", unit, "--signal", signal, "--reader", reader)).forEach((option, value) -> {
            if (!value.isEmpty()) {
                words.addAll(List.of(option, value));
            }
        });
        settings.forEach((key, value) -> words.addAll(List.of("--read", key + "=" + value)));
        if (acceptsMatches) {
            words.add("--accept-matches");
        }
        if (resample) {
            words.add("--resample");
        }
        words.addAll(List.of(further));
        return new Origin(file.toString(), words);
    }

    /** The files after the first stand among the options. */
    Origin origin(List<Path> files) {
        return origin(
                files.get(0),
                files.stream().skip(1).map(file -> "--with=" + file).toArray(String[]::new));
    }

    /** Outputs that spare these files and the table of references. */
    Outputs outputs(List<Path> read) {
        return new Outputs(Stream.concat(read.stream(), references.stream()).toList());
    }

    private AxisUnit axisUnit() {
        if (unit.equalsIgnoreCase("none")) {
            return AxisUnit.NONE;
        }
        return AxisUnit.ofSymbol(unit)
                .orElseThrow(() -> new InputException("--unit takes nm, um, cm-1 or none, not \"" + unit + "\"."));
    }
}
