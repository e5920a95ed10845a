package org.specwright.ui.validate.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.modelling.Correction;
import org.specwright.modelling.Model;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.Icons;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.ModelPart;

/** Tries a model on samples that it has not seen, beside other models, and publishes it. */
public final class ValidationEditor extends ModelPart {
    private static final String PUBLISH = "Publish";

    private record Parts(ModelSection summary, TrialColumn choices, OutcomeArea results, Background background) {}

    private Optional<Parts> parts = Optional.empty();

    @Override
    protected String title() {
        return item().kind() == Kind.PUBLISHED ? item().name() : "Validation of " + item().name();
    }

    @Override
    protected void createContent(Composite column, Composite area) {
        ModelSection summary = new ModelSection(column, item());
        parts = Optional.of(new Parts(
                summary,
                new TrialColumn(column, item(), this::invalidate),
                new OutcomeArea(area),
                new Background(area)));
        Composite release = new Section(column, "Routine use", true).body();
        new Remark(release, Tone.QUIET).set("Publishing keeps a numbered copy of the model that can never be changed.");
        Button publish = new Button(release, SWT.PUSH);
        publish.setText(PUBLISH + "…");
        publish.setImage(Icons.image("published"));
        publish.addListener(SWT.Selection, event -> Dialogs.attempt(PUBLISH, this::publish));

        OpenProject.onEdit(area, this::invalidate);
        OpenProject.onChange(area, this::invalidate);
    }

    @Override
    protected void recalculate() {
        Parts shown = parts.orElseThrow();
        shown.summary().show();
        shown.results().showCalculating();
        try {
            shown.background()
                    .run(
                            trial()::run,
                            shown.results()::show,
                            failure -> shown.results().showFailure(Dialogs.message(failure)));
        } catch (InputException unfinished) {
            shown.background().cancel();
            shown.results().showFailure(Dialogs.message(unfinished));
        }
    }

    @Override
    public Function<Progress, Model> model() {
        return trial()::model;
    }

    @Override
    public Function<Progress, String> report() {
        Trial trial = trial();
        return progress -> trial.run(progress).report();
    }

    @Override
    protected List<Item> dataSets() {
        return Stream.concat(super.dataSets().stream(), parts.orElseThrow().choices().correctionData().stream())
                .distinct()
                .toList();
    }

    private Trial trial() {
        return parts.orElseThrow().choices().trial();
    }

    private void publish() {
        if (item().kind() == Kind.PUBLISHED && trial().corrector().isEmpty()) {
            throw new InputException(
                    "\"" + item().name() + "\" is frozen already. Choose a correction to publish a new version of it.");
        }
        if (!saveDataFirst(PUBLISH)) {
            return;
        }
        // A published model's successor is the next version of the model that it came from.
        Item source = item().kind() == Kind.PUBLISHED ? item().source().orElse(item()) : item();
        Background.modal(PUBLISH, model()).ifPresent(model -> {
            String question =
                    "Publish \"" + item().name() + "\" for routine use? The published copy can never be changed.\n\n"
                            + model.plan().recipe().summary() + "\n"
                            + model.correction().map(Correction::description).orElse("");
            if (Dialogs.confirm(PUBLISH, question.strip(), PUBLISH)) {
                Editors.open(project().publish(source, model));
            }
        });
    }
}
