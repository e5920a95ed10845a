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
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.io.Detections;
import org.specwright.io.Input;
import org.specwright.io.spi.Encodings;

/**
 * The outcome of reading the files, which the user sees before it joins the project.
 *
 * @param data empty if they cannot be read as asked
 * @param messages the notes on the data, or else why there are none
 * @param fileText the numbered first lines of the first file, if it is text
 */
record Preview(Request request, Optional<DataSet> data, List<String> messages, Detections findings, String fileText) {

    private static final int BYTES_SHOWN = 1 << 18;
    private static final int LINES_SHOWN = 60;
    private static final int LINE_LENGTH = 300;

    static Preview of(Request request, Progress progress) {
        List<Note> messages = new ArrayList<>();
        Detections findings = new Detections();
        Optional<DataSet> data = Optional.empty();
        try {
            data = Optional.of(
                    DataFiles.read(request.inputs(), request.options(), Notes.to(messages::add), progress, findings));
        } catch (InputException e) {
            messages = List.of(e.note());
        }
        return new Preview(
                request,
                data,
                messages.stream().map(message -> forWizard(message, request)).toList(),
                findings,
                textOf(request.inputs().get(0)));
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
