package org.specwright.lims.internal;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.settings.Setting;
import org.specwright.core.text.Words;
import org.specwright.routine.spi.Delivery;
import org.specwright.routine.spi.Destination;

/**
 * A file is written under a hidden name and then renamed. So the LIMS never sees half of one, and after a crash the
 * hidden file shows whether it was handed over, even if the LIMS has taken it away since.
 */
public final class FileDrop implements Destination<FileDrop.Settings> {
    public enum Separator {
        COMMA(','),
        SEMICOLON(';'),
        TAB('\t');

        private final char sign;

        Separator(char sign) {
            this.sign = sign;
        }

        char sign() {
            return sign;
        }
    }

    public record Settings(
            @Setting(label = "Folder", help = "The whole path of the folder that the LIMS reads. It is never created.")
            String folder,

            @Setting(
                    label = "Columns",
                    help =
                            "Headings of the export by sample, with commas between them. HEADING=column gives one another heading. If it is empty, all are written.")
            String columns,

            @Setting(
                    label = "File name",
                    help = "A heading in braces stands for its value.",
                    initial = "{time}_{measurement}_{sample}.csv")
            String name,

            @Setting(label = "Separator", initial = "comma") Separator separator,

            @Setting(label = "Decimal comma", initial = "false")
            boolean decimalComma,

            @Setting(label = "Line of headings", initial = "true")
            boolean headings) {
        public Settings {
            if (!new File(folder).isAbsolute() || folder.indexOf('\0') >= 0) {
                throw new InputException("Give the whole path of the folder that the LIMS reads.");
            }
            if (decimalComma && separator == Separator.COMMA) {
                throw new InputException("A decimal comma needs another separator. Choose the semicolon or the tab.");
            }
            FileName.check(name);
        }
    }

    @Override
    public void check(Set<String> columns, Settings settings) {
        Stream.concat(ResultLine.sources(settings).stream(), FileName.sources(settings.name()).stream())
                .filter(wanted -> columns.stream().noneMatch(wanted::equalsIgnoreCase))
                .forEach(wanted -> {
                    throw new InputException("The results have no column \"" + wanted
                            + "\". Publish the model or define the field first. They have: " + Words.list(columns, 20)
                            + ".");
                });
    }

    @Override
    public void prepare(Delivery delivery, Settings settings) throws IOException {
        try (FileOutputStream out =
                new FileOutputStream(hidden(delivery, settings).toFile())) {
            out.write(ResultLine.text(delivery, settings).getBytes(StandardCharsets.UTF_8));
            out.getFD().sync();
        }
    }

    @Override
    public void deliver(Delivery delivery, Settings settings) throws IOException {
        Path hidden = hidden(delivery, settings);
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(hidden, hidden.resolveSibling(FileName.of(settings.name(), delivery, attempt)));
                return;
            } catch (FileAlreadyExistsException notYetTaken) {
                // It may be an earlier result that the LIMS has not read.
            }
        }
    }

    @Override
    public boolean hasArrived(Delivery delivery, Settings settings) throws IOException {
        return Files.notExists(hidden(delivery, settings));
    }

    private static Path hidden(Delivery delivery, Settings settings) throws IOException {
        Path folder = Path.of(settings.folder());
        if (!Files.isDirectory(folder)) {
            throw new IOException("The folder cannot be reached");
        }
        return folder.resolve("." + delivery.id() + ".part");
    }
}
