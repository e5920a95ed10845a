package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.Split;
import org.specwright.calibration.rows.SplitScreening;
import org.specwright.core.InputException;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.io.DataFiles;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "split",
        description = "Deal the samples into calibration and validation sets, and write them with a \"set\" column.")
public final class SplitCommand implements Task {
    @Parameters(paramLabel = "FILE", description = "The spectra.")
    private Path file = Arguments.REQUIRED;

    @Option(
            names = "--method",
            paramLabel = "SPLIT",
            required = true,
            description = "Such as \"duplex(validation=0.25)\" or%n\"kennard-stone(calibration=40)\".")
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
            description =
                    "Split only the rows that have a value in this column. A column of words is taken as --products.")
    private String property = "";

    @Option(
            names = "--products",
            paramLabel = "COLUMN",
            description = "Split each product by itself. Without --property, a column named class or product is taken.")
    private String products = "";

    @Option(names = "--exclude-suspects", description = "Mark the rows whose reference value is suspect as outliers.")
    private boolean excludes;

    @Mixin
    private InputOptions reading = new InputOptions();

    @Mixin
    private BomOption bom = new BomOption();

    @Override
    public int run(Terminal terminal) {
        List<Call> calls = Arguments.steps(steps);
        Call splitter = Arguments.call("--method", method, ExtensionPoint.SPLITTERS);
        DataFiles.writerOf(output.toString());
        DataSet given = reading.read(file, terminal);
        Optional<String> perProduct = Arguments.at(file, () -> productColumn(given, terminal));
        DataSet data = perProduct.isPresent()
                ? given
                : Arguments.at(
                        file,
                        () -> SplitScreening.run(
                                given,
                                Arguments.optional(property),
                                calls,
                                Arguments.optional(group),
                                excludes,
                                terminal,
                                terminal));
        List<Role> roles = Arguments.at(
                file,
                () -> perProduct
                        .map(column -> Split.perProduct(
                                data, calls, splitter, Arguments.optional(group), column, terminal, terminal))
                        .orElseGet(() -> Split.roles(
                                data,
                                calls,
                                splitter,
                                Arguments.optional(group),
                                Arguments.optional(property),
                                terminal,
                                terminal)));
        if (group.isEmpty() && data.find("group").isPresent()) {
            terminal.add(
                    "The column \"group\" was not used. If it marks replicates, add --group group to keep them together.");
        }
        reading.outputs(List.of(file))
                .add(output, DataFiles.content(data.withRoles(roles), output.toString(), terminal, terminal))
                .write();
        TextTable counts = TextTable.ofNumbers();
        Arrays.stream(Role.values())
                .filter(roles::contains)
                .forEach(role -> counts.row(role.text(), String.valueOf(Collections.frequency(roles, role))));
        terminal.print(counts.toString());
        return Main.DONE;
    }

    private Optional<String> productColumn(DataSet data, Terminal terminal) {
        if (!products.isEmpty() && !property.isEmpty()) {
            throw new InputException("Give --products or --property, not both.");
        }
        if (!products.isEmpty()) {
            return Optional.of(products);
        }
        Optional<String> conventional = ProductLabels.conventional(data);
        if (!property.isEmpty()) {
            Column column = data.column(property);
            return Optional.of(column.name())
                    .filter(name -> !column.isNumeric() || conventional.equals(Optional.of(name)));
        }
        conventional.ifPresent(name -> terminal.add("Each product of the column \"" + name + "\" is split by itself."));
        return conventional;
    }
}
