package org.specwright.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.modelling.Calibrated;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Names;
import org.specwright.project.Project;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.ModelPart;

/** Moves a model to a second instrument, and adds the result to the project. */
public final class TransferEditor extends ModelPart {

    private static final String ADD = "Add to Project";

    private record Parts(ChoicesColumn choices, OutcomeArea results, Background transferring, Background suggesting) {}

    private final AtomicReference<Optional<Outcome>> latest = new AtomicReference<>(Optional.empty());
    private Optional<Parts> parts = Optional.empty();

    @Override
    protected String title() {
        return "Transfer of " + item().name();
    }

    @Override
    protected void createContent(Composite column, Composite area) {
        OutcomeArea results = new OutcomeArea(area);
        parts = Optional.of(new Parts(
                new ChoicesColumn(column, item(), this::invalidate),
                results,
                new Background(area),
                new Background(area)));
        results.follow(column);
        Composite keeping = new Section(column, "Transferred model", true).body();
        new Remark(keeping, Tone.QUIET)
                .set("It takes the second instrument's raw spectra, and is kept among the published models.");
        Forms.button(keeping, ADD + "…", "published", () -> Dialogs.attempt(ADD, this::addToProject));
        OpenProject.onEdit(area, this::invalidate);
        OpenProject.onChange(area, this::invalidate);
    }

    @Override
    protected void recalculate() {
        Parts shown = parts.orElseThrow();
        OutcomeArea results = shown.results();
        results.showCalculating();
        try {
            Request request = shown.choices().request();
            Suggestion suggestion = shown.choices().suggestion();
            if (request.secondary().isPresent()) {
                shown.transferring()
                        .run(outcome(), results::show, failure -> results.showFailure(Dialogs.message(failure)));
            } else {
                shown.transferring().cancel();
                results.showInvitation();
            }
            shown.suggesting()
                    .run(
                            progress -> suggestion.find(request, progress),
                            results::showSuggestion,
                            failure -> results.showNoSuggestion(Dialogs.message(failure)));
        } catch (InputException unfinished) {
            shown.transferring().cancel();
            results.showFailure(Dialogs.message(unfinished));
        }
    }

    @Override
    public Function<Progress, Calibrated> model() {
        return outcome().andThen(outcome -> outcome.transferred().model());
    }

    @Override
    public Function<Progress, String> report() {
        Function<Progress, Outcome> outcome = outcome();
        return progress -> outcome.apply(progress).report(progress);
    }

    @Override
    protected List<Item> dataSets() {
        return parts.orElseThrow().choices().dataSets();
    }

    private Function<Progress, Outcome> outcome() {
        Request request = parts.orElseThrow().choices().request();
        return progress -> {
            Outcome outcome = Outcome.of(request, latest.get(), progress);
            latest.set(Optional.of(outcome));
            return outcome;
        };
    }

    private void addToProject() {
        if (!saveDataFirst(ADD)) {
            return;
        }
        Project project = project().project();
        Background.modal(ADD, model()).ifPresent(model -> {
            String usual = project.freeName(
                    Kind.PUBLISHED,
                    item().name() + " on "
                            + parts.orElseThrow().choices().secondaryName().orElseThrow());
            Dialogs.askText(ADD, "Name", usual, Names::tidy)
                    .ifPresent(name ->
                            Editors.open(project().addFinished(project.freeName(Kind.PUBLISHED, name), model)));
        });
    }
}
