package org.specwright.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.io.spi.Stacking;

/** Makes one data set of the spectra of several files. */
final class Joining {

    /** The spectra of one file. */
    record Part(Input file, DataSet data) {
        Axis axis() {
            return data.spectra().axis();
        }

        Signal signal() {
            return data.spectra().signal();
        }
    }

    private static final String FILE_COLUMN = "file";

    private Joining() {}

    static DataSet join(List<Part> parts, boolean resample, Notes notes, Detections findings) {
        if (parts.size() == 1) {
            return parts.get(0).data();
        }
        Signal signal = commonSignal(parts, notes);
        Axis axis = commonAxis(parts, resample, notes, findings);
        Map<Axis, Resampler> resamplers = new HashMap<>();
        Stacking stack = new Stacking();
        List<String> files = new ArrayList<>();
        for (Part part : parts) {
            Spectra own = part.data().spectra();
            Spectra moved = own.axis().equals(axis)
                    ? own
                    : resamplers
                            .computeIfAbsent(own.axis(), from -> new Resampler(from, axis))
                            .apply(own);
            stack.add(part.data().with(new Spectra(axis, signal, own.names(), moved.values())));
            files.addAll(Collections.nCopies(own.count(), part.file().name()));
        }
        DataSet whole = stack.whole();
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

    /** The first file's axis, less the points that another file does not reach. */
    private static Axis commonAxis(List<Part> parts, boolean resample, Notes notes, Detections findings) {
        Part first = parts.get(0);
        Axis axis = first.axis();
        Set<Axis> seen = new HashSet<>(List.of(axis));
        boolean differ = false;
        for (Part part : parts) {
            if (!seen.add(part.axis()) || sameButForRounding(part.axis(), first.axis())) {
                continue;
            }
            differ = true;
            findings.sawDifferentAxes();
            String both = first.file().place() + " has " + first.axis() + ", but "
                    + part.file().place() + " has " + part.axis();
            if (!resample) {
                throw new InputException(Note.warning("The axes differ: " + both
                                + ". Import them separately, or resample them to the range that they share.")
                        .settledBy(Remedy.Choice.RESAMPLING));
            }
            int[] covered = IntStream.range(0, axis.size())
                    .filter(resampler(part, axis)::covers)
                    .toArray();
            if (covered.length == 0) {
                throw new InputException("The files share no range: " + both + ". Import them separately.");
            }
            axis = axis.select(covered);
        }
        if (differ) {
            int lost = first.axis().size() - axis.size();
            notes.add("The spectra were resampled to " + axis + ": the axis of "
                    + first.file().name()
                    + (lost == 0 ? "." : ", less " + Words.count(lost, "point") + " that not every file reaches."));
        }
        return axis;
    }

    private static Resampler resampler(Part part, Axis target) {
        try {
            return new Resampler(part.axis(), target);
        } catch (InputException e) {
            throw e.in(part.file().place());
        }
    }

    private static boolean sameButForRounding(Axis one, Axis other) {
        if (one.unit() != other.unit()
                || one.size() != other.size()
                || one.names().size() != other.names().size()) {
            return false;
        }
        Resampler resampler = new Resampler(one, other);
        return resampler.coversAll() && !resampler.interpolates();
    }
}
