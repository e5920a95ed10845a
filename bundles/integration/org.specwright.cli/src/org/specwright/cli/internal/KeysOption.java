package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.specwright.service.Binding;
import picocli.CommandLine.Option;

/** The folder of a service's certificate and clients. */
final class KeysOption {
    @Option(
            names = "--keys",
            paramLabel = "FOLDER",
            description =
                    "Where the certificate and the clients are kept; the folder \"service\" among your Specwright data if not given.")
    private Optional<Path> folder = Optional.empty();

    Path folder() {
        return folder.orElseGet(Binding::usualKeys);
    }
}
