package org.specwright.ui.validate.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.text.Words;
import org.specwright.model.history.Correction;
import org.specwright.project.Rows;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;

/** The form rows that correct a model's bias, or its slope and intercept. */
final class CorrectionSection {
    private final ChoiceField<Optional<Correction.Method>> method;
    private final Composite details;
    private final SamplesFields samples;

    CorrectionSection(Composite column, ValidationPart editor) {
        Composite body = new Section(column, "Correction", true).body();
        method = new ChoiceField<>(
                body,
                "Correct",
                CorrectionSection::name,
                other -> editor.edit("Change correction", choices -> choices.withCorrection(other)));
        method.setHelp("A straight line on the predictions, for a known cause such as another instrument.");
        details = Forms.column(body);
        samples = new SamplesFields(
                details,
                "Fit to",
                Rows.ALL_BUT_TEST,
                "A correction is a fit, so test rows stay out of it unless there are no others.",
                other -> editor.edit("Change samples of the correction", choices -> choices.withFittedTo(other)));
        new Remark(details, Tone.QUIET).set("Publish or export the model to predict with the correction.");
    }

    void show(ValidationChoices choices) {
        method.set(ChoiceField.withNone(List.of(Correction.Method.values())), choices.correction());
        samples.show(choices.fittedTo());
        Forms.reveal(details, choices.correction().isPresent());
    }

    private static String name(Optional<Correction.Method> method) {
        return method.map(Correction.Method::title).map(Words::capitalised).orElse("Nothing");
    }
}
