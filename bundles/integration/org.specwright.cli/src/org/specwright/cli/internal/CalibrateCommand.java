package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.profile.EachProperty;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.io.DataFiles;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.report.ClassReports;
import org.specwright.report.Reports;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calibrate",
        description =
                "Build and cross-validate a model, or a profile of several properties, from the calibration rows.")
public final class CalibrateCommand implements Task {
    @Parameters(paramLabel = "FILE", description = "Spectra with reference values.")
    private Path file = Arguments.REQUIRED;

    @Option(names = "--with", paramLabel = "FILE", description = "A further file, whose rows follow. May be repeated.")
    private List<Path> more = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "The model file to write.")
    private Path output = Arguments.REQUIRED;

    @Mixin
    private PropertyOptions predicting = new PropertyOptions();

    @Mixin
    private PlanOptions planning = new PlanOptions();

    @Option(
            names = "--validation",
            paramLabel = "FILE",
            description = "An external set to compute RMSEP on. It takes part in no choice.")
    private Optional<Path> validation = Optional.empty();

    @Option(
            names = "--no-expected-error",
            description =
                    "Do not build the model again in outer folds. That is quicker, but it gets the classical limits and intervals, which are too narrow.")
    private boolean noExpectedError;

    @Option(
            names = "--exclude-suspects",
            description =
                    "Mark the calibration rows whose reference value is suspect as outliers, and build the model without them.")
    private boolean excludes;

    @Mixin
    private ReportOption reporting = new ReportOption();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        Plan unsplit = predicting.makeProfile() ? planning.sharedPlan() : planning.plan(predicting.only());
        DataSet data = DataFiles.read(files(), reading.options(), terminal, terminal);
        if (ClassPlans.classifies(unsplit)) {
            if (excludes || unsplit.allowance().isPresent()) {
                throw new InputException(
                        "--exclude-suspects and --search-allowance are for models that predict a quantity. Leave them out.");
            }
            return classify(unsplit, data, terminal);
        }
        Outputs outputs = reading.outputs(
                Stream.concat(files().stream(), validation.stream()).toList());
        Optional<RowOptions.Chosen> external = validation.map(other -> RowOptions.heldBack(other, reading, terminal));
        if (!predicting.makeProfile()) {
            return build(data, unsplit, external, terminal, terminal)
                    .finish(outputs, output, reporting, printing, terminal);
        }
        Recipe shared = unsplit.recipe();
        EachProperty each = Arguments.at(
                file,
                () -> predicting.in(
                        data,
                        Stream.concat(shared.group().stream(), shared.crossValidation().arguments().values().stream())
                                .toList()));
        List<Built> parts = each.run(
                (property, notes, progress) -> build(
                        data,
                        unsplit.with(
                                shared.withProperty(property).withMethod(each.methodFor(property, shared.method()))),
                        external.filter(set -> hasValues(set.data(), property, notes)),
                        notes,
                        progress),
                terminal,
                terminal);
        return Built.finish(
                predicting.profile(parts.stream().map(Built::model).toList(), data),
                parts,
                outputs,
                output,
                reporting,
                printing,
                terminal);
    }

    private static boolean hasValues(DataSet external, String property, Notes notes) {
        boolean found = external.find(property).filter(Column::isNumeric).isPresent();
        if (!found) {
            notes.add("Not validated, since the external set has no reference values for it.");
        }
        return found;
    }

    private Built build(
            DataSet data, Plan unsplit, Optional<RowOptions.Chosen> samples, Notes notes, Progress progress) {
        Calibration calibration = Arguments.at(
                file, () -> calibrate(data, planning.complete(unsplit, data, notes, progress), notes, progress));
        calibration.notes().forEach(notes::add);
        Optional<Validation> external = samples.map(
                set -> ValidateCommand.validate(calibration.model(), validation.orElseThrow(), set, notes, progress));
        Model model = external.map(
                        set -> SetAdvice.recordedIn(calibration.model(), set, "the samples of " + set.source()))
                .orElse(calibration.model());
        List<Note> advice = Advice.on(calibration, external);
        return new Built(
                model,
                () -> ModelSummary.json(calibration, external),
                () -> ModelSummary.text(model, FigureTable.of(calibration, external), advice),
                command -> Reports.calibration(calibration, external, command),
                advice);
    }

    private Calibration calibrate(DataSet data, Plan plan, Notes notes, Progress progress) {
        Calibration draft = Calibration.draft(data, plan, reading.origin(files()), progress);
        if (excludes) {
            List<SuspectReference> suspects = draft.completed(false, progress).excludable();
            if (!suspects.isEmpty()) {
                tell(plan, suspects, notes);
                draft = Calibration.draft(
                        data,
                        plan.withRole(SuspectReference.rows(suspects), Role.OUTLIER),
                        reading.origin(files()),
                        progress);
            }
        }
        Calibration calibration = draft.completed(!noExpectedError, progress);
        if (!excludes) {
            tell(plan, calibration.excludable(), notes);
        }
        return calibration;
    }

    private void tell(Plan plan, List<SuspectReference> suspects, Notes notes) {
        SuspectReference.note(plan.recipe().property(), suspects)
                .ifPresent(note -> notes.add(SuspectReference.withOutcome(note, excludes)));
    }

    private int classify(Plan unsplit, DataSet data, Terminal terminal) {
        ClassCalibration calibration = Arguments.at(
                file,
                () -> ClassCalibration.run(
                        data, planning.complete(unsplit, data, terminal, terminal), reading.origin(files()), terminal));
        ClassModel model = calibration.model();
        List<Assessment> sets = new ArrayList<>(calibration.assessments());
        calibration.remarks(sets).forEach(terminal::add);
        Optional<Assessment> external = validation.map(
                other -> ValidateCommand.assess(model, other, RowOptions.heldBack(other, reading, terminal), terminal)
                        .named("external"));
        external.ifPresent(sets::add);
        reading.outputs(Stream.concat(files().stream(), validation.stream()).toList())
                .addModel(output, model)
                .addReport(
                        reporting.file(),
                        () -> ClassReports.calibration(
                                calibration, external, RebuildCommand.of(model, output.toString())))
                .write();
        ClassSummary.print(model, sets, printing, terminal);
        return Main.DONE;
    }

    private List<Path> files() {
        return Stream.concat(Stream.of(file), more.stream()).toList();
    }
}
