package org.specwright.ui.validate.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.specwright.calibration.validation.CorrectionFit;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.model.Model;
import org.specwright.model.history.Correction;
import org.specwright.model.history.Origin;
import org.specwright.ui.model.SampleSource;

/** A correction that is yet to be fitted. */
record Corrector(Correction.Method method, Samples samples) {
    /** A corrected model, and the rows among those read that the line was fitted to. */
    record Fitted(Model model, Samples.Read read, int[] rows) {
        /** For rows that it was partly fitted to. Of the very same rows, the advice on the results says so itself. */
        Optional<Note> cautionOn(SampleSource source, int[] judged) {
            Set<Integer> known = Arrays.stream(rows).boxed().collect(Collectors.toSet());
            boolean overlaps = source.equals(read.samples().source())
                    && Arrays.stream(judged).anyMatch(known::contains);
            return overlaps && !Arrays.equals(rows, judged)
                    ? Optional.of(
                            Note.warning(
                                    "The correction was fitted to samples that it is judged on here, so its RMSEP is too optimistic."))
                    : Optional.empty();
        }
    }

    Fitted fit(Model model, Notes notes, Progress progress) {
        return fit(model, () -> samples.read(model, notes, progress), notes, progress);
    }

    /** Does not read again what has been read to validate on. */
    Fitted fit(Model model, Samples.Read known, Notes notes, Progress progress) {
        return samples.source().equals(known.samples().source())
                ? fit(model, () -> samples.in(known.data()), notes, progress)
                : fit(model, notes, progress);
    }

    private Fitted fit(Model model, Supplier<Samples.Read> reading, Notes notes, Progress progress) {
        try {
            Samples.Read read = reading.get();
            Origin origin = new Origin(samples.source().id(), read.options());
            Validation fittedTo = Validation.run(model, read.data(), read.rows(), origin, progress);
            fittedTo.notes().forEach(notes::add);
            return new Fitted(model.with(CorrectionFit.fit(method, fittedTo, notes)), read, fittedTo.rows());
        } catch (InputException e) {
            throw e.in("Correction");
        }
    }
}
