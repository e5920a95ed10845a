package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.pdf.Logo;
import org.specwright.project.Laboratory;
import org.specwright.project.Project;
import org.specwright.routine.Destinations;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "laboratory",
        description =
                "Show or change the laboratory's letterhead, its fields for samples, and the destinations of its results.")
final class LaboratoryCommand extends ProjectCommand.InProject {
    @Option(names = "--name", paramLabel = "NAME", description = "The laboratory's name, for certificates.")
    private Optional<String> name = Optional.empty();

    @Option(names = "--address", paramLabel = "LINE", description = "A line of its address. May be repeated.")
    private List<String> address = new ArrayList<>();

    @Option(
            names = "--logo",
            paramLabel = "PICTURE",
            description = "A PNG or JPEG file, which is copied into the project; \"\" for none.")
    private Optional<String> logo = Optional.empty();

    @Option(
            names = "--fields",
            paramLabel = "NAMES",
            description = "What operators enter beside a sample's name, such as \"lot,supplier\".")
    private Optional<String> fields = Optional.empty();

    @Option(
            names = "--check-samples",
            paramLabel = "NAMES",
            description = "The samples that check the analyser, such as \"Check wheat\". Each has its own trend.")
    private Optional<String> checkSamples = Optional.empty();

    @Option(
            names = "--add-destination",
            paramLabel = "DESTINATION",
            description = "Send every later result there, such as \"lims-file(folder=D:\\lims)\".")
    private Optional<String> added = Optional.empty();

    @Option(
            names = "--confirm-destination",
            paramLabel = "N",
            description = "Let this destination send again after the project was moved or copied.")
    private Optional<Integer> confirmed = Optional.empty();

    @Option(
            names = "--remove-destination",
            paramLabel = "N",
            description = "Send no more to the destination with this number, nor what is waiting.")
    private Optional<Integer> removed = Optional.empty();

    @Override
    String on(Project project, Terminal terminal) {
        Laboratory before = Laboratory.of(project.folder());
        Laboratory checked = checkSamples.map(before::withCheckSamples).orElse(before);
        Laboratory named = fields.map(checked::withFields)
                .orElse(checked)
                .withLetterhead(
                        name.orElse(before.name()),
                        address.isEmpty() ? before.address() : String.join("\n", address),
                        logo.map(file -> file.isEmpty() ? "" : Logo.read(Path.of(file)))
                                .orElse(before.logo()));
        List<Laboratory.Outlet> outlets = new ArrayList<>(before.outlets());
        confirmed
                .map(number -> outlet(before, number))
                .ifPresent(old -> outlets.set(
                        outlets.indexOf(old), Destinations.changed(project, named, old, old.destination())));
        removed.map(number -> outlet(before, number))
                .ifPresent(old -> outlets.removeIf(each -> each.id().equals(old.id())));
        added.ifPresent(text -> outlets.add(
                Arguments.at("--add-destination", () -> Destinations.setUp(project, named, Call.parse(text)))));
        Laboratory next = named.withOutlets(outlets);
        if (!next.equals(before)) {
            project.saveLaboratory(next);
        }
        TextTable table = TextTable.ofText();
        next.facts().forEach((label, value) -> table.row(label, value.replace("\n", ", ")));
        return table.toString();
    }

    private static Laboratory.Outlet outlet(Laboratory laboratory, int number) {
        if (number < 1 || number > laboratory.outlets().size()) {
            throw new InputException("There is no destination " + number + ". The project has "
                    + laboratory.outlets().size() + ".");
        }
        return laboratory.outlets().get(number - 1);
    }
}
