package org.specwright.library.building;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Evaluations;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.Split;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.io.DataFiles;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.report.ClassReports;
import org.specwright.report.Reports;
import org.specwright.report.SearchReport;
import org.specwright.search.SearchJob;
import org.specwright.search.SearchOptions;

/**
 * Builds a model from a data set, with the results of {@code specwright calibrate} and {@code specwright auto}. Each choice is
 * written as on the command line, and gives a new builder. A fault in a choice or in the data is an {@code InputException}.
 */
public final class ModelBuilder {
    private static final Origin IN_MEMORY = Origin.of("data");

    private final DataSet data;
    private final String property;
    private final Map<Choice, String> choices;

    private enum Choice {
        STEPS,
        SELECTOR,
        METHOD,
        FOLDS,
        SPLIT,
        GROUP
    }

    private ModelBuilder(DataSet data, String property, Map<Choice, String> choices) {
        this.data = data;
        this.property = property;
        this.choices = choices;
    }

    /** Reads a file of any installed format, or a folder of such files. */
    public static DataSet read(Path spectra, Notes notes) {
        return DataFiles.read(spectra, notes);
    }

    /**
     * The column "set" gives the roles of the rows.
     *
     * @param property the column of reference values or of products; may be empty for a qualification
     */
    public static ModelBuilder of(DataSet data, String property) {
        return new ModelBuilder(
                data, property.isEmpty() ? "" : data.column(property).name(), Map.of());
    }

    /** Such as {@code savgol(derivative=1) | snv}. */
    public ModelBuilder steps(String steps) {
        return with(Choice.STEPS, steps);
    }

    /** Such as {@code fspa}. */
    public ModelBuilder selector(String selector) {
        return with(Choice.SELECTOR, selector);
    }

    /** A regression or a classifier, such as {@code pls(components=4)} or {@code svm}. */
    public ModelBuilder method(String method) {
        return with(Choice.METHOD, method);
    }

    /** Such as {@code duplex(folds=5)}. */
    public ModelBuilder crossValidation(String folds) {
        return with(Choice.FOLDS, folds);
    }

    /** Such as {@code duplex(validation=0.25)}. */
    public ModelBuilder split(String split) {
        return with(Choice.SPLIT, split);
    }

    /** The column whose equal cells mark replicates. */
    public ModelBuilder group(String column) {
        return with(Choice.GROUP, column);
    }

    /** By PLS, unless another method was chosen. */
    public BuiltModel calibrate(Notes notes, Progress progress) {
        Call method = call(Choice.METHOD).orElse(Call.of("pls"));
        Recipe usual = ClassPlans.classifies(method)
                ? ClassPlans.recipe(property, method)
                : Recipe.of(property).changingMethod(method);
        Plan unsplit = plan(usual.withSelector(call(Choice.SELECTOR))
                .withCrossValidation(call(Choice.FOLDS).orElse(usual.crossValidation())));
        Plan plan = call(Choice.SPLIT)
                .map(split -> Split.of(unsplit, data, split, notes, progress))
                .orElse(unsplit);
        if (ClassPlans.classifies(plan)) {
            ClassCalibration built = ClassCalibration.run(data, plan, IN_MEMORY, progress);
            built.notes().forEach(notes::add);
            return new BuiltModel(
                    built.model(),
                    Evaluations.of(built, built.assessments()),
                    command -> ClassReports.calibration(built, Optional.empty(), command));
        }
        Calibration built = Calibration.run(data, plan, IN_MEMORY, progress);
        built.notes().forEach(notes::add);
        return new BuiltModel(
                built.model(),
                Evaluations.of(built, Optional.empty()),
                command -> Reports.calibration(built, Optional.empty(), command));
    }

    /** The model that an automatic search ranks first. Every recipe starts with the steps, and a method keeps the search to it. */
    public BuiltModel search(Notes notes, Progress progress) {
        if (Stream.of(Choice.SELECTOR, Choice.FOLDS, Choice.SPLIT)
                .anyMatch(choice -> call(choice).isPresent())) {
            throw new InputException("A search chooses its own variables, folds and split. Leave those choices out.");
        }
        SearchOptions options =
                call(Choice.METHOD).map(SearchOptions.USUAL::with).orElse(SearchOptions.USUAL);
        SearchJob.Outcome found = SearchJob.developing(data, plan(Recipe.of(property)), options)
                .run(true, IN_MEMORY, progress, Optional.empty());
        found.notes().forEach(notes::add);
        return new BuiltModel(
                found.best().model(),
                Evaluations.of(found.best(), Optional.empty()),
                command -> SearchReport.of(found.ranking(), found.best(), command));
    }

    private Plan plan(Recipe recipe) {
        return Plan.of(recipe.withSteps(Call.parseChain(choices.getOrDefault(Choice.STEPS, "")))
                .withGroup(text(Choice.GROUP)));
    }

    private Optional<Call> call(Choice choice) {
        return text(choice).map(Call::parse);
    }

    private Optional<String> text(Choice choice) {
        return Optional.of(choices.getOrDefault(choice, "")).filter(text -> !text.isBlank());
    }

    private ModelBuilder with(Choice choice, String text) {
        Map<Choice, String> changed = new HashMap<>(choices);
        changed.put(choice, text);
        return new ModelBuilder(data, property, changed);
    }
}
