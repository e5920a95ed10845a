package org.specwright.ui.validate.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.SourceField;

/** The two form rows that choose samples with reference values: where they are, and which rows. */
final class SamplesFields {
    private final SourceField source;
    private final ChoiceField<Rows> choice;
    private Rows rows;

    SamplesFields(Composite parent, String label, Optional<SampleSource> initial, Rows usual, Runnable listener) {
        rows = usual;
        source = new SourceField(
                parent,
                label,
                initial,
                () -> FileChoosers.open("Spectra with Reference Values", FileChoosers.Filter.ALL).stream()
                        .toList(),
                listener);
        choice = new ChoiceField<>(parent, "Rows", Rows::title, other -> {
            rows = other;
            listener.run();
        });
        choice.set(List.of(usual, Rows.TEST, Rows.VALIDATION, Rows.CALIBRATION, Rows.ALL), usual);
    }

    void setRowsHelp(String help) {
        choice.setHelp(help);
    }

    Optional<Samples> get() {
        return source.get().map(chosen -> Samples.of(chosen, rows));
    }

    void setSource(SampleSource other) {
        source.set(other);
    }
}
