package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.specwright.calibration.profile.ProfileTable;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Note;
import org.specwright.core.store.Document;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.PropertyNotes;
import org.specwright.report.ProfileReports;
import org.specwright.terminal.spi.Terminal;

/** A quantification that a command has built, and what the command has to say of it. */
record Built(
        Model model,
        Supplier<Document> json,
        Supplier<String> text,
        Function<String, String> report,
        List<Note> advice) {
    /** Writes the model and its report, and prints its figures. */
    int finish(Outputs outputs, Path file, ReportOption reporting, JsonOption printing, Terminal terminal) {
        outputs.addModel(file, model)
                .addReport(reporting.file(), () -> report.apply(RebuildCommand.of(model, file.toString())))
                .write();
        printing.print(terminal, this::jsonWithAdvice, text);
        return Main.DONE;
    }

    /** The same for several that make up a profile. */
    static int finish(
            Profile profile,
            List<Built> parts,
            Outputs outputs,
            Path file,
            ReportOption reporting,
            JsonOption printing,
            Terminal terminal) {
        outputs.addModel(file, profile)
                .addReport(
                        reporting.file(),
                        () -> ProfileReports.profile(
                                Arguments.nameOf(file),
                                profile,
                                parts.stream()
                                        .map(part -> part.report.apply(RebuildCommand.ofPart(part.model)))
                                        .toList()))
                .write();
        PropertyNotes advice = new PropertyNotes();
        parts.forEach(part -> part.advice.forEach(advice.of(part.model.property())::add));
        Map<Model, Built> byModel = parts.stream().collect(Collectors.toMap(Built::model, part -> part));
        printing.print(
                terminal,
                () -> ProfileSummary.json(
                        profile,
                        model -> Objects.requireNonNull(byModel.get(model)).jsonWithAdvice()),
                () -> TextTable.withConventions(ProfileTable.of(profile)) + ModelSummary.sentences(advice.all()));
        return Main.DONE;
    }

    private Document jsonWithAdvice() {
        return ModelSummary.addAdvice(json.get(), advice);
    }
}
