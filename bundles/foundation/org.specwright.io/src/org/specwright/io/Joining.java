package org.specwright.io;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.io.spi.CommonAxis;

/** Makes one data set of the spectra of several files. */
final class Joining {

    /** The spectra of one file. */
    record Part(Input file, DataSet data) {

        Signal signal() {
            return data.spectra().signal();
        }
    }

    private static final String FILE_COLUMN = "file";

    private Joining() {}

    static DataSet join(List<Part> parts, boolean resample, Notes notes) {
        if (parts.size() == 1) {
            return parts.get(0).data();
        }
        Signal signal = commonSignal(parts, notes);
        DataSet stacked = CommonAxis.join(
                parts.stream()
                        .map(part -> new CommonAxis.Part(part.file().place(), part.data()))
                        .toList(),
                resample,
                notes);
        Spectra spectra = stacked.spectra();
        DataSet whole = stacked.with(new Spectra(spectra.axis(), signal, spectra.names(), spectra.values()));
        List<String> files = parts.stream()
                .flatMap(part ->
                        Collections.nCopies(part.data().count(), part.file().name()).stream())
                .toList();
        boolean needsFiles = namesRecur(whole.spectra().names(), files)
                && whole.find(FILE_COLUMN).isEmpty();
        return needsFiles ? whole.with(new Column(FILE_COLUMN, files)) : whole;
    }

    private static boolean namesRecur(List<String> names, List<String> files) {
        Map<String, String> firstFile = new HashMap<>();
        return IntStream.range(0, names.size())
                .anyMatch(row ->
                        !files.get(row).equals(firstFile.computeIfAbsent(names.get(row), name -> files.get(row))));
    }

    private static Signal commonSignal(List<Part> parts, Notes notes) {
        List<Part> stated =
                parts.stream().filter(part -> part.signal() != Signal.UNKNOWN).toList();
        if (stated.isEmpty()) {
            return Signal.UNKNOWN;
        }
        Part first = stated.get(0);
        for (Part other : stated) {
            if (other.signal() != first.signal()) {
                throw new InputException(first.file().place() + " holds " + Words.of(first.signal()) + ", but "
                        + other.file().place() + " holds " + Words.of(other.signal())
                        + ". Import each kind by itself.");
            }
        }
        if (stated.size() < parts.size()) {
            notes.add("Only " + stated.size() + " of " + parts.size() + " files say that they hold "
                    + Words.of(first.signal()) + ", so the kind of signal is left open.");
            return Signal.UNKNOWN;
        }
        return first.signal();
    }
}
