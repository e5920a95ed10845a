package org.specwright.ui.validate.internal;

import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.modelling.Correction;
import org.specwright.modelling.Model;
import org.specwright.modelling.Origin;
import org.specwright.modelling.RowChoice;
import org.specwright.modelling.Validation;
import org.specwright.ui.model.SampleSource;

/** A correction that is yet to be fitted. */
record Corrector(Correction.Method method, Samples samples) {
    /**
     * A corrected model.
     *
     * @param rows those of the samples' source that the line was fitted to
     */
    record Fitted(Model model, int[] rows) {}

    Fitted fit(Model model, Notes notes, Progress progress) {
        try {
            DataSet data = samples.reading().read(model, notes, progress);
            RowChoice rows = samples.rows().in(data);
            Validation fittedTo = Validation.run(model, data, rows, origin(model), progress);
            fittedTo.notes().forEach(notes::add);
            return new Fitted(model.with(Correction.fit(method, fittedTo, notes)), fittedTo.rows());
        } catch (InputException e) {
            throw e.in("Correction");
        }
    }

    /** As the command {@code correct} would be given these rows. */
    private Origin origin(Model model) {
        List<String> options =
                samples.rows() == Rows.ALL_BUT_TEST ? List.of() : List.of("--set", Words.of(samples.rows()));
        if (samples.areOwnData(model) && !model.plan().roles().isEmpty()) {
            throw new InputException(
                    "The model was built on \"" + samples.name()
                            + "\" with a split or marks of its own. Fit the correction to new samples: another data set, or a file.");
        }
        String file = samples.source() instanceof SampleSource.InProject held
                ? held.item().id()
                : samples.source().files().get(0).toString();
        return new Origin(file, options);
    }
}
