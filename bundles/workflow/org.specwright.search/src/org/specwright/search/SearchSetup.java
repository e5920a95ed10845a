package org.specwright.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Samples;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/**
 * What is settled before the search.
 *
 * @param plan the model to beat; every other differs from it only in its steps, tuned setting and members
 * @param leading the steps that every recipe starts with
 * @param options absent if an existing model is optimised
 */
record SearchSetup(
        DataSet data,
        Plan plan,
        List<Call> leading,
        List<Suspect> suspects,
        List<Note> notes,
        Optional<SearchOptions> options) {
    private static final int LEAST_SAMPLES = 6;
    private static final int FOLDS_FROM = 30;
    private static final int VALIDATION_FROM = 100;
    private static final int MOST_COMPONENTS = 20;
    private static final double LEAST_COPIES = 2.5;
    private static final Call DUPLEX_FOLDS = Call.parse("duplex(folds=5)");
    private static final Call RANDOM_FOLDS = Call.parse("random(folds=5,seed=1)");

    /** Folds are drawn again until about so many samples have been predicted, since one draw is noisy on few. */
    private static final int PREDICTIONS = 400;

    private static final int MOST_REPEATS = 4;

    static SearchSetup forNewModel(DataSet data, Plan asked, SearchOptions options, Progress progress) {
        options.method().ifPresent(SearchSetup::requireSearchable);
        List<Call> leading = asked.recipe().steps();
        Screening screening = screenIfThereIsRoom(data, asked, progress);
        Plan plan = asked.withRole(screening.leftOut(), Role.OUTLIER);
        Calibration screened = usableRows(data, plan, progress);
        List<int[]> groups = samples(screened).groups();
        plan = sized(plan, groups.size());
        List<Note> notes = new ArrayList<>();
        if (options.splits()
                && groups.size() >= VALIDATION_FROM
                && screened.validation().isEmpty()) {
            plan = ValidationSplit.of(
                            data,
                            plan,
                            screened.rows(),
                            groups,
                            screening.unusualSpectra(),
                            Notes.to(notes::add),
                            progress)
                    .refitting(options.refits());
        }
        Recipe recipe =
                plan.recipe().withMethod(options.method().orElse(plan.recipe().method()));
        return new SearchSetup(
                data, plan.with(recipe), leading, screening.suspects(), List.copyOf(notes), Optional.of(options));
    }

    /** With no screening and no split, for a model to show while those are made. */
    static SearchSetup forFirstModel(DataSet data, Plan asked, SearchOptions options, Progress progress) {
        options.method().ifPresent(SearchSetup::requireSearchable);
        Samples usable = samples(usableRows(data, asked, progress));
        requireMemory(usable.data().count(), usable.data().spectra().axis().size());
        Plan plan = sized(asked, usable.groups().size());
        Recipe recipe =
                plan.recipe().withMethod(options.method().orElse(plan.recipe().method()));
        return new SearchSetup(
                data, plan.with(recipe), asked.recipe().steps(), List.of(), List.of(), Optional.of(options));
    }

    /**
     * Refuses a search that cannot fit. Some recipes hold the treated spectra, and those of a fold as they are, treated
     * further and centred.
     */
    static void requireMemory(int rows, int points) {
        Memory.require("Searching recipes for", rows, points, LEAST_COPIES * rows * points);
    }

    /**
     * Steps at the start that the search knows nothing of, such as those that fill missing values, stay. So do all that
     * the members of a consensus or a blend share.
     */
    static SearchSetup forExistingModel(DataSet data, Plan plan) {
        if (ClassPlans.classifies(plan)) {
            throw new InputException("Only a model that predicts a quantity can be optimised.");
        }
        if (plan.recipe().selector().isPresent()) {
            throw new InputException("This model selects its own variables, which would have to be repeated for every "
                    + "recipe in every fold. Remove the selector, optimise, and then add it again.");
        }
        List<Call> steps = plan.recipe().steps();
        if (!ConsensusMembers.of(plan.recipe().method()).isEmpty()) {
            return new SearchSetup(data, plan, steps, List.of(), List.of(), Optional.empty());
        }
        String ranges = Intervals.of(data.spectra().axis()).keeping(1).id();
        int end = steps.size();
        if (end > 0 && Variants.isScaling(steps.get(end - 1))) {
            end--;
        }
        if (end > 0 && steps.get(end - 1).id().equals(ranges)) {
            end--;
        }
        List<Call> leading = steps.stream()
                .limit(end)
                .takeWhile(step -> !Variants.areDeclaredFor(step))
                .toList();
        return new SearchSetup(data, plan, leading, List.of(), List.of(), Optional.empty());
    }

    /** Every model of the search is built here, with the test rows marked as outliers and their values wiped out. */
    static Calibration calibrate(DataSet data, Plan plan, Progress progress) {
        String property = plan.recipe().property();
        List<Role> roles = new ArrayList<>(plan.rolesIn(data));
        List<String> cells = new ArrayList<>(data.column(property).cells());
        for (int row : Role.TEST.rowsIn(roles)) {
            roles.set(row, Role.OUTLIER);
            cells.set(row, "");
        }
        DataSet blind =
                data.with(new Column(data.column(property).name(), cells)).withRoles(roles);
        return Calibration.draft(blind, Plan.of(plan.recipe()), Origin.of(""), progress);
    }

    /** A model that costs next to nothing, to learn which rows a plan can calibrate on. */
    static Calibration usableRows(DataSet data, Plan plan, Progress progress) {
        return calibrate(data, plan.with(quick(plan.recipe())), progress);
    }

    static Samples samples(Calibration calibration) {
        Samples samples = calibration.samples();
        int count = samples.groups().size();
        if (count < LEAST_SAMPLES) {
            throw new InputException(("A search needs at least " + LEAST_SAMPLES
                            + " calibration samples with a usable spectrum and a value for "
                            + calibration.model().property() + ", but there are " + count + ". "
                            + String.join(" ", Note.texts(calibration.notes())))
                    .strip());
        }
        return samples;
    }

    /** The plan's own folds where the user has chosen some, since they may hold out batches or days. */
    Optional<Folds> chosenFolds(Samples samples) {
        return Optional.of(plan.recipe().crossValidation())
                .filter(scheme -> !scheme.equals(DUPLEX_FOLDS))
                .map(scheme -> foldsBy(scheme, samples))
                .filter(own -> !own.isNone()
                        && own.repeats().get(0).size() < samples.groups().size());
    }

    Folds folds(Samples samples) {
        return chosenFolds(samples).orElseGet(() -> usualFolds(samples));
    }

    private static Folds usualFolds(Samples samples) {
        int count = samples.groups().size();
        if (count < FOLDS_FROM) {
            return new Folds(List.of(samples.groups()));
        }
        List<List<int[]>> repeats =
                new ArrayList<>(foldsBy(DUPLEX_FOLDS, samples).repeats());
        int more = Math.min(MOST_REPEATS, PREDICTIONS / count) - 1;
        if (more > 0) {
            repeats.addAll(foldsBy(RANDOM_FOLDS.with("repeats", Integer.toString(more)), samples)
                    .repeats());
        }
        return new Folds(repeats);
    }

    /** The model to beat. */
    Candidate baseline(Intervals intervals) {
        List<Call> steps = plan.recipe().steps();
        List<Call> own = steps.subList(leading.size(), steps.size());
        return members().isEmpty()
                ? new Candidate(Pretreatment.unscaled(own), intervals.all(), steps, own.size(), Optional.empty())
                : Candidate.combining(leading, intervals, plan.recipe().method());
    }

    /** That of the single recipes, as the search scores them. */
    Call method() {
        if (members().isEmpty()) {
            return options.isPresent()
                    ? MethodVariant.quickened(plan.recipe().method())
                    : plan.recipe().method();
        }
        return isBlend()
                ? Call.of("pls").with("max", Integer.toString(MOST_COMPONENTS))
                : members().get(0).pipeline().method().openCall();
    }

    /** Whether the search sets the tuned setting. An ordinary model that is optimised keeps its own method. */
    boolean choosesMethod() {
        return options.isPresent() || !members().isEmpty();
    }

    boolean offersConsensus() {
        return (options.isPresent() ? offersOtherMethods() : choosesMethod()) && ConsensusMembers.isInstalled();
    }

    boolean offersOtherMethods() {
        return options.map(given -> given.combines() && given.method().isEmpty())
                .orElse(isBlend());
    }

    Member memberFor(ScoredRecipe scored) {
        List<Call> steps = scored.candidate().steps();
        InstalledMethod method = new InstalledMethod(method());
        return new Member(
                steps.subList(leading.size(), steps.size()),
                method.callFor(method.tuning().value(scored.place() - 1)));
    }

    Plan planFor(ScoredRecipe scored) {
        Candidate candidate = scored.candidate();
        Recipe recipe = plan.recipe().withSteps(candidate.steps());
        if (candidate.method().isPresent()) {
            return plan.with(recipe.withMethod(candidate.method().get()));
        }
        // A method that was quickened for the search tunes itself in full in the model.
        boolean quickened = members().isEmpty() && !method().equals(recipe.method());
        return plan.with(
                choosesMethod() && !quickened
                        ? recipe.withMethod(memberFor(scored).method())
                        : recipe);
    }

    /** What the sentences call the model to beat. */
    String baselineName() {
        return options.map(given -> given.method().isPresent() ? "the method on untreated spectra" : "plain PLS")
                .orElse("the present recipe");
    }

    private boolean isBlend() {
        return BlendMembers.isBlend(plan.recipe().method());
    }

    private List<Member> members() {
        return ConsensusMembers.of(plan.recipe().method());
    }

    private static void requireSearchable(Call method) {
        if (ClassPlans.classifies(method)) {
            throw new InputException(
                    method.id()
                            + " tells products apart, but the search develops models that predict a quantity. Choose a quantification method.");
        }
        if (Member.settingOf(method).isPresent()) {
            throw new InputException(method.id()
                    + " has recipes of its own, so the search cannot choose them. Name a single method, or none.");
        }
        Registry.configure(ExtensionPoint.REGRESSORS, method);
    }

    private static Folds foldsBy(Call scheme, Samples samples) {
        return Folds.of(Registry.configure(ExtensionPoint.FOLDS, scheme), samples, Notes.NONE);
    }

    /** Refuses a search that cannot fit. */
    private static Screening screenIfThereIsRoom(DataSet data, Plan plan, Progress progress) {
        Calibration all = usableRows(data, plan, progress);
        Samples usable = samples(all);
        requireMemory(usable.data().count(), usable.data().spectra().axis().size());
        return Screening.of(
                all.rows(), usable, sized(plan, usable.groups().size()).recipe(), progress);
    }

    private static Recipe quick(Recipe recipe) {
        return recipe.withMethod(Call.parse("pls(components=1,max=1)")).withCrossValidation(Call.of("none"));
    }

    private static Plan sized(Plan plan, int samples) {
        return plan.with(plan.recipe()
                .withMethod(Call.of("pls").with("max", Integer.toString(Math.min(MOST_COMPONENTS, samples / 2))))
                .withCrossValidation(samples < FOLDS_FROM ? Call.of("loo") : DUPLEX_FOLDS));
    }
}
