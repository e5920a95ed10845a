package org.specwright.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.model.Calibrated;
import org.specwright.project.Kind;
import org.specwright.project.Names;
import org.specwright.project.Project;
import org.specwright.project.TransferChoices;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.ChoicesEditor;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.Script;

/** Moves a model to a second instrument, and adds the result to the project. */
public final class TransferEditor extends ChoicesEditor<TransferChoices> {
    private static final String ADD = "Add to Project";

    private record Parts(ChoicesColumn column, LiveTransfer work) {}

    private Optional<Parts> parts = Optional.empty();

    public TransferEditor() {
        super(TransferChoices.FILE);
    }

    @Override
    protected String title() {
        return "Transfer of " + item().name();
    }

    @Override
    protected void createParts(Composite column, Composite area) {
        TransferResults results = new TransferResults(area, this);
        parts = Optional.of(new Parts(new ChoicesColumn(column, this), new LiveTransfer(this, results)));
        results.headline().follow(column);
        Composite keeping = new Section(column, "Transferred model", true).body();
        new Remark(keeping, Tone.QUIET)
                .set("It takes the second instrument's raw spectra, and is kept among the published models.");
        Forms.button(keeping, ADD + "…", "published", () -> Dialogs.attempt(ADD, this::addToProject));
    }

    @Override
    protected void recalculate() {
        Parts shown = parts.orElseThrow();
        shown.column().show();
        shown.work().follow();
    }

    @Override
    public Function<Progress, Calibrated> model() {
        return outcome().andThen(outcome -> outcome.transferred().model());
    }

    @Override
    public Function<Progress, String> report() {
        Function<Progress, TransferOutcome> outcome = outcome();
        return progress -> outcome.apply(progress).report(progress);
    }

    /** Until there is a second instrument, that of the suggestion. */
    @Override
    public Function<Progress, Script> script() {
        TransferChoices choices = choices();
        Request request = Request.of(item(), choices);
        Function<Progress, Calibrated> transferred = model();
        return progress -> {
            Script script = new Script();
            String original = script.model(item(), request.original(progress));
            if (request.secondary().isEmpty()) {
                String first =
                        fileOf(request.first(Notes.NONE, progress).origin().name());
                script.add(List.of(
                        "transfer",
                        original,
                        "--primary",
                        first,
                        "--suggest",
                        String.valueOf(choices.count()),
                        "--by",
                        choices.rule()));
            } else {
                script.addLine(RebuildCommand.of(
                        transferred.apply(progress).provenance().transfer().orElseThrow(),
                        original,
                        this::fileOf,
                        script.newModelFile(item().name() + " transferred")));
            }
            return script;
        };
    }

    @Override
    protected Stream<String> involved() {
        return Stream.of(
                item().id(), choices().first(), choices().second(), choices().calibration());
    }

    private Function<Progress, TransferOutcome> outcome() {
        return parts.orElseThrow().work().outcome(Request.of(item(), choices()));
    }

    private String fileOf(String source) {
        return item().project().find(source).map(Script::path).orElse(source);
    }

    private void addToProject() {
        if (!saveDataFirst(ADD)) {
            return;
        }
        Project project = project().project();
        Background.modal(ADD, model()).ifPresent(model -> {
            String second = SampleSource.named(choices().second()).orElseThrow().name();
            Dialogs.askText(ADD, "Name", project.freeName(Kind.PUBLISHED, item().name() + " on " + second), Names::tidy)
                    .ifPresent(name -> Editors.open(project().addFinished(name, model)));
        });
    }
}
