package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.io.DataFiles;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.modelling.Split;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "split",
        description = "Deal the samples into calibration and validation sets, and write them with a 'set' column.")
final class SplitCommand implements Task {
    @Parameters(paramLabel = "FILE", description = "The spectra.")
    private Path file = Arguments.REQUIRED;

    @Option(
            names = "--method",
            paramLabel = "SPLIT",
            required = true,
            description = "Such as 'duplex(validation=0.25)' or 'kennard-stone(calibration=40)'.")
    private String method = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The table to write, with its spectra untreated.")
    private Path output = Arguments.REQUIRED;

    @Option(names = "--steps", paramLabel = "STEPS", description = "The pretreatment under which spectra are compared.")
    private String steps = "";

    @Option(names = "--group", paramLabel = "COLUMN", description = Arguments.GROUP)
    private String group = "";

    @Option(
            names = "--property",
            paramLabel = "COLUMN",
            description = "Split only the rows that have a value in this column.")
    private String property = "";

    @Mixin
    private Reading reading = new Reading();

    @Override
    public int run(Terminal terminal) {
        List<Call> calls = Arguments.steps(steps);
        Call splitter = Arguments.call("--method", method, ExtensionPoint.SPLITTERS);
        DataSet data = reading.read(file, terminal);
        List<Role> roles = Arguments.at(
                file,
                () -> Split.roles(
                        data,
                        calls,
                        splitter,
                        Arguments.optional(group),
                        Arguments.optional(property),
                        terminal,
                        terminal));
        if (group.isEmpty() && data.find("group").isPresent()) {
            terminal.add(
                    "The column \"group\" was not used. If it marks replicates, add --group group to keep them together.");
        }
        reading.outputs(List.of(file))
                .add(output, DataFiles.content(data.withRoles(roles), output.toString(), terminal))
                .write();
        TextTable counts = TextTable.ofNumbers();
        Arrays.stream(Role.values())
                .filter(roles::contains)
                .forEach(role -> counts.row(role.text(), String.valueOf(Collections.frequency(roles, role))));
        terminal.print(counts.toString());
        return Main.DONE;
    }
}
