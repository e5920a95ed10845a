package org.specwright.calibration.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.Pipeline;
import org.specwright.core.pipeline.RobustChoice;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/**
 * Finds suspect reference values. A wrong value spoils the model that would show it up, and makes good ones look wrong. So
 * PLS is cross-validated again without the worst rows, until those stay the same.
 */
public final class ReferenceScreening {
    private static final int LEAST_SAMPLES = 10;
    private static final int FOLDS = 10;
    private static final int MOST_ROUNDS = 6;

    /** On a small set, wrong values hide one another. Rows are then set aside on trial from this size on. */
    private static final double ON_TRIAL = 3;

    private static final int SMALL_SET = 300;
    private static final double MOST_SET_ASIDE = 0.25;

    /** A row with more leverage would be excused any residual. */
    private static final double MOST_LEVERAGE = 0.75;

    private final LearningSet rows;
    private final Context context;

    /** Held-out predictions, and how far the reference values stand out from them. */
    private record View(double[] predicted, StudentisedResiduals residuals) {}

    private ReferenceScreening(LearningSet rows, Progress progress) {
        this.rows = rows;
        context = new Context(Notes.NONE, progress::isCancelled);
    }

    /**
     * @param rows treated and finite
     * @param places the row of the data for each of them
     * @param crossValidated the predictions of the model that is being built, if it has any
     */
    public static List<SuspectReference> among(
            LearningSet rows, int[] places, Optional<double[]> crossValidated, Progress progress) {
        if (rows.groups().size() < LEAST_SAMPLES || !Registry.has(ExtensionPoint.REGRESSORS, "pls")) {
            return List.of();
        }
        try {
            return new ReferenceScreening(rows, progress).run(places, crossValidated);
        } catch (InputException nothingToLearnFrom) {
            return List.of();
        }
    }

    /** Among the calibration and validation rows of a data set, before there is a model. */
    public static List<SuspectReference> in(
            DataSet data, String property, List<Call> steps, Optional<String> group, Progress progress) {
        double[] values = data.column(property).numbers();
        List<Role> roles = data.roles();
        int[] open = IntStream.range(0, data.count())
                .filter(row -> roles.get(row) == Role.CALIBRATION || roles.get(row) == Role.VALIDATION)
                .filter(row -> Double.isFinite(values[row]))
                .toArray();
        if (open.length < LEAST_SAMPLES) {
            return List.of();
        }
        Training training = new Training(data.spectra(), Optional.of(values)).select(open);
        Treated treated = Treatment.fit(steps, training, Notes.NONE, progress::isCancelled)
                .calibration()
                .complete();
        int[] good = treated.goodRows();
        int[] places = Arrays.stream(good).map(index -> open[index]).toArray();
        return among(
                new LearningSet(
                        treated.spectra().select(good),
                        Vectors.select(values, places),
                        Samples.grouped(data.select(places), group).groups()),
                places,
                Optional.empty(),
                progress);
    }

    /** The plan with its suspect calibration rows marked as outliers, which a note names. */
    public static Plan withoutSuspects(Plan plan, DataSet data, Notes notes, Progress progress) {
        Recipe recipe = plan.recipe();
        List<Role> roles = plan.rolesIn(data);
        List<SuspectReference> suspects =
                in(data.withRoles(roles), recipe.property(), recipe.steps(), recipe.group(), progress).stream()
                        .filter(each -> roles.get(each.row()) == Role.CALIBRATION)
                        .toList();
        SuspectReference.note(recipe.property(), suspects)
                .ifPresent(note -> notes.add(SuspectReference.withOutcome(note, true)));
        return plan.withRole(SuspectReference.rows(suspects), Role.OUTLIER);
    }

