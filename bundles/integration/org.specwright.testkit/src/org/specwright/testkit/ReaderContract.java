package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.io.DataFiles;
import org.specwright.io.Detections;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;

/** What holds for every reader. */
final class ReaderContract {
    private static final int DAMAGES = 20;

    /** A file in memory, for calling a reader with nothing in between. */
    private record Bytes(String name, byte[] bytes) implements Source {
        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public byte[] head() {
            return Arrays.copyOf(bytes, Math.min(bytes.length, 1 << 16));
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public Notes notes() {
            return Notes.NONE;
        }

        @Override
        public void detected(String setting, String value, List<String> choices) {
            // Only the import wizard shows these.
        }
    }

    private final String id;
    private final Path example;

    ReaderContract(String id, Path example) {
        this.id = id;
        this.example = example;
    }

    List<Clause> clauses() {
        return List.of(
                new Clause("it reads the example, and is chosen for it among the installed readers", this::chosen),
                new Clause("it reads the same in any locale", this::locales),
                new Clause("it does not claim empty, plain or random files", this::foreignFiles),
                new Clause("a cut or garbled file is read, or refused with its name", this::damagedFiles));
    }

    private void chosen() throws IOException {
        DataSet data = read(Files.readAllBytes(example));
        assertTrue(data.count() > 0, "It read no spectrum");
        Detections findings = new Detections();
        DataFiles.read(List.of(Input.of(example)), ImportOptions.NONE, Notes.NONE, Progress.NONE, findings);
        assertEquals(List.of(id), findings.readers().stream().map(Extension::id).toList());
    }

    private void locales() throws IOException {
        byte[] bytes = Files.readAllBytes(example);
        DataSet usual = read(bytes);
        Locale before = Locale.getDefault();
        try {
            for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr-TR"))) {
                Locale.setDefault(locale);
                assertEquals(usual, read(bytes), locale.toString());
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    private void foreignFiles() {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        for (byte[] bytes :
                List.of(new byte[0], new byte[4096], noise, "Dear all,\n".getBytes(StandardCharsets.UTF_8))) {
            SpectraReader.Confidence confidence = Registry.get(ExtensionPoint.READERS, id)
                    .use(reader -> {
                        try {
                            return reader.recognise(new Bytes("other.bin", bytes));
                        } catch (IOException | InputException notItsFormat) {
                            return SpectraReader.Confidence.NO;
                        }
                    });
            assertTrue(confidence.compareTo(SpectraReader.Confidence.POSSIBLE) <= 0, "It answered " + confidence);
        }
    }

    private void damagedFiles() throws IOException {
        byte[] whole = Files.readAllBytes(example);
        Random random = new Random(1);
        for (int i = 0; i < DAMAGES; i++) {
            byte[] garbled = whole.clone();
            garbled[random.nextInt(whole.length)] ^= (byte) (1 + random.nextInt(255));
            for (byte[] bytes : List.of(Arrays.copyOf(whole, whole.length * i / DAMAGES), garbled)) {
                try {
                    assertTrue(read(bytes).count() > 0, "It read no spectrum, and did not say so");
                } catch (InputException refused) {
                    String message = String.valueOf(refused.getMessage());
                    assertTrue(message.contains(name()), message);
                    assertFalse(message.contains("Exception"), message);
                }
            }
        }
    }

    private DataSet read(byte[] bytes) {
        return DataFiles.read(Input.of(name(), bytes), ImportOptions.NONE.withReader(id), Notes.NONE);
    }

    private String name() {
        return example.getFileName().toString();
    }
}
