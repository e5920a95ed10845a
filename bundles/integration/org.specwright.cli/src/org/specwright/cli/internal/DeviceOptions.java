package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.UserData;
import org.specwright.instrument.Drivers;
import org.specwright.instrument.Instrument;
import org.specwright.project.Project;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Option;

/** The options that name an instrument, its channel, and where its records are. */
final class DeviceOptions {
    @Option(
            names = "--device",
            paramLabel = "DRIVER",
            required = true,
            description = "Such as \"simulator\" or \"nirscan(port=COM3)\".")
    private String device = "";

    @Option(names = "--channel", paramLabel = "N", description = "The channel; 1 if not given.")
    private Optional<Integer> channel = Optional.empty();

    @Option(
            names = "--project",
            paramLabel = "PROJECT",
            description = "The project that keeps the instrument's records; the user's data folder if not given.")
    private Optional<Path> project = Optional.empty();

    Instrument connect(Terminal terminal) {
        Call driver = Arguments.call("--device", device, Drivers.POINT);
        if (project.isPresent() && !Project.exists(project.get())) {
            throw new InputException("--project: " + project.get()
                    + " is not a Specwright project. Name a project's folder, or leave the option out.");
        }
        return Instrument.connect(driver, project.orElseGet(UserData::folder), terminal, terminal);
    }

    /** For the commands that cannot do without a project. */
    Path project() {
        return project.orElseThrow(
                () -> new InputException("Add --project, to name the project that keeps the results."));
    }

    int channel() {
        return channel.orElse(1);
    }

    Optional<Integer> namedChannel() {
        return channel;
    }

    /** Refuses unless the channel may measure, and names the command that would open it. */
    void requireReady(Instrument instrument) {
        requireReady(instrument, channel());
    }

    void requireReady(Instrument instrument, int number) {
        instrument.checklist(number).refusal().ifPresent(reason -> {
            throw new InputException(
                    reason + (project.isEmpty() ? " If its records are in a project, add --project." : "")
                            + " To do all that is open, run: " + qualifyCommand(number));
        });
    }

    String qualifyCommand() {
        return qualifyCommand(channel());
    }

    private String qualifyCommand(int number) {
        List<String> words = new ArrayList<>(List.of("instrument", "qualify", "--device", device));
        if (number != 1) {
            words.addAll(List.of("--channel", String.valueOf(number)));
        }
        project.ifPresent(folder -> words.addAll(List.of("--project", folder.toString())));
        return ShellLine.line(words);
    }
}
