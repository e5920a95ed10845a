package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.profile.EachProperty;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.ReferenceScreening;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.plan.RoleList;
import org.specwright.report.SearchReport;
import org.specwright.search.ModelRanking;
import org.specwright.search.RankedModel;
import org.specwright.search.Search;
import org.specwright.search.SearchJob;
import org.specwright.search.SearchOptions;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "auto",
        description =
                "Develop a model automatically: outliers, split, and a graded search over pretreatments, ranges and methods.")
public final class AutoCommand implements Task {
    @Parameters(paramLabel = "FILE", description = "Spectra with reference values.")
    private Path file = Arguments.REQUIRED;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "The file for the model that ranks first.")
    private Path output = Arguments.REQUIRED;

    @Mixin
    private PropertyOptions predicting = new PropertyOptions();

    @Option(names = "--group", paramLabel = "COLUMN", description = Arguments.GROUP)
    private String group = "";

    @Option(
            names = "--steps",
            paramLabel = "STEPS",
            description = "Steps that every recipe starts with, such as one that fills missing values.")
    private String steps = "";

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "Keep the search to this one method, such as pcr or a plug-in's. Without it, linear, kernel and local methods and their blend are tried.")
    private String method = "";

    @Option(
            names = "--no-split",
            description = "Set no rows aside for validation, for when you will validate on other samples.")
    private boolean noSplit;

    @Option(
            names = "--no-refit",
            description =
                    "Keep the rows that were set aside out of the model, which otherwise learns from them once it is judged.")
    private boolean noRefit;

    @Option(
            names = "--no-consensus",
            description =
                    "Search for one linear equation only. That is quicker, but a blend of several models tends to predict better.")
    private boolean noConsensus;

    @Option(
            names = "--no-expected-error",
            description =
                    "Do not repeat the search in outer folds. That takes a third of the time, but the intervals may be too narrow.")
    private boolean noExpectedError;

    @Option(
            names = "--exclude-suspects",
            description = "First mark the calibration rows whose reference value is suspect as outliers.")
    private boolean excludes;

    @Option(
            names = "--optimise",
            paramLabel = "MODEL",
            description =
                    "Search only the pretreatment and ranges of this model, which was built from FILE. All else stays as it is.")
    private Optional<Path> existing = Optional.empty();

    @Mixin
    private ReportOption reporting = new ReportOption();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        if (existing.isPresent()
                && (noSplit
                        || noRefit
                        || excludes
                        || predicting.makeProfile()
                        || !(predicting.only() + group + steps + method).isEmpty())) {
            throw new InputException(
                    "--optimise takes the property, the group, the split, the steps and the method from its model. Leave out those options.");
        }
        List<Call> leading = Arguments.steps(steps);
        SearchOptions options = new SearchOptions(
                !noSplit, !noRefit, !noConsensus, Arguments.optional(method).map(Arguments::method));
        Optional<Model> present = existing.map(ModelFile::read);
        DataSet data = reading.read(file, terminal);
        Outputs outputs = reading.outputs(List.of(file));
        if (predicting.makeProfile()) {
            EachProperty each = Arguments.at(file, () -> predicting.in(data, List.of(group)));
            List<Built> parts = Arguments.at(
                    file,
                    () -> each.run(
                            (property, notes, progress) -> search(
                                    SearchJob.developing(
                                            data,
                                            screened(newPlan(data, property, leading), data, notes, progress),
                                            options.forOneOf(each, property)),
                                    notes,
                                    progress),
                            terminal,
                            terminal));
            return Built.finish(
                    predicting.profile(parts.stream().map(Built::model).toList(), data),
                    parts,
                    outputs,
                    output,
                    reporting,
                    printing,
                    terminal);
        }
        Built built = Arguments.at(file, () -> {
            SearchJob job = present.isPresent()
                    ? SearchJob.optimising(data, planOf(present.get(), data), noConsensus)
                    : SearchJob.developing(
                            data,
                            screened(newPlan(data, predicting.only(), leading), data, terminal, terminal),
                            options);
            job.options().ifPresent(given -> showFirstModel(job, given, terminal));
            return search(job, terminal, terminal);
        });
        if (present.flatMap(Model::correction).isPresent()) {
            terminal.add("The correction of the old model does not carry over to the new one.");
        }
        return built.finish(outputs, output, reporting, printing, terminal);
    }

    private Built search(SearchJob job, Notes notes, Progress progress) {
        SearchJob.Outcome found = job.run(!noExpectedError, reading.origin(file), progress, Optional.empty());
        found.notes().forEach(notes::add);
        Calibration best = found.best();
        List<Note> advice = Advice.on(best, Optional.empty());
        return new Built(
                best.model(),
                () -> json(found),
                () -> text(found.ranking()) + "\n\n"
                        + ModelSummary.text(best.model(), FigureTable.of(best, Optional.empty()), advice),
                command -> SearchReport.of(found.ranking(), best, command),
                advice);
    }

    private void showFirstModel(SearchJob job, SearchOptions options, Terminal terminal) {
        if (!printing.isJson()) {
            ModelRanking first = Search.firstModel(job.data(), job.plan(), options, terminal);
            terminal.tell("First model: " + first.best().plan().summary() + ", with RMSECV "
                    + Numbers.figure(first.best().figures().secv()) + ". Looking for better ones.");
        }
    }

    private Plan newPlan(DataSet data, String property, List<Call> leading) {
        String column = property.isEmpty()
                ? ReferenceValues.onlyCandidate(data)
                : data.column(property).name();
        return Plan.of(Recipe.of(column).withGroup(Arguments.optional(group)).withSteps(leading));
    }

    private Plan screened(Plan plan, DataSet data, Notes notes, Progress progress) {
        return excludes ? ReferenceScreening.withoutSuspects(plan, data, notes, progress) : plan;
    }

    /** Roles are held by row, so they mean nothing for another table. */
    private static Plan planOf(Model model, DataSet data) {
        int rows = model.provenance().roles().size();
        if (!model.plan().roles().isEmpty() && rows != data.count()) {
            throw new InputException("The model gives roles to the rows of a table of " + rows + ", but this one has "
                    + data.count() + ". Name the file that it was built from.");
        }
        return model.plan();
    }

    private static Document json(SearchJob.Outcome found) {
        ModelRanking ranking = found.ranking();
        Calibration best = found.best();
        Document json = ModelSummary.json(best, Optional.empty());
        ranking.bestLinear().ifPresent(index -> json.put("bestLinear", index + 1));
        ranking.gain().ifPresent(sentence -> json.put("gain", sentence));
        return json.putTexts("suspectReferences", found.suspectReferences())
                .put("grade", Words.of(ranking.best().grade()))
                .put("reason", ranking.best().reason())
                .put("recipes", ranking.recipes())
                .put("roles", RoleList.text(best.plan().roles()))
                .putChildren(
                        "flagged",
                        ranking.suspects().stream()
                                .map(suspect -> new Document()
                                        .put("row", suspect.row() + 1)
                                        .put("sample", suspect.sample())
                                        .put("reason", suspect.reason())
                                        .put("leftOut", suspect.leftOut()))
                                .toList())
                .putChildren(
                        "ranked",
                        ranking.entries().stream().map(AutoCommand::json).toList());
    }

    private static Document json(RankedModel entry) {
        Recipe recipe = entry.plan().recipe();
        Document json = new Document()
                .put("grade", Words.of(entry.grade()))
                .put("reason", entry.reason())
                .put("steps", Call.chainText(recipe.steps()))
                .put("method", recipe.method().toString());
        ModelSummary.addComplexity(json, entry.figures())
                .put("sec", entry.figures().sec());
        entry.figures()
                .crossValidation()
                .ifPresent(figures -> json.put("secv", figures.error())
                        .put("r2cv", figures.r2())
                        .put("explainedCv", figures.explained()));
        entry.validation().ifPresent(figures -> json.put("validationSep", figures.error()));
        return json.put("criterion", entry.criterion())
                .put("baseline", entry.baseline())
                .put("linear", entry.linear());
    }

    /** Each row of figures is followed by its steps and its reason. */
    private static String text(ModelRanking ranking) {
        TextTable table = TextTable.ofNumbers();
        Stream.concat(
                        Stream.of(ranking.columns()),
                        IntStream.range(0, ranking.entries().size()).mapToObj(ranking::cells))
                .forEach(cells -> table.row(cells.get(0), cells.subList(1, cells.size())));
        List<String> lines = table.toString().lines().toList();
        StringBuilder text = new StringBuilder(ranking.summary() + "\n\n" + lines.get(0) + "  Steps");
        for (int i = 0; i < ranking.entries().size(); i++) {
            RankedModel entry = ranking.entries().get(i);
            text.append("\n" + lines.get(i + 1) + "  " + entry.steps() + "\n       " + entry.reason());
        }
        return text.toString();
    }
}
