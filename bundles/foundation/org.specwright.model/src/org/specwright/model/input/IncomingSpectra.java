package org.specwright.model.input;

import java.util.Arrays;
import java.util.BitSet;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;

/** Brings new spectra onto the axis that a model was built on, or refuses them. */
public final class IncomingSpectra {
    /**
     * @param untreated the spectra on the model's axis
     * @param filled the rows whose results rest on estimated values
     */
    public record Ready(Spectra untreated, Treated treated, BitSet filled) {}

    private IncomingSpectra() {}

    public static Spectra accept(Spectra spectra, Treatment treatment, Notes notes) {
        checkSignal(spectra.signal(), treatment.inputSignal(), notes);
        Spectra accepted = onAxis(spectra, treatment, notes);
        if (treatment.inputSignal() == Signal.UNKNOWN && spectra.signal() != Signal.UNKNOWN) {
            UnstatedSignal.check(accepted, treatment);
        }
        return accepted;
    }

    /** What every kind of model does first. Notes name the spectra that fail, and those whose gaps were filled. */
    public static Ready treat(Spectra spectra, Treatment treatment, Screen screen, Notes notes, Progress progress) {
        Spectra accepted = accept(spectra, treatment, notes);
        Treated treated = screen.apply(
                accepted, treatment, treatment.apply(accepted, progress).complete());
        treated.failureNotes().forEach(notes::add);
        BitSet filled = treatment.rowsToFill(accepted, progress);
        treated.failures().keySet().forEach(filled::clear);
        if (!filled.isEmpty()) {
            notes.add("Missing values were filled with estimates, so these results are less sure: "
                    + Words.list(filled.stream().mapToObj(accepted.names()::get).toList()) + ".");
        }
        return new Ready(accepted, treated, filled);
    }

    private static Spectra onAxis(Spectra spectra, Treatment treatment, Notes notes) {
        Axis given = spectra.axis();
        Axis wanted = treatment.inputAxis();
        if (given.equals(wanted)) {
            return spectra;
        }
        if (differOnlyByAnUnknownUnit(given, wanted)) {
            notes.add(
                    "The spectra have the model's positions, but only one of the two names a unit. They are taken to agree.");
            return new Spectra(wanted, spectra.signal(), spectra.names(), spectra.values());
        }
        Resampler resampler = new Resampler(given, wanted);
        int[] needed = treatment.neededPoints();
        int[] lacking =
                Arrays.stream(needed).filter(point -> !resampler.covers(point)).toArray();
        if (lacking.length > 0) {
            throw uncovered(given, wanted.select(needed), wanted.select(lacking));
        }
        if (resampler.interpolates() || given.unit() != wanted.unit()) {
            notes.add("The spectra (" + given + ") were resampled onto the model's axis (" + wanted + ").");
        } else if (given.names().isEmpty() && given.size() != wanted.size()) {
            notes.add("The spectra (" + given + ") were cut to the points of the model's axis (" + wanted + ").");
        }
        return resampler.apply(spectra);
    }

    public static void checkSignal(Signal given, Signal wanted, Notes notes) {
        if (given == wanted || given == Signal.UNKNOWN && wanted == Signal.ABSORBANCE) {
            return;
        }
        if (given == Signal.UNKNOWN) {
            notes.add("The file does not say what its signal is. It is taken to be " + Words.of(wanted)
                    + ", as the model needs.");
        } else if (wanted != Signal.UNKNOWN) {
            throw new InputException("The spectra are " + Words.of(given) + ", but the model was built on "
                    + Words.of(wanted) + ". Convert them first, or export them as " + Words.of(wanted) + ".");
        } else if (given != Signal.ABSORBANCE) {
            notes.add("The spectra are " + Words.of(given) + ", and the model's data did not say what theirs were. "
                    + "If those were absorbance, these results are wrong.");
        }
    }

    public static boolean differOnlyByAnUnknownUnit(Axis given, Axis wanted) {
        return (given.unit() == AxisUnit.NONE || wanted.unit() == AxisUnit.NONE)
                && given.names().equals(wanted.names())
                && Arrays.equals(given.positions(), wanted.positions());
    }

    private static InputException uncovered(Axis given, Axis needed, Axis lacking) {
        if (!lacking.names().isEmpty()) {
            return new InputException(
                    "The model needs variables that the data lack: " + Words.list(lacking.names()) + ".");
        }
        return new InputException("The spectra cover " + given.rangeText() + ", but the model needs "
                + needed.rangeText()
                + ", of which " + Words.count(lacking.size(), "point is", "points are") + " missing, the first at "
                + Numbers.rounded(lacking.first(), 7)
                + ". Measure the whole range, or build a model on a narrower one.");
    }
}