    private List<SuspectReference> run(int[] places, Optional<double[]> crossValidated) {
        Optional<View> own = crossValidated.map(predicted -> view(predicted, row -> 1));
        if (own.filter(view -> view.residuals().largest() <= onTrial(view)).isPresent()) {
            return List.of();
        }
        View linear = cleaned();
        // The more precise of the two names the rows. The other has to miss them too, by at least half as much.
        View precise = own.filter(
                        view -> view.residuals().scale() < linear.residuals().scale())
                .orElse(linear);
        View other = precise == linear ? own.orElse(linear) : linear;
        double[] reference = rows.reference();
        return Arrays.stream(precise.residuals().beyond(precise.residuals().limit()))
                .filter(row ->
                        (reference[row] - other.predicted()[row]) / (reference[row] - precise.predicted()[row]) >= 0.5)
                .mapToObj(row -> new SuspectReference(
                        places[row], rows.spectra().names().get(row), reference[row], precise.predicted()[row]))
                .toList();
    }

    private View cleaned() {
        int[] aside = {};
        View view = without(aside);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] sizes = view.residuals().sizes();
            int[] earlier = aside;
            double worstLeft = Arrays.stream(Vectors.complement(aside, rows.count()))
                    .mapToDouble(row -> sizes[row])
                    .max()
                    .orElseThrow();
            aside = Arrays.stream(view.residuals().beyond(onTrial(view)))
                    .filter(row -> Arrays.binarySearch(earlier, row) >= 0 || sizes[row] > worstLeft / 2)
                    .toArray();
            if (Arrays.equals(aside, earlier) || aside.length > MOST_SET_ASIDE * rows.count()) {
                break;
            }
            view = without(aside);
        }
        return view;
    }

    private double onTrial(View view) {
        return rows.count() < SMALL_SET ? ON_TRIAL : view.residuals().limit();
    }

    /** The rows that stay are cross-validated, and those that are set aside are predicted from all of them. */
    private View without(int[] aside) {
        LearningSet rest = aside.length == 0 ? rows : rows.without(aside);
        Pipeline pls = Pipeline.of(List.of(), Call.of("pls"));
        RobustChoice choice = RobustChoice.of(pls, rest, rest.folds(FOLDS), context);
        Pipeline.PipelinePath path = pls.fit(rest, choice.components(), context);
        Equation equation = path.get(path.count() - 1).equation();
        int[] kept = Vectors.complement(aside, rows.count());
        double[] predicted = equation.predict(rows.spectra().values());
        IntStream.range(0, kept.length).forEach(i -> predicted[kept[i]] = choice.predicted()[i]);
        double[] leverages = leverages(equation.space().orElseThrow(), kept);
        return view(
                predicted,
                row -> Math.sqrt(Math.max(
                        1 - MOST_LEVERAGE,
                        Arrays.binarySearch(aside, row) < 0 ? 1 - leverages[row] : 1 / (1 + leverages[row]))));
    }

    /** The scores of PLS are orthogonal over the rows that it was fitted to. */
    private double[] leverages(LatentSpace space, int[] fitted) {
        double[][] scores = IntStream.range(0, rows.count())
                .mapToObj(row -> space.scores(rows.spectra().values().row(row)))
                .toArray(double[][]::new);
        double[] leverages = new double[rows.count()];
        for (int a = 0; a < space.components(); a++) {
            int component = a;
            double squares = Arrays.stream(fitted)
                    .mapToDouble(row -> Math.pow(scores[row][component], 2))
                    .sum();
            Arrays.setAll(leverages, row -> leverages[row] + Math.pow(scores[row][component], 2) / squares);
        }
        return leverages;
    }

    /** @param excuse the factor by which an unusual spectrum lessens a row's residual */
    private View view(double[] predicted, IntToDoubleFunction excuse) {
        double[] residuals = new double[predicted.length];
        Arrays.setAll(residuals, row -> (rows.reference()[row] - predicted[row]) * excuse.applyAsDouble(row));
        return new View(predicted, StudentisedResiduals.of(residuals, predicted, 0));
    }
}
