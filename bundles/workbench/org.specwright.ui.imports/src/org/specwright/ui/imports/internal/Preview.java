package org.specwright.ui.imports.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.io.DataFiles;
import org.specwright.io.Detections;
import org.specwright.io.Input;
import org.specwright.io.spi.Doubt;
import org.specwright.io.spi.Encodings;

/**
 * The outcome of reading the files, which the user sees before it joins the project.
 *
 * @param data empty if they cannot be read as asked
 * @param notes those on the data, or else why there are none
 * @param readings both of them, where the files can be read in two ways
 * @param fileText the numbered first lines of the first file, if it is text
 */
record Preview(
        Request request,
        Optional<DataSet> data,
        List<Note> notes,
        Detections findings,
        String fileText,
        List<Reading> readings) {

    /** What the files give with one more setting of their reader. */
    record Reading(String key, String value, Preview outcome) {}

    private static final int BYTES_SHOWN = 1 << 18;
    private static final int LINES_SHOWN = 60;
    private static final int LINE_LENGTH = 300;

    static Preview of(Request request, Progress progress) {
        Preview first = read(request, progress);
        List<Reading> readings = new ArrayList<>();
        for (String setting : first.notes.stream()
                .filter(note -> note.is(Doubt.KIND))
                .limit(1)
                .flatMap(note -> note.remedy().stream())
                .flatMap(remedy -> remedy.values().stream())
                .toList()) {
            String[] sides = setting.split("=", 2);
            boolean taken = readings.isEmpty() && first.data.isPresent();
            readings.add(new Reading(
                    sides[0],
                    sides[1],
                    taken
                            ? first
                            : read(
                                    new Request(
                                            request.inputs(), request.options().withSetting(sides[0], sides[1])),
                                    progress)));
        }
        return new Preview(
                request,
                first.data,
                first.notes,
                first.findings,
                textOf(request.inputs().get(0)),
                readings);
    }

    static Preview failed(Request request, String message) {
        return new Preview(request, Optional.empty(), List.of(Note.warning(message)), new Detections(), "", List.of());
    }

    List<String> messages() {
        return notes.stream().map(note -> forWizard(note, request)).toList();
    }

    boolean asksToResample() {
        return notes.stream()
                .flatMap(note -> note.remedy().stream())
                .anyMatch(remedy -> remedy.choice() == Remedy.Choice.RESAMPLING);
    }

    /** Such as "40 spectra, 1100 to 1680 nm, 30 points". */
    String summary() {
        return data.map(read -> Words.count(read.count(), "spectrum", "spectra") + ", "
                        + read.spectra().axis())
                .orElse("This cannot be imported as it is");
    }

    private static Preview read(Request request, Progress progress) {
        List<Note> messages = new ArrayList<>();
        Detections findings = new Detections();
        Optional<DataSet> data = Optional.empty();
        try {
            data = Optional.of(
                    DataFiles.read(request.inputs(), request.options(), Notes.to(messages::add), progress, findings));
        } catch (InputException e) {
            messages = List.of(e.note());
        }
        return new Preview(request, data, messages, findings, "", List.of());
    }

    /** The wizard shows which file is being read, so a single one need not head every message. */
    private static String forWizard(Note message, Request request) {
        Input first = request.inputs().get(0);
        List<String> implied = request.inputs().size() == 1 ? List.of(first.place(), first.name()) : List.of();
        return Stream.concat(message.places().stream().dropWhile(implied::contains), Stream.of(message.sentences()))
                .collect(Collectors.joining(": "));
    }

    private static String textOf(Input input) {
        byte[] head;
        try (InputStream in = input.open()) {
            head = in.readNBytes(BYTES_SHOWN);
        } catch (IOException folderOrAlreadyReported) {
            return "";
        }
        List<String> lines = Encodings.isText(head)
                ? Encodings.ofHead(head).lines().limit(LINES_SHOWN).toList()
                : List.of();
        return IntStream.range(0, lines.size())
                .mapToObj(
                        index -> String.format(Locale.ROOT, "%3d  %." + LINE_LENGTH + "s", index + 1, lines.get(index)))
                .collect(Collectors.joining("\n"));
    }
}
