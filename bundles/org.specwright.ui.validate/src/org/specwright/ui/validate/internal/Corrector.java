package org.specwright.ui.validate.internal;

import java.util.function.Supplier;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.modelling.Correction;
import org.specwright.modelling.Model;
import org.specwright.modelling.Origin;
import org.specwright.modelling.Validation;

/** A correction that is yet to be fitted. */
record Corrector(Correction.Method method, Samples samples) {
    /** A corrected model, and the rows among those read that the line was fitted to. */
    record Fitted(Model model, Samples.Read read, int[] rows) {}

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
            return new Fitted(model.with(Correction.fit(method, fittedTo, notes)), read, fittedTo.rows());
        } catch (InputException e) {
            throw e.in("Correction");
        }
    }
}
