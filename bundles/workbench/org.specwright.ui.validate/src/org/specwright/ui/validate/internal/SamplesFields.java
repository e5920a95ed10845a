package org.specwright.ui.validate.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.specwright.project.Rows;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.SourceField;

/** The two form rows that choose samples with reference values: where they are, and which rows. */
final class SamplesFields {
    private final SourceField source;
    private final ChoiceField<Rows> rows;
    private final List<Rows> offered;
    private ValidationChoices.Samples shown;

    SamplesFields(
            Composite parent, String label, Rows usual, String help, Consumer<ValidationChoices.Samples> listener) {
        shown = new ValidationChoices.Samples("", usual);
        offered = List.of(usual, Rows.TEST, Rows.VALIDATION, Rows.CALIBRATION, Rows.ALL);
        source = new SourceField(
                parent,
                label,
                "Spectra with reference values: a data set of the project, or a file.",
                other -> listener.accept(new ValidationChoices.Samples(other, shown.rows())));
        rows = new ChoiceField<>(
                parent,
                "Rows",
                Rows::title,
                other -> listener.accept(new ValidationChoices.Samples(shown.source(), other)));
        rows.setHelp(help);
    }

    void show(ValidationChoices.Samples samples) {
        shown = samples;
        source.set(SampleSource.named(samples.source()));
        rows.set(offered, samples.rows());
    }
}
