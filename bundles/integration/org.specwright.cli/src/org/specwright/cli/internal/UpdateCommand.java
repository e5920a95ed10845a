package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.identification.ChangedDecisions;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.ClassUpdate;
import org.specwright.calibration.upkeep.Update;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.io.DataFiles;
import org.specwright.model.Analyser;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.model.profile.Profile;
import org.specwright.report.ClassReports;
import org.specwright.report.ProfileReports;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "update",
        description =
                "Build a model or a profile again on newer data, and compare old and new on samples that neither has seen.")
public final class UpdateCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A model or a profile.")
    private Path modelFile = Arguments.REQUIRED;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "All that the new model is to learn from: as a rule the old data, and then the new.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "The model file to write.")
    private Path output = Arguments.REQUIRED;

    @Option(
            names = "--without",
            paramLabel = "PRODUCT",
            description = "Take a product out of an identification. May be repeated.")
    private List<String> without = new ArrayList<>();

    @Mixin
    private ReportOption reporting = new ReportOption();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        // That its data have changed is no news here.
        if (Arguments.analyser(modelFile, Notes.NONE) instanceof ClassModel classes && classes.identifies()) {
            return update(classes, terminal);
        }
        if (!without.isEmpty()) {
            throw new InputException(
                    "--without takes a product out of an identification, and " + modelFile + " is none.");
        }
        Analyser old = Arguments.quantifier(modelFile, Notes.NONE);
        DataSet data = DataFiles.read(files, reading.options(), terminal, terminal);
        Origin origin = reading.origin(files);
        Update update = Arguments.at(
                Words.list(files.stream().map(Path::toString).toList(), 2),
                () -> Update.run(old, data, origin, terminal));
        update.notes().forEach(terminal::add);
        reading.outputs(files)
                .addModel(output, update.updated())
                .addReport(
                        reporting.file(),
                        () -> ProfileReports.update(Arguments.nameOf(modelFile), update, RebuildCommand::ofPart))
                .write();
        printing.print(
                terminal,
                () -> update.updated() instanceof Profile profile
                        ? ProfileSummary.json(profile, model -> json(update, model))
                        : json(update, update.properties().get(0).model()),
                () -> TextTable.withConventions(update.table()));
        return Main.DONE;
    }

    private int update(ClassModel old, Terminal terminal) {
        DataSet data = DataFiles.read(files, reading.options(), terminal, terminal);
        ClassUpdate update = ClassUpdate.run(
                old.with(ModelFile.readPlanAsBuilt(modelFile)),
                data,
                without,
                reading.origin(files),
                terminal,
                terminal);
        ClassCalibration built = update.calibration();
        built.remarks(built.assessments()).forEach(terminal::add);
        ChangedDecisions changed = update.changed();
        reading.outputs(files)
                .addModel(output, built.model())
                .addReport(
                        reporting.file(),
                        () -> ClassReports.calibration(
                                built, Optional.empty(), RebuildCommand.of(built.model(), output.toString())))
                .write();
        printing.print(
                terminal,
                () -> ClassSummary.json(built.model())
                        .putTexts("added", changed.added())
                        .putTexts("removed", changed.removed())
                        .putChildren(
                                "changes",
                                changed.changes().stream()
                                        .map(each -> new Document()
                                                .put("sample", each.sample())
                                                .put("truth", each.truth())
                                                .put("before", each.before())
                                                .put("after", each.after()))
                                        .toList()),
                () -> changed.summary()
                        + (changed.changes().isEmpty() ? "" : "\n\n" + ClassSummary.table(changed.table())));
        return Main.DONE;
    }

    private static Document json(Update update, Model model) {
        Document json = ModelSummary.json(model);
        update.properties().stream().filter(each -> each.model() == model).forEach(each -> {
            json.put("verdict", each.verdict())
                    .put("compared", each.comparison().isPresent());
            each.comparison()
                    .ifPresent(both -> json.put("better", each.isBetter())
                            .put("differenceP", each.difference().orElseThrow().p())
                            .put(
                                    "old",
                                    ModelSummary.add(
                                            new Document(),
                                            both.entries().get(0).validation()))
                            .put(
                                    "new",
                                    ModelSummary.add(
                                            new Document(),
                                            both.entries().get(1).validation())));
        });
        return json;
    }
}
