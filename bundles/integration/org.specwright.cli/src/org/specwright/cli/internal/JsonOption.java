package org.specwright.cli.internal;

import java.util.function.Supplier;
import org.specwright.core.store.Document;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Option;

/** The option of every command that prints its result either for people or for scripts. */
final class JsonOption {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean asJson;

    boolean isJson() {
        return asJson;
    }

    /** The JSON object ends with the warnings so far. */
    void print(Terminal terminal, Supplier<Document> json, Supplier<String> text) {
        terminal.print(
                asJson
                        ? json.get()
                                .putTexts("warnings", terminal.notes())
                                .toJson()
                                .strip()
                        : text.get());
    }
}
