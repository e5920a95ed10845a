package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The option of every command that can write a report. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a report to this file, which ends in .pdf or .html.")
    private Optional<Path> file = Optional.empty();

    Optional<Path> file() {
        return file;
    }
}
