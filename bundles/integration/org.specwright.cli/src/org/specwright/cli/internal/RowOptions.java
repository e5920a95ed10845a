package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.specwright.calibration.profile.ProfileValidation;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.core.data.DataSet;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.RoleList;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Option;

/** The options that say which rows a model is validated or corrected on. */
final class RowOptions {
    @Option(names = "--set", paramLabel = "SET", description = "The rows to use: calibration, validation, test or all.")
    private String set = "";

    @Option(names = "--roles", paramLabel = "ROLES", description = Arguments.ROLES)
    private String roles = "";

    /** Spectra, and the rows of them to use. */
    record Chosen(DataSet data, RowChoice rows, Origin origin) {}

    /** For a command without these options. */
    static Chosen heldBack(Path file, InputOptions reading, Terminal terminal) {
        return new RowOptions().read(file, RowChoice::forValidation, reading, terminal);
    }

    /** @param usual chooses the rows if {@code --set} does not */
    Chosen read(Path file, Function<DataSet, RowChoice> usual, InputOptions reading, Terminal terminal) {
        DataSet marked = reading.read(file, terminal);
        DataSet data = roles.isBlank()
                ? marked
                : Arguments.at("--roles", () -> marked.withRoles(RoleList.over(marked, RoleList.parse(roles))));
        List<String> words = new ArrayList<>();
        Arguments.optional(roles).ifPresent(text -> words.addAll(List.of("--roles", text)));
        Arguments.optional(set).ifPresent(text -> words.addAll(List.of("--set", text)));
        return new Chosen(
                data,
                Arguments.at(file, () -> set.isEmpty() ? usual.apply(data) : RowChoice.parse(data, set)),
                reading.origin(file, words.toArray(String[]::new)));
    }

    /** Reads the file once, and chooses rows for each model of a profile. */
    Function<Model, ProfileValidation.Trial> readForEach(
            Path file, BiFunction<Calibrated, DataSet, RowChoice> usual, InputOptions reading, Terminal terminal) {
        Chosen read = read(file, RowChoice::all, reading, terminal);
        return model -> new ProfileValidation.Trial(
                read.data(), set.isEmpty() ? usual.apply(model, read.data()) : read.rows(), read.origin());
    }
}
