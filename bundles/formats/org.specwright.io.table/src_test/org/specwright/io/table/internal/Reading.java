package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;

/** The outcome of importing a file that a test made. */
record Reading(DataSet data, List<String> notes) {

    static Reading of(String text, String... settings) {
        return of(text.getBytes(StandardCharsets.UTF_8), settings);
    }

    /** Each setting is {@code key=value}. */
    static Reading of(byte[] bytes, String... settings) {
        ImportOptions options = ImportOptions.NONE;
        for (String setting : settings) {
            options = options.withSetting(setting.split("=")[0], setting.split("=")[1]);
        }
        List<String> notes = new ArrayList<>();
        return new Reading(DataFiles.read(Input.of("lab.csv", bytes), options, notes::add), notes);
    }

    static byte[] written(DataSet data, String fileName) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DataFiles.content(data, fileName, Notes.NONE).writeTo(out);
        return out.toByteArray();
    }

    static void assertRefused(org.junit.jupiter.api.function.Executable reading, String... parts) {
        String message = assertThrows(InputException.class, reading).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "No \"" + part + "\" in: " + message);
        }
    }

    Axis axis() {
        return data.spectra().axis();
    }

    List<String> names() {
        return data.spectra().names();
    }

    double[] row(int row) {
        return data.spectra().values().row(row);
    }

    List<String> cells(String column) {
        return data.column(column).cells();
    }

    void assertNoted(String... parts) {
        assertTrue(notes.stream().anyMatch(note -> Arrays.stream(parts).allMatch(note::contains)), notes::toString);
    }
}
