package org.specwright.ui.validate.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.modelling.Model;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.model.ModelPart;
import org.specwright.ui.model.Publishing;

/** Tries a model on samples that it has not seen, beside other models, and publishes it. */
public final class ValidationEditor extends ModelPart {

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
        Publishing.addSection(column, this::publish);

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
        Publishing.ask(this);
    }
}
