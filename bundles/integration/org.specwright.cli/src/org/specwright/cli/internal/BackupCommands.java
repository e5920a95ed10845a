package org.specwright.cli.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.records.Backup;
import org.specwright.records.DailyBackup;
import org.specwright.records.Restoration;
import org.specwright.records.Safeguards;
import org.specwright.records.Salvage;
import org.specwright.records.Trail;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that keep a project from being lost. */
final class BackupCommands {
    private BackupCommands() {}

    @Command(
            name = "backup",
            description = "Write the whole project to a zip file. It is safe while the project is in use.")
    static final class Write extends ProjectCommand.OnFolder {
        @Option(
                names = {"-o", "--output"},
                paramLabel = "ZIP",
                description = "The file to write.")
        private Optional<Path> output = Optional.empty();

        @Option(
                names = "--daily",
                paramLabel = "FOLDER",
                description = "From now on, write a backup there on each day of work. \"off\" ends that.")
        private Optional<String> daily = Optional.empty();

        @Override
        public int run(Terminal terminal) {
            if (output.isEmpty() && daily.isEmpty()) {
                throw new InputException("Give -o with the zip file to write, or --daily with a folder.");
            }
            daily.ifPresent(place -> {
                Trail trail = Trail.of(folder());
                Safeguards.of(trail)
                        .withBackupFolder(
                                place.equals("off")
                                        ? ""
                                        : Path.of(place).toAbsolutePath().toString())
                        .save(trail);
                DailyBackup.writeIfDue(trail, LocalDate.now()).ifPresent(file -> terminal.print(file.toString()));
            });
            output.ifPresent(
                    zip -> terminal.print("The backup ends at the head " + Backup.write(folder(), zip, terminal)));
            return Main.DONE;
        }
    }

    @Command(name = "restore", description = "Make a project of a backup again, in a new folder.")
    static final class Restore implements Task {
        @Parameters(index = "0", paramLabel = "ZIP", description = "The backup.")
        private Path zip = Arguments.REQUIRED;

        @Parameters(index = "1", paramLabel = "FOLDER", description = "A new or empty folder.")
        private Path folder = Arguments.REQUIRED;

        @Override
        public int run(Terminal terminal) {
            terminal.print("Restored up to the head " + Restoration.restore(zip, folder, terminal));
            return Main.DONE;
        }
    }

    @Command(
            name = "salvage",
            description = "Start a new journal with all that a damaged one still holds. The damaged one is kept.")
    static final class Mend extends ProjectCommand.OnFolder {
        @Override
        public int run(Terminal terminal) {
            Salvage salvage = Salvage.of(folder(), terminal);
            salvage.losses().forEach(loss -> terminal.add(loss.sentence()));
            terminal.print(salvage.summary());
            return Main.DONE;
        }
    }
}
