package org.specwright.io.spi;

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
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;

/** Puts data sets below each other on the axis of the first, less the points that another does not reach. */
public final class CommonAxis {
    /** @param place what messages call it */
    public record Part(String place, DataSet data) {
        Axis axis() {
            return data.spectra().axis();
        }
    }

    private CommonAxis() {}

    /** Axes that differ by more than rounding are refused, unless the user asked to resample. The signal is the first's. */
    public static DataSet join(List<Part> parts, boolean resample, Notes notes) {
        Axis axis = of(parts, resample, notes);
        Map<Axis, Resampler> resamplers = new HashMap<>();
        Stacking stack = new Stacking();
        for (Part part : parts) {
            Spectra own = part.data().spectra();
            Spectra moved = own.axis().equals(axis)
                    ? own
                    : resamplers
                            .computeIfAbsent(own.axis(), from -> new Resampler(from, axis))
                            .apply(own);
            stack.add(part.data().with(new Spectra(axis, own.signal(), own.names(), moved.values())));
        }
        return stack.whole();
    }

    private static Axis of(List<Part> parts, boolean resample, Notes notes) {
        Part first = parts.get(0);
        Axis axis = first.axis();
        Set<Axis> seen = new HashSet<>(List.of(axis));
        boolean differ = false;
        for (Part part : parts) {
            if (!seen.add(part.axis()) || sameButForRounding(part.axis(), first.axis())) {
                continue;
            }
            differ = true;
            String both = first.place() + " has " + first.axis() + ", but " + part.place() + " has "
                    + (part.axis().toString().equals(first.axis().toString())
                            ? "other points in that range"
                            : part.axis());
            if (!resample) {
                throw new InputException(Note.warning("The axes differ: " + both
                                + ". Import them separately, or resample them to the range that they share.")
                        .settledBy(Remedy.Choice.RESAMPLING));
            }
            int[] covered = IntStream.range(0, axis.size())
                    .filter(resampler(part, axis)::covers)
                    .toArray();
            if (covered.length == 0) {
                throw new InputException("The spectra share no range: " + both + ". Import them separately.");
            }
            axis = axis.select(covered);
        }
        if (differ) {
            int lost = first.axis().size() - axis.size();
            notes.add("The spectra were resampled to " + axis + ": the axis of " + first.place()
                    + (lost == 0 ? "." : ", less " + Words.count(lost, "point") + " that not all of them reach."));
        }
        return axis;
    }

    private static Resampler resampler(Part part, Axis target) {
        try {
            return new Resampler(part.axis(), target);
        } catch (InputException e) {
            throw e.in(part.place());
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
