package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.model.Analyser;
import org.specwright.project.Kind;
import org.specwright.project.Rows;
import org.specwright.project.ValidationChoices;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.model.ChoicesEditor;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.LastInputs;
import org.specwright.ui.model.PublishingSection;

/** What the validation editors of quantifications and of class models share. */
abstract class ValidationPart extends ChoicesEditor<ValidationChoices> {
    static final String NO_SAMPLES =
            "Choose samples with reference values on the left: a data set of the project, or a file.";

    private final LastInputs inputs = new LastInputs();
    private Runnable showChoices = () -> {};

    ValidationPart() {
        super(ValidationChoices.FILE);
    }

    /** Adds the editor's own sections to the column, and its results to the area. */
    abstract void createRest(Composite column, Composite area);

    /** Starts the work. An {@link InputException} says which choice is missing. */
    abstract void calculate();

    /** Empties the results, and gives the headline over them. */
    abstract Headline clear(String failure);

    /** Brings the editor's own sections up to date. */
    void showRest() {}

    @Override
    protected final String title() {
        return item().kind() == Kind.PUBLISHED ? item().name() : item().name() + ": validation";
    }

    @Override
    protected final void createParts(Composite column, Composite area) {
        ModelSection summary = new ModelSection(column, item());
        SamplesFields samples = new SamplesFields(
                new Section(column, "Samples", true).body(),
                "Validate on",
                Rows.HELD_BACK,
                "Held back are the test rows; failing those, the validation rows; failing those, all. "
                        + "A class model also meets every negative.",
                other -> edit("Change samples", choices -> choices.withSamples(other)));
        createRest(column, area);
        showChoices = () -> {
            summary.show();
            samples.show(choices().samples());
            showRest();
        };
    }

    @Override
    protected final void recalculate() {
        showChoices.run();
        try {
            if (inputs.changed(choices(), involved())) {
                calculate();
            }
        } catch (InputException unfinished) {
            inputs.forget();
            Headline headline = clear(Dialogs.message(unfinished));
            if (choices().samples().source().isEmpty()) {
                headline.showInvitation(NO_SAMPLES);
            }
        }
    }

    /** @param validated gives the model with a record of its validation */
    final void publish(Supplier<Function<Progress, ? extends Analyser>> validated) {
        if (item().kind() == Kind.PUBLISHED && choices().correction().isEmpty()) {
            throw new InputException(
                    "\"" + item().name() + "\" is frozen already. Choose a correction to publish a new version of it.");
        }
        PublishingSection.ask(this, validated);
    }

    final void restart() {
        inputs.forget();
        recalculate();
    }

    @Override
    protected final Stream<String> involved() {
        ValidationChoices choices = choices();
        List<String> ids =
                new ArrayList<>(List.of(item().id(), choices.samples().source()));
        ModelList.chosen(item(), choices).forEach(other -> ids.add(other.id()));
        choices.correction().ifPresent(any -> ids.add(choices.fittedTo().source()));
        return ids.stream();
    }
}
