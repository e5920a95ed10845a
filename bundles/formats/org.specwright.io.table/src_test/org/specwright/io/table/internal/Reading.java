package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;

/** The outcome of importing a file that a test made. */
record Reading(DataSet data, List<Note> said) {

    static Reading of(String text, String... settings) {
        return of(text.getBytes(StandardCharsets.UTF_8), settings);
    }

    /** Each setting is {@code key=value}. */
    static Reading of(byte[] bytes, String... settings) {
        ImportOptions options = ImportOptions.NONE;
        for (String setting : settings) {
            options = options.withSetting(setting.split("=")[0], setting.split("=")[1]);
        }
        List<Note> said = new ArrayList<>();
        return new Reading(DataFiles.read(Input.of("lab.csv", bytes), options, Notes.to(said::add)), said);
    }

    static byte[] written(DataSet data, String fileName) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DataFiles.content(data, fileName, Notes.NONE).writeTo(out);
        return out.toByteArray();
    }

    static void assertRefused(Executable reading, String... parts) {
        String message = withRemedy(assertThrows(InputException.class, reading).note());
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "No \"" + part + "\" in: " + message);
        }
    }

    /** The text, and then the remedy as in {@code [READER_SETTING layout=rows layout=columns]}. */
    private static String withRemedy(Note note) {
        return note.text()
                + note.remedy()
                        .map(remedy -> " [" + remedy.choice() + " " + String.join(" ", remedy.values()) + "]")
                        .orElse("");
    }

    List<String> notes() {
        return Note.texts(said);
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
        assertTrue(
                said.stream()
                        .map(Reading::withRemedy)
                        .anyMatch(note -> Arrays.stream(parts).allMatch(note::contains)),
                said::toString);
    }
}
