package org.specwright.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.model.Analyser;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.model.history.TransferRecord;
import org.specwright.model.plan.Purpose;
import org.specwright.model.profile.Profile;
import org.specwright.project.Kind;
import org.specwright.project.Names;
import org.specwright.project.Project;
import org.specwright.project.TransferChoices;
import org.specwright.report.ProfileReports;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.ChoicesEditor;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.Script;
import org.specwright.ui.parts.Background;

/** Moves a model to a second instrument, and adds the result to the project. */
public final class TransferEditor extends ChoicesEditor<TransferChoices> {
    private static final String ADD = "Add to Project";

    private record Parts(ChoicesColumn column, LiveTransfer work) {}

    private Optional<Parts> parts = Optional.empty();
    private Optional<ChoiceField<Integer>> property = Optional.empty();
    private List<String> properties = List.of();
    private int part;

    public TransferEditor() {
        super(TransferChoices.FILE);
    }

    @Override
    protected String title() {
        return item().name() + ": transfer";
    }

    @Override
    protected void createParts(Composite column, Composite area) {
        TransferResults results = new TransferResults(area, this);
        if (project().purpose(item()) == Purpose.PROFILE) {
            Composite profile = new Section(column, "Profile", true).body();
            property = Optional.of(new ChoiceField<>(profile, "Show", place -> properties.get(place), place -> {
                part = place;
                recalculate();
            }));
            new Remark(profile, Tone.QUIET).set("All of its properties are transferred together.");
        }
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
        property.ifPresent(field -> {
            properties = Profile.from(CurrentModel.any(item()).apply(Progress.NONE)).models().stream()
                    .map(Model::property)
                    .toList();
            part = Math.min(part, properties.size() - 1);
            field.set(IntStream.range(0, properties.size()).boxed().toList(), part);
        });
        shown.work().follow();
    }

    @Override
    public Function<Progress, Analyser> model() {
        Request request = request();
        return property.isPresent()
                ? progress -> request.ofProfile(progress).profile()
                : outcome().andThen(outcome -> outcome.transferred().model());
    }

    @Override
    public Function<Progress, String> report() {
        if (property.isPresent()) {
            Request request = request();
            String name = item().name();
            return progress ->
                    ProfileReports.transfer(name, request.ofProfile(progress), RebuildCommand::ofPart, progress);
        }
        Function<Progress, TransferOutcome> outcome = outcome();
        return progress -> outcome.apply(progress).report(progress);
    }

    /** Until there is a second instrument, that of the suggestion. */
    @Override
    public Function<Progress, Script> script() {
        TransferChoices choices = choices();
        Request request = request();
        Function<Progress, TransferOutcome> transferred = outcome();
        return progress -> {
            Script script = new Script();
            String original = request.model().apply(progress) instanceof Profile profile
                    ? script.profile(item(), profile)
                    : script.model(item(), request.original(progress));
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
                TransferRecord moved = transferred
                        .apply(progress)
                        .transferred()
                        .model()
                        .provenance()
                        .transfer()
                        .orElseThrow();
                script.addLine(RebuildCommand.of(
                        property.isPresent() ? asAsked(moved, choices) : moved,
                        original,
                        this::fileOf,
                        script.newModelFile(item().name() + " transferred")));
            }
            return script;
        };
    }

    @Override
    protected Stream<String> involved() {
        return Stream.concat(
                Stream.of(
                        item().id(),
                        choices().first(),
                        choices().second(),
                        choices().calibration()),
                choices().further().stream());
    }

    Request request() {
        return Request.of(item(), part, choices());
    }

    /** Of a profile, the place of the model that is shown. */
    int part() {
        return part;
    }

    private Function<Progress, TransferOutcome> outcome() {
        return parts.orElseThrow().work().outcome(request());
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

    /** Each model of a profile may come to another method, so its command has to leave the choice as open as it was. */
    private static TransferRecord asAsked(TransferRecord moved, TransferChoices choices) {
        Optional<TransferRecord.Data> calibration = Optional.of(choices.calibration())
                .filter(source -> !source.isEmpty())
                .map(source -> new TransferRecord.Data(Origin.of(source), ""));
        return TransferRecord.now(
                choices.methodText(),
                moved.primary(),
                moved.secondary(),
                calibration,
                moved.samples(),
                Optional.empty(),
                moved.effect());
    }
}
