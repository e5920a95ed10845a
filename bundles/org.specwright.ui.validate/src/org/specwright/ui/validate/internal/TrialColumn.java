package org.specwright.ui.validate.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;
import org.specwright.modelling.Correction;
import org.specwright.project.Item;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.SampleSource;

/** The left of the validation editor: the samples, the models to compare, and the correction. */
final class TrialColumn {
    private final Item own;
    private final SamplesFields samples;
    private final ModelList others;
    private final SamplesFields correctionSamples;
    private Optional<Correction.Method> method = Optional.empty();

    TrialColumn(Composite column, Item own, Runnable listener) {
        this.own = own;
        Optional<SampleSource> ownData =
                Optional.of(own).flatMap(Item::dataSetBehind).map(SampleSource.InProject::new);
        samples = new SamplesFields(
                new Section(column, "Samples", true).body(), "Validate on", ownData, Rows.HELD_BACK, listener);
        samples.setRowsHelp("Held back are the test rows; failing those, the validation rows; failing those, all.");
        others = new ModelList(new Section(column, "Compare with", true).body(), own, listener);

        Composite correction = new Section(column, "Correction", true).body();
        Composite top = Forms.column(correction);
        Composite details = Forms.column(correction);
        correctionSamples = new SamplesFields(details, "Fit to", Optional.empty(), Rows.ALL_BUT_TEST, listener);
        new Remark(details, Tone.QUIET).set("Publish or export the model to keep the correction.");
        Forms.reveal(details, false);
        ChoiceField<Optional<Correction.Method>> choice =
                new ChoiceField<>(top, "Correct", TrialColumn::name, other -> {
                    if (method.isEmpty()) {
                        samples.get().ifPresent(shown -> correctionSamples.setSource(shown.source()));
                    }
                    method = other;
                    Forms.reveal(details, other.isPresent());
                    listener.run();
                });
        choice.set(ChoiceField.withNone(List.of(Correction.Method.values())), method);
        choice.setHelp("A straight line on the predictions, for a known cause such as another instrument.");
    }

    /** The choices as they stand. */
    Trial trial() {
        List<Trial.Candidate> models = Stream.concat(Stream.of(own), others.refresh().stream())
                .map(Trial.Candidate::of)
                .toList();
        Optional<Corrector> corrector = method.map(chosen -> new Corrector(
                chosen,
                correctionSamples
                        .get()
                        .orElseThrow(() -> new InputException("Choose the samples to fit the correction to."))));
        return new Trial(models, samples.get(), corrector);
    }

    /** The data set of the project that the correction is fitted to, if there is one. */
    Optional<Item> correctionData() {
        return method.flatMap(any -> correctionSamples.get())
                .flatMap(chosen -> chosen.source() instanceof SampleSource.InProject held
                        ? Optional.of(held.item())
                        : Optional.empty());
    }

    private static String name(Optional<Correction.Method> method) {
        return method.map(Correction.Method::title).map(Words::capitalised).orElse("Nothing");
    }
}
