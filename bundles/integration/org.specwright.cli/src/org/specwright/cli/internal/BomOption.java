package org.specwright.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.specwright.core.InputException;
import org.specwright.core.store.SpreadsheetText;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** For the commands that write CSV. */
final class BomOption {
    @Option(
            names = "--bom",
            description = "Begin the CSV file with a byte order mark, without which Excel garbles accents.")
    private boolean wanted;

    /** The file that is to get the mark once the command has written it. */
    static Optional<Path> fileOf(CommandSpec command) {
        if (command.mixins().values().stream()
                .noneMatch(mixin -> mixin.userObject() instanceof BomOption own && own.wanted)) {
            return Optional.empty();
        }
        return Optional.of(Outputs.fileOf(command.findOption("--output"))
                .filter(SpreadsheetText::isCsv)
                .orElseThrow(() -> new InputException("--bom is for a CSV file. Name one with -o.")));
    }

    static void mark(Path file) {
        SpreadsheetText.write(file, out -> Files.copy(file, out));
    }
}
