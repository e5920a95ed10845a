package org.specwright.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.io.Input;
import org.specwright.model.Analyser;
import org.specwright.model.ModelFile;
import org.specwright.model.Publication;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Outdated;
import org.specwright.project.Project;
import org.specwright.records.Right;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The files of a project are ordinary arguments to the other commands; these add to a project and look into it. */
@Command(
        name = "project",
        description = "Add to a project folder, publish its models, back it up, and read and verify its trail.",
        subcommands = {
            ProjectCommand.Add.class,
            ProjectData.Append.class,
            ProjectData.References.class,
            ProjectData.Compute.class,
            ProjectCommand.Show.class,
            ProjectCommand.Publish.class,
            LaboratoryCommand.class,
            ProjectCommand.History.class,
            TrailCommands.Show.class,
            TrailCommands.Verify.class,
            BackupCommands.Write.class,
            BackupCommands.Restore.class,
            BackupCommands.Mend.class,
            ControlCommands.Control.class,
            ControlCommands.Edit.class,
            ControlCommands.Password.class,
            ControlCommands.Sign.class
        })
public final class ProjectCommand extends CommandGroup {
    @Mixin
    private SignInOptions signingIn = new SignInOptions();

    /** A task that works while another program has the project open. */
    abstract static class OnFolder implements Task {
        @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
        private Path folder = Arguments.REQUIRED;

        @Spec
        private CommandSpec own = CommandSpec.create();

        Path folder() {
            return folder;
        }

        SignInOptions signingIn() {
            return SignInOptions.of(own);
        }
    }

    /** A task on an open project. */
    abstract static class InProject implements Task {
        @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
        private Path folder = Arguments.REQUIRED;

        @Override
        public int run(Terminal terminal) {
            try (Project project = Project.open(folder)) {
                project.trail().access().require(Right.INSPECT);
                terminal.print(on(project, terminal));
            }
            return Main.DONE;
        }

        abstract String on(Project project, Terminal terminal);
    }

    @Command(name = "add", description = "Import files as one data set. A project that does not exist is created.")
    static final class Add implements Task {
        @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
        private Path folder = Arguments.REQUIRED;

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "FILE",
                description = "Files of spectra, or folders of them.")
        private List<Path> files = new ArrayList<>();

        @Option(
                names = "--name",
                paramLabel = "NAME",
                description = "The data set's name; the first file's if not given.")
        private String name = "";

        @Mixin
        private InputOptions reading = new InputOptions();

        @Override
        public int run(Terminal terminal) {
            DataSet data = DataFiles.read(files, reading.options(), terminal, terminal);
            String origin = ProjectData.origin(files);
            try (Project project = Project.exists(folder)
                    ? Project.open(folder)
                    : Project.create(folder, Input.of(folder).name())) {
                Item item = project.addData(
                        name.isEmpty() ? Input.stem(Input.of(files.get(0)).name()) : name, data, origin);
                terminal.print(item.file().toString());
            }
            return Main.DONE;
        }
    }

    @Command(name = "list", description = "List the data sets and models, with their files.")
    static final class Show extends InProject {
        @Override
        String on(Project project, Terminal terminal) {
            TextTable table = TextTable.ofText();
            for (Kind kind : Kind.values()) {
                project.items(kind)
                        .forEach(item -> table.row(
                                kind.noun(),
                                item.name(),
                                Files.exists(item.file()) ? item.file().toString() : "(not computed)"));
            }
            return project.name() + "\n" + table;
        }
    }

    @Command(name = "publish", description = "Freeze a model as a numbered, read-only copy, and print its file.")
    static final class Publish extends InProject {
        @Parameters(
                index = "1",
                paramLabel = "MODEL",
                description = "The name of a model in the project, or a model file.")
        private String name = "";

        @Option(
                names = "--validation",
                paramLabel = "FILE",
                description = "Validate the model on these samples first, and record that in the published copy.")
        private Optional<Path> validation = Optional.empty();

        @Mixin
        private InputOptions reading = new InputOptions();

        @Override
        String on(Project project, Terminal terminal) {
            List<Item> models = Stream.of(Kind.MODEL, Kind.PROFILE, Kind.HIERARCHY)
                    .flatMap(kind -> project.items(kind).stream())
                    .toList();
            if (name.endsWith("." + ModelFile.EXTENSION)
                    && models.stream().noneMatch(model -> model.name().equalsIgnoreCase(name))) {
                Path file = Path.of(name);
                return project.addFinished(
                                Arguments.nameOf(file), checked(Arguments.analyser(file, terminal), terminal))
                        .file()
                        .toString();
            }
            Item item = project.named(name, Kind.MODEL, Kind.PROFILE, Kind.HIERARCHY);
            Analyser model = project.readAnalyser(item)
                    .orElseThrow(() -> new InputException(
                            "The model \"" + name + "\" is not computed. Finish and save it in the workbench."));
            Outdated.warn(item.file(), model, terminal);
            return project.publish(item, checked(model, terminal)).file().toString();
        }

        /** Says what warnings the published copy will carry. */
        private Analyser checked(Analyser model, Terminal terminal) {
            Analyser published = Publication.of(validation
                    .map(file -> ValidateCommand.recorded(model, file, reading, terminal))
                    .orElse(model));
            published.warnings().forEach(terminal::add);
            return published;
        }
    }

    @Command(name = "history", description = "Say who changed what and when, newest first.")
    static final class History extends InProject {
        @Override
        String on(Project project, Terminal terminal) {
            TextTable table = TextTable.ofText();
            project.history().forEach(entry -> TrailCommands.add(entry, table));
            return table.toString();
        }
    }
}
