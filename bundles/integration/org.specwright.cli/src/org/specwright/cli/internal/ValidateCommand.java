package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.profile.ProfileTable;
import org.specwright.calibration.profile.ProfileValidation;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;
import org.specwright.report.ClassReports;
import org.specwright.report.ProfileReports;
import org.specwright.report.Reports;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description =
                "Check a model on samples with reference values: the test rows, else the validation rows, else all.")
public final class ValidateCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The model file.")
    private Path modelFile = Arguments.REQUIRED;

    @Parameters(index = "1", paramLabel = "FILE", description = "Spectra with reference values.")
    private Path file = Arguments.REQUIRED;

    @Mixin
    private RowOptions rows = new RowOptions();

    @Mixin
    private ReportOption reporting = new ReportOption();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        Analyser any = Arguments.analyser(modelFile, terminal);
        if (any instanceof ClassModel classes) {
            return check(classes, terminal);
        }
        if (any instanceof Profile profile) {
            return check(profile, terminal);
        }
        if (!(any instanceof Model model)) {
            throw new InputException(modelFile + " is " + any.purpose().phrase()
                    + ". Validate each of its models by itself, and run the whole with predict.");
        }
        Validation validation = validate(
                model,
                file,
                rows.read(file, data -> RowChoice.heldBackFrom(model, data), reading, terminal),
                terminal,
                terminal);
        reading.outputs(List.of(modelFile, file))
                .addReport(
                        reporting.file(),
                        () -> Reports.validation(validation, RebuildCommand.of(model, modelFile.toString())))
                .write();
        List<Note> advice = Advice.on(validation);
        printing.print(
                terminal, () -> json(validation), () -> ModelSummary.text(model, FigureTable.of(validation), advice));
        return Main.DONE;
    }

    private static Document json(Validation validation) {
        return ModelSummary.addAdvice(
                ModelSummary.addOutliers(
                        ModelSummary.add(
                                ModelSummary.addSuspects(ModelSummary.json(validation.model()), validation.suspects()),
                                validation),
                        validation.predictions()),
                Advice.on(validation));
    }

    private int check(Profile profile, Terminal terminal) {
        ProfileValidation validation =
                validate(profile, file, rows.readForEach(file, RowChoice::heldBackFrom, reading, terminal), terminal);
        reading.outputs(List.of(modelFile, file))
                .addReport(
                        reporting.file(),
                        () -> ProfileReports.validation(
                                Arguments.nameOf(modelFile), validation, RebuildCommand::ofPart))
                .write();
        printing.print(
                terminal,
                () -> ProfileSummary.json(
                        profile,
                        model -> validation
                                .of(model.property())
                                .map(ValidateCommand::json)
                                .orElseGet(() -> ModelSummary.json(model)),
                        (derived, json) -> validation
                                .figures(derived.name())
                                .map(figures -> ModelSummary.add(json, figures))
                                .orElse(json)),
                () -> TextTable.withConventions(ProfileTable.of(validation))
                        + ModelSummary.sentences(validation.advice()));
        return Main.DONE;
    }

    static ProfileValidation validate(
            Profile profile, Path file, Function<Model, ProfileValidation.Trial> trials, Terminal terminal) {
        ProfileValidation validation = Arguments.at(file, () -> ProfileValidation.run(profile, trials, terminal));
        validation.notes().forEach(terminal.about(file)::add);
        return validation;
    }

    private int check(ClassModel model, Terminal terminal) {
        Assessment assessment = assess(
                model, file, rows.read(file, data -> RowChoice.heldBackFrom(model, data), reading, terminal), terminal);
        reading.outputs(List.of(modelFile, file))
                .addReport(
                        reporting.file(),
                        () -> ClassReports.validation(assessment, RebuildCommand.of(model, modelFile.toString())))
                .write();
        ClassSummary.print(model, List.of(assessment), printing, terminal);
        return Main.DONE;
    }

    /** The same model, with a record of its validation on the held-back rows of a file. */
    static Analyser recorded(Analyser any, Path file, InputOptions reading, Terminal terminal) {
        if (any instanceof Profile profile) {
            return validate(
                            profile,
                            file,
                            new RowOptions().readForEach(file, RowChoice::heldBackFrom, reading, terminal),
                            terminal)
                    .recordedIn(model -> true);
        }
        if (!(any instanceof Calibrated fitted)) {
            throw new InputException(
                    "A hierarchy cannot be validated as a whole. Validate and publish each of its models, and link those.");
        }
        RowOptions.Chosen samples =
                new RowOptions().read(file, data -> RowChoice.heldBackFrom(fitted, data), reading, terminal);
        String where = "the samples of " + samples.origin().name();
        if (fitted instanceof Model model) {
            return SetAdvice.recordedIn(model, validate(model, file, samples, terminal, terminal), where);
        }
        assess((ClassModel) fitted, file, samples, terminal);
        return Checksums.of(samples.data()).equals(fitted.provenance().dataSha256())
                ? fitted
                : fitted.with(fitted.provenance().validatedOn(where, List.of()));
    }

    static Assessment assess(ClassModel model, Path file, RowOptions.Chosen samples, Terminal terminal) {
        Assessment assessment = Arguments.at(
                file, () -> Assessment.run(model, samples.data(), samples.rows(), samples.origin(), terminal));
        assessment.notes().forEach(terminal.about(file)::add);
        return assessment;
    }

    static Validation validate(Model model, Path file, RowOptions.Chosen samples, Notes notes, Progress progress) {
        Validation validation = Arguments.at(
                file, () -> Validation.run(model, samples.data(), samples.rows(), samples.origin(), progress));
        validation.notes().forEach(notes.about(file.toString())::add);
        return validation;
    }
}
