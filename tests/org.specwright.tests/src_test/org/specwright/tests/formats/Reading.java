package org.specwright.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.io.DataFiles;
import org.specwright.io.Detections;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;
import org.specwright.tests.RealData;

/** A file read as an import reads it: recognised by content, under a name that gives no hint. */
record Reading(DataSet data, List<String> notes, Detections findings) {
    static Reading of(byte[] content, String... settings) {
        return of(Input.of("made.bin", content), settings);
    }

    static Reading of(String content, String... settings) {
        return of(content.getBytes(StandardCharsets.UTF_8), settings);
    }

    static Reading ofReal(String name, String... settings) {
        return of(Input.of(RealData.file("formats/" + name)), settings);
    }

    /** Settings are written {@code key=value}; the key {@code reader} chooses the reader. */
    static Reading of(Input input, String... settings) {
        ImportOptions options = ImportOptions.NONE;
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            options =
                    sides[0].equals("reader") ? options.withReader(sides[1]) : options.withSetting(sides[0], sides[1]);
        }
        List<String> notes = new ArrayList<>();
        Detections findings = new Detections();
        return new Reading(
                DataFiles.read(List.of(input), options, notes::add, Progress.NONE, findings), notes, findings);
    }

    static void assertRefused(String cause, byte[] content, String... settings) {
        String message =
                assertThrows(InputException.class, () -> of(content, settings)).getMessage();
        assertTrue(message.contains("made.bin") && message.contains(cause), message);
    }

    static void assertRefused(String cause, String content, String... settings) {
        assertRefused(cause, content.getBytes(StandardCharsets.UTF_8), settings);
    }

    static byte[] written(DataSet data, String fileName) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DataFiles.content(data, fileName, Notes.NONE).writeTo(out);
        return out.toByteArray();
    }

    String reader() {
        return findings.readers().get(0).id();
    }

    List<String> names() {
        return data.spectra().names();
    }

    Signal signal() {
        return data.spectra().signal();
    }

    List<String> cells(String column) {
        return data.column(column).cells();
    }

    Reading assertAxis(AxisUnit unit, double... positions) {
        assertEquals(unit, data.spectra().axis().unit());
        assertArrayEquals(positions, data.spectra().axis().positions(), 1e-9);
        return this;
    }

    /** All values, row after row. */
    Reading assertValues(double... values) {
        assertArrayEquals(values, data.spectra().values().backingArray(), 1e-12);
        return this;
    }

    Reading assertNote(String part) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(part)), notes::toString);
        return this;
    }
}
