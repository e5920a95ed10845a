package org.specwright.calibration.quantification;

import java.util.ArrayList;
import java.util.List;
import org.specwright.calibration.rows.ReplicateCheck;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.core.Note;
import org.specwright.model.Model;
import org.specwright.model.figures.ModelFigures;

/** What a model's own rows say that whoever predicts with it should know. Its file keeps these. */
public final class ModelWarnings {
    /** Below this RPD, the model removes less than a sixth of the property's variance. */
    private static final double NO_SKILL_RPD = 1.1;

    private static final int ENOUGH_SAMPLES = 50;

    private ModelWarnings() {}

    static List<Note> of(Model model, List<SuspectReference> suspects, List<Note> notes) {
        List<Note> warnings = new ArrayList<>();
        ModelFigures figures = model.figures();
        SuspectReference.note(model.property(), suspects)
                .ifPresent(note -> warnings.add(Note.warning("Among the model's own samples, " + note.text())
                        .as(note.kind())));
        if (lacksSkill(model)) {
            warnings.add(
                    Note.warning(
                            (model.expectedError().isPresent() ? "The expected error" : "RMSECV")
                                    + " is not clearly below the spread of the reference values, so the model predicts little better than their mean."));
        }
        if (figures.count() < ENOUGH_SAMPLES) {
            warnings.add(Note.warning("Only " + figures.count() + " samples calibrate the model. Aim for "
                    + ENOUGH_SAMPLES + " or more."));
        }
        if (notes.stream().anyMatch(note -> note.is(ReplicateCheck.PARTED))) {
            warnings.add(
                    Note.warning(
                            "Scans of one sample seem to have counted as separate samples, so the errors and the intervals of the model may be far too small."));
        }
        if (model.plan().lacksAllowance()) {
            warnings.add(
                    Note.warning(
                            "A search picked this recipe, and was not repeated in outer folds. So RMSECV is optimistic, and the intervals may be too narrow."));
        }
        if (!model.equation().countsItsTerms() && figures.crossValidation().isEmpty()) {
            warnings.add(
                    Note.warning(
                            "Without cross-validation, SEC and the prediction intervals of this method can be far too small. Cross-validate it."));
        } else if (!model.limits().restOnHeldOutRows()) {
            warnings.add(
                    Note.warning(
                            "The model was built without an expected error. Its intervals may be too narrow, and its limits may flag many good samples."));
        }
        return warnings;
    }

    /** Whether it predicts hardly better than the mean of its reference values would. */
    public static boolean lacksSkill(Model model) {
        return model.figures()
                .crossValidation()
                .filter(folds -> folds.rpd() * folds.error()
                        < NO_SKILL_RPD
                                * Math.max(folds.error(), model.expectedError().orElse(0)))
                .isPresent();
    }
}
