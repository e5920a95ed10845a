package org.specwright.ui.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;

/** Which samples the model learns from, and what it predicts. */
final class SamplesSection implements RecipeColumn.Part {
    private final Draft draft;
    private final Section section;
    private final LinkField dataSet;
    private final ChoiceField<String> property;
    private final ChoiceField<Optional<String>> group;
    private final SplitField split;
    private final FlagField refit;
    private final Remark counts;

    SamplesSection(Composite column, Draft draft) {
        this.draft = draft;
        section = new Section(column, "Samples", true);
        Composite body = section.body();
        dataSet =
                new LinkField(body, "Data set", () -> Editors.open(draft.item().dataSet()));
        dataSet.setHelp("Opens the data set. The model follows its changes.");
        property = new ChoiceField<>(body, "Property", name -> name, this::chooseProperty);
        property.setHelp("The column of reference values that the model predicts.");
        group = new ChoiceField<>(body, "Replicates", name -> name.orElse("None"), this::chooseGroup);
        group.setHelp("The column whose equal cells mark spectra of one sample. No split or fold parts them.");
        split = new SplitField(body, draft);
        refit = new FlagField(
                body, "Refit with validation rows", on -> draft.edit("Change refitting", plan -> plan.refitting(on)));
        refit.setHelp(
                "Once the validation rows have judged the model, it is fitted again with them. RMSEP stays that of the first fit.");
        counts = new Remark(body, Tone.QUIET).reserving(2);
        OpenProject.onChange(body, () -> {
            if (draft.item().exists()) {
                dataSet.set(draft.item().dataSet().name());
            }
        });
    }

    @Override
    public void show() {
        DataSet data = draft.data().get();
        dataSet.set(draft.item().dataSet().name());
        property.set(ReferenceValues.candidates(data), draft.recipe().property());
        group.set(ChoiceField.withNone(data.labelNames()), draft.recipe().group());
        split.show();
        refit.set(draft.plan().get().refits());
        Forms.reveal(refit, draft.plan().get().refits() || hasValidationRows(data));
        section.setSummary(draft.recipe().property());
    }

    @Override
    public void show(Calibration calibration) {
        List<String> sets = new ArrayList<>(List.of(calibration.rows().length + " calibration"));

        calibration.beforeRefit().ifPresent(set -> sets.add("of which " + set.rows().length + " validated it first"));
        Stream.of(
                        calibration
                                .validation()
                                .filter(set -> calibration.beforeRefit().isEmpty()),
                        calibration.test())
                .flatMap(Optional::stream)
                .forEach(set -> sets.add(set.rows().length + " " + set.set()));
        int outliers = Role.OUTLIER.rowsIn(calibration.roles()).length;
        if (outliers > 0) {
            sets.add(Words.count(outliers, "outlier"));
        }
        long unknown =
                Arrays.stream(calibration.reference()).filter(Double::isNaN).count();
        counts.set(String.join(", ", sets) + (unknown > 0 ? "; " + unknown + " without a value" : ""));
    }

    @Override
    public void showFailure() {
        counts.set("");
    }

    private void chooseProperty(String name) {
        split.editAndSplitAgain("Change property", recipe -> recipe.withProperty(name));
    }

    private void chooseGroup(Optional<String> name) {
        split.editAndSplitAgain("Change replicates", recipe -> recipe.withGroup(name));
    }

    private boolean hasValidationRows(DataSet data) {
        try {
            return draft.plan().get().rolesIn(data).contains(Role.VALIDATION);
        } catch (InputException saidWithTheResults) {
            return false;
        }
    }
}
