package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.SpectraWriter;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;
import org.specwright.testkit.internal.Bands;

/** What holds for every writer. */
record WriterContract(Call call) {
    private static final DataSet DATA = Bands.table(4, 40);

    List<Clause> clauses() {
        return List.of(
                new Clause(
                        "it names its endings in lower case, without the dot",
                        () -> assertTrue(
                                !endings().isEmpty()
                                        && endings().stream().allMatch(ending -> ending.matches("[a-z0-9]+")),
                                endings().toString())),
                new Clause("an installed reader gets the same spectra back, in any locale", this::readBack),
                new Clause(
                        "it passes on the failure of a full disk",
                        () -> assertThrows(
                                UncheckedIOException.class,
                                () -> write(new OutputStream() {
                                    @Override
                                    public void write(int value) throws IOException {
                                        throw new IOException("No space left on device");
                                    }
                                }))));
    }

    private void readBack() {
        Locale before = Locale.getDefault();
        try {
            for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
                Locale.setDefault(locale);
                ByteArrayOutputStream file = new ByteArrayOutputStream();
                write(file);
                Spectra read = DataFiles.read(
                                Input.of("written." + endings().get(0), file.toByteArray()),
                                ImportOptions.NONE,
                                Notes.NONE)
                        .spectra();
                assertArrayEquals(
                        DATA.spectra().axis().positions(), read.axis().positions(), 1e-3, "The axis under " + locale);
                assertArrayEquals(
                        DATA.spectra().values().backingArray(),
                        read.values().backingArray(),
                        1e-6,
                        "The values under " + locale);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    private List<String> endings() {
        return Registry.get(ExtensionPoint.WRITERS, call.id()).use(SpectraWriter::extensions);
    }

    private void write(OutputStream out) {
        Registry.configure(ExtensionPoint.WRITERS, call).use((writer, settings) -> {
            try {
                writer.write(DATA, out, settings, Notes.NONE, Progress.NONE);
                return out;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
