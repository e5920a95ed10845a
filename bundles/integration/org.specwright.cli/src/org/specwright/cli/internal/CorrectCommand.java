package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.specwright.calibration.profile.ProfileValidation;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.validation.CorrectionFit;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Notes;
import org.specwright.core.text.Numbers;
import org.specwright.model.Analyser;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Correction;
import org.specwright.model.profile.Profile;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "correct",
        description = "Correct a model's bias, or its slope and intercept, on samples with reference values.")
public final class CorrectCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The model file.")
    private Path modelFile = Arguments.REQUIRED;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "Spectra with reference values. Test rows are left out, unless there are no others.")
    private Path file = Arguments.REQUIRED;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            required = true,
            description = "bias (needs 20 samples) or slope-bias (30).")
    private String method = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "The corrected model to write.")
    private Path output = Arguments.REQUIRED;

    @Option(
            names = "--property",
            paramLabel = "NAME",
            description = "Of a profile, correct only this property; otherwise all that have enough reference values.")
    private String property = "";

    @Mixin
    private RowOptions rows = new RowOptions();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        Correction.Method chosen = Arguments.choice("--method", method, Correction.Method.class);
        Analyser any = Arguments.quantifier(modelFile, terminal);
        if (any instanceof Profile profile) {
            return correct(profile, chosen, terminal);
        }
        Model model = Arguments.model(modelFile, property, Notes.NONE);
        Validation samples = ValidateCommand.validate(
                model, file, rows.read(file, RowChoice::forCorrection, reading, terminal), terminal, terminal);
        Correction correction = CorrectionFit.fit(chosen, samples, terminal);
        Model corrected = model.with(correction);
        reading.outputs(List.of(file)).addModel(output, corrected).write();
        printing.print(terminal, () -> ModelSummary.json(corrected), () -> text(samples, correction));
        return Main.DONE;
    }

    private int correct(Profile profile, Correction.Method chosen, Terminal terminal) {
        Profile asked = property.isEmpty() ? profile : Profile.from(profile.modelOf(property));
        ProfileValidation samples = ValidateCommand.validate(
                asked,
                file,
                rows.readForEach(file, (model, data) -> RowChoice.forCorrection(data), reading, terminal),
                terminal);
        Profile corrected =
                profile.withModels(samples.corrected(chosen, terminal).models());
        reading.outputs(List.of(file)).addModel(output, corrected).write();
        TextTable lines = TextTable.ofText();
        corrected
                .models()
                .forEach(model -> lines.row(
                        model.property(),
                        model.correction().map(Correction::description).orElse("Not corrected.")));
        printing.print(terminal, () -> ProfileSummary.json(corrected), () -> lines.toString());
        return Main.DONE;
    }

    private static String text(Validation samples, Correction correction) {
        Figures before = samples.figures();
        return TextTable.ofText()
                        .row(
                                "Bias",
                                Numbers.figure(before.bias()),
                                samples.biasTest().toString())
                        .row(
                                "Slope",
                                Numbers.figure(before.slope()),
                                samples.slopeTest().toString())
                + "\n" + correction.description();
    }
}
