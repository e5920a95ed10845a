package org.specwright.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;
import org.specwright.terminal.spi.Terminal;

/** Where a command's CSV table goes: to a file, or else to standard output. */
record TableOutput(Optional<Path> file, Supplier<Outputs> outputs) {
    /** @param what the table holds, in the plural */
    void write(String what, Terminal terminal, WholeFile.Content table) {
        file.ifPresentOrElse(target -> save(what, target, table), () -> printWhenWhole(table, terminal));
    }

    private void save(String what, Path target, WholeFile.Content table) {
        if (target.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx?|mat|jdx|json|html?)")) {
            throw new InputException(
                    what + " are written as CSV, which " + target + " does not suggest. End its name in .csv.");
        }
        outputs.get().add(target, table).write();
    }

    /** A fault in a late row must not leave a table that looks complete, so nothing is printed before the end. */
    private static void printWhenWhole(WholeFile.Content table, Terminal terminal) {
        try (HeldBackOutput spool = new HeldBackOutput()) {
            table.writeTo(spool);
            spool.copyTo(terminal.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
