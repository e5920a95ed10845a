package org.specwright.calibration.quantification;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.learning.Context;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;

/** Fits a model again with the validation rows that have judged it, since a model of more samples predicts better. */
final class Refit {
    private Refit() {}

    /** The tuned setting keeps its value. Without validation rows, the calibration stays as it is. */
    static Calibration of(Calibration judged, Progress progress) {
        Optional<Validation> validation = judged.validation();
        if (validation.isEmpty()) {
            return judged;
        }
        Plan plan = judged.plan();
        Call settled = new InstalledMethod(plan.recipe().method())
                .callFor(judged.model().figures().tuning().chosen());
        Plan withAll = plan.with(plan.recipe().withMethod(settled))
                .withRole(validation.get().rows(), Role.CALIBRATION);
        Calibration all = Context.NONE.in(
                "In fitting again with the validation rows",
                unused -> new Calibrator(judged.data(), withAll, progress)
                        .run(judged.model().provenance().origin()));
        Set<Note> notes = new LinkedHashSet<>(judged.notes());
        notes.addAll(all.notes());
        notes.add(Note.of("Once it was judged, the model was fitted again with the "
                + Words.count(validation.get().rows().length, "validation row")
                + ". Their RMSEP is that of the model before, and all other figures are those of the final one."));
        Model model = all.model().with(plan);
        return new Calibration(
                all.data(),
                model,
                all.rows(),
                all.treated(),
                all.predictions(),
                all.crossValidated(),
                judged.sepByCandidate(),
                all.selection(),
                validation.map(set -> set.of(model)),
                List.of(),
                List.copyOf(notes));
    }
}
