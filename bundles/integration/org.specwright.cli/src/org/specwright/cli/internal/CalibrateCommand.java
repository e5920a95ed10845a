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
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.report.ClassReports;
import org.specwright.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "calibrate", description = "Build and cross-validate a model from the calibration rows.")
final class CalibrateCommand implements Task {
    @Parameters(paramLabel = "FILE", description = "Spectra with reference values.")
    private Path file = Arguments.REQUIRED;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "The model file to write.")
    private Path output = Arguments.REQUIRED;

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
        Plan unsplit = planning.plan();
        DataSet data = reading.read(file, terminal);
        if (ClassPlans.classifies(unsplit)) {
            if (excludes || unsplit.allowance().isPresent()) {
                throw new InputException(
                        "--exclude-suspects and --search-allowance are for models that predict a quantity. Leave them out.");
            }
            return classify(unsplit, data, terminal);
        }
        Calibration calibration =
                Arguments.at(file, () -> calibrate(data, planning.complete(unsplit, data, terminal), terminal));
        calibration.notes().forEach(terminal::add);
        Optional<Validation> external = validation.map(other -> ValidateCommand.validate(
                calibration.model(), other, RowOptions.heldBack(other, reading, terminal), terminal));
        Model model = external.map(
                        set -> SetAdvice.recordedIn(calibration.model(), set, "the samples of " + set.source()))
                .orElse(calibration.model());
        reading.outputs(Stream.concat(Stream.of(file), validation.stream()).toList())
                .addModel(output, model)
                .addReport(
                        reporting.file(),
                        () -> Reports.calibration(calibration, external, RebuildCommand.of(model, output.toString())))
                .write();

        List<Note> advice = Advice.on(calibration, external);
        printing.print(
                terminal,
                () -> ModelSummary.addAdvice(ModelSummary.json(calibration, external), advice),
                () -> ModelSummary.text(model, FigureTable.of(calibration, external), advice));
        return Main.DONE;
    }

    private Calibration calibrate(DataSet data, Plan plan, Terminal terminal) {
        Calibration draft = Calibration.draft(data, plan, reading.origin(file), terminal);
        if (excludes) {
            List<SuspectReference> suspects = draft.completed(false, terminal).excludable();
            if (!suspects.isEmpty()) {
                tell(plan, suspects, terminal);
                draft = Calibration.draft(
                        data,
                        plan.withRole(SuspectReference.rows(suspects), Role.OUTLIER),
                        reading.origin(file),
                        terminal);
            }
        }
        Calibration calibration = draft.completed(!noExpectedError, terminal);
        if (!excludes) {
            tell(plan, calibration.excludable(), terminal);
        }
        return calibration;
    }

    private void tell(Plan plan, List<SuspectReference> suspects, Terminal terminal) {
        SuspectReference.note(plan.recipe().property(), suspects)
                .ifPresent(note -> terminal.add(SuspectReference.withOutcome(note, excludes)));
    }

    private int classify(Plan unsplit, DataSet data, Terminal terminal) {
        ClassCalibration calibration = Arguments.at(
                file,
                () -> ClassCalibration.run(
                        data, planning.complete(unsplit, data, terminal), reading.origin(file), terminal));
        ClassModel model = calibration.model();
        List<Assessment> sets = new ArrayList<>(calibration.assessments());
        calibration.remarks(sets).forEach(terminal::add);
        Optional<Assessment> external = validation.map(
                other -> ValidateCommand.assess(model, other, RowOptions.heldBack(other, reading, terminal), terminal)
                        .named("external"));
        external.ifPresent(sets::add);
        reading.outputs(Stream.concat(Stream.of(file), validation.stream()).toList())
                .addModel(output, model)
                .addReport(
                        reporting.file(),
                        () -> ClassReports.calibration(
                                calibration, external, RebuildCommand.of(model, output.toString())))
                .write();
        ClassSummary.print(model, sets, printing, terminal);
        return Main.DONE;
    }
}
