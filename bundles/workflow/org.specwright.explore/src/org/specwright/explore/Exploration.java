package org.specwright.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Decomposition;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;
import org.specwright.model.limits.Distances;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.plan.Recipe;

/**
 * The principal components of a data set's calibration rows, and where every row lies among them. Other rows are only
 * projected, so they shape no step, component or limit.
 *
 * @param shown the space of the limits; or of two components where that has one, so that scores can be plotted
 * @param explainedByAll the share of the variance of each component that is known, also beyond those in use
 * @param distances one for each row; NaN where the row could not be treated
 * @param notes what was assumed, capped or left out
 */
public record Exploration(
        DataSet data,
        List<Call> steps,
        Treated treated,
        OutlierLimits limits,
        LatentSpace shown,
        double[] explainedByAll,
        List<Distances> distances,
        List<Note> notes) {
    /** The fewest principal components that explain 95 %. */
    public static final Call USUAL_DECOMPOSITION = Call.of("pca");

    private static final String COMPONENTS = "components";
    private static final int FEWEST_ROWS = 3;

    private record Space(OutlierLimits.WithDistances fitted, Decomposition.Result shown) {}

    public static Exploration run(DataSet data, List<Call> steps, Call decomposition, double alpha, Progress progress) {
        List<Note> notes = new ArrayList<>();
        Treated treated = Treatment.treat(steps, data.spectra(), data.roles(), Notes.to(notes::add), progress);
        return of(data, steps, treated, notes, decomposition, alpha, progress);
    }

    /** As {@link #run}, where {@link Treatment#treat} has already given the spectra and its notes. */
    public static Exploration of(
            DataSet data,
            List<Call> steps,
            Treated spectra,
            List<Note> stepNotes,
            Call decomposition,
            double alpha,
            Progress progress) {
        Recipe.requireSignificance(alpha);
        Configured<Decomposition<Record>> method = Registry.configure(ExtensionPoint.DECOMPOSITIONS, decomposition);
        Treated treated = spectra.complete();
        List<Note> notes = new ArrayList<>(stepNotes);
        treated.failureNotes().stream().map(Note::of).forEach(notes::add);
        Matrix values = treated.spectra().values();
        int[] rows = calibrationRows(data, treated);
        Matrix calibration = values.selectRows(rows);
        OutlierLimits.requireMemory(calibration);
        progress.checkCancelled();
        progress.report("Principal components", 0.3);
        Space space =
                Centred.sharing(calibration, () -> space(method, calibration, alpha, Notes.to(notes::add), progress));
        OutlierLimits.WithDistances fitted = space.fitted();
        List<Distances> distances = IntStream.range(0, data.count())
                .mapToObj(row -> {
                    progress.checkCancelled();
                    int index = Arrays.binarySearch(rows, row);
                    if (index >= 0) {
                        return fitted.calibration().get(index);
                    }
                    return treated.failures().containsKey(row)
                            ? Distances.unknown(fitted.limits().space().components())
                            : fitted.limits().measure(values.row(row));
                })
                .toList();
        return new Exploration(
                data,
                List.copyOf(steps),
                treated,
                fitted.limits(),
                space.shown().space(),
                space.shown().explained(),
                distances,
                List.copyOf(notes));
    }

    /** The number of components in T² and Q. */
    public int components() {
        return limits.space().components();
    }

    /** The share of the variance, from 0 to 1, of each component in use. */
    public double[] explained() {
        return Arrays.copyOf(explainedByAll, components());
    }

    public double[] t2() {
        return distances.stream().mapToDouble(Distances::t2).toArray();
    }

    public double[] q() {
        return distances.stream().mapToDouble(Distances::q).toArray();
    }

    /** The rows above the limit of T², whatever their role. */
    public int[] t2Outliers() {
        return rowsWhere(each -> each.t2() > limits.t2Limit());
    }

    /** The rows above the limit of Q, whatever their role. */
    public int[] qOutliers() {
        return rowsWhere(each -> each.q() > limits.qLimit());
    }

    /** The rows above either limit. */
    public int[] outliers() {
        return IntStream.concat(Arrays.stream(t2Outliers()), Arrays.stream(qOutliers()))
                .distinct()
                .sorted()
                .toArray();
    }

    public List<String> names(int[] rows) {
        return Arrays.stream(rows).mapToObj(data.spectra().names()::get).toList();
    }

    /** Every row's score on a component of {@link #shown}, counted from 1. */
    public double[] scores(int component) {
        double[] weights = shown.weights().row(component - 1);
        double centre = Vectors.dot(weights, shown.mean());
        double[] scores = treated.spectra().values().times(weights);
        Arrays.setAll(scores, row -> scores[row] - centre);
        return scores;
    }

    /** Σₐ (tₐ / sₐ) pₐ: a signed value for each point. With orthonormal loadings, the squares add up to T². */
    public double[] t2Contributions(int row) {
        double[] scores = distances.get(row).scores();
        double[] deviations = limits.scoreDeviations();
        double[] normalised = new double[scores.length];
        Arrays.setAll(normalised, a -> scores[a] / deviations[a]);
        return limits.space().loadings().transposedTimes(normalised);
    }

    /** The residual: a signed value for each point, whose squares add up to Q. */
    public double[] qContributions(int row) {
        return limits.space()
                .residual(
                        treated.spectra().values().row(row), distances.get(row).scores());
    }

    /** With at least so many components to plot, as far as the spectra hold them. The limits stay. */
    public Exploration showing(int count, Call decomposition) {
        return Optional.of(count)
                .filter(wanted -> wanted > shown.components())
                .flatMap(wanted -> withComponents(
                        wanted,
                        Registry.configure(ExtensionPoint.DECOMPOSITIONS, decomposition),
                        treated.spectra().values().selectRows(calibrationRows(data, treated))))
                .map(more ->
                        new Exploration(data, steps, treated, limits, more.space(), more.explained(), distances, notes))
                .orElse(this);
    }

    private int[] rowsWhere(Predicate<Distances> test) {
        return IntStream.range(0, distances.size())
                .filter(row -> test.test(distances.get(row)))
                .toArray();
    }

    private static int[] calibrationRows(DataSet data, Treated treated) {
        int[] all = Role.CALIBRATION.rowsIn(data.roles());
        int[] usable = Arrays.stream(all)
                .filter(row -> !treated.failures().containsKey(row))
                .toArray();
        if (usable.length < FEWEST_ROWS) {
            throw new InputException(
                    "Principal components need at least " + FEWEST_ROWS + " usable calibration spectra, but there "
                            + (usable.length == 1 ? "is " : "are ") + usable.length + ". "
                            + (usable.length < all.length
                                    ? String.join(" ", treated.failureNotes())
                                    : "Give more samples the role calibration."));
        }
        return usable;
    }

    private static Space space(
            Configured<Decomposition<Record>> method,
            Matrix calibration,
            double alpha,
            Notes notes,
            Progress progress) {
        Decomposition.Result result = decompose(method, calibration, notes);
        Decomposition.Result shown = result.space().components() == 1
                ? withComponents(2, method, calibration).orElse(result)
                : result;
        progress.checkCancelled();
        progress.report("Outlier limits", 0.7);
        return new Space(OutlierLimits.fit(result.space(), calibration, alpha), shown);
    }

    private static Decomposition.Result decompose(
            Configured<Decomposition<Record>> method, Matrix calibration, Notes notes) {
        return method.use((decomposition, settings) ->
                Objects.requireNonNull(decomposition.decompose(calibration, settings, notes)));
    }

    private static Optional<Decomposition.Result> withComponents(
            int count, Configured<Decomposition<Record>> method, Matrix calibration) {
        if (method.extension().settings().stream()
                .noneMatch(setting -> setting.key().equals(COMPONENTS))) {
            return Optional.empty();
        }
        return Optional.of(decompose(
                method.extension()
                        .configure(method.call()
                                .with(COMPONENTS, String.valueOf(count))
                                .arguments()),
                calibration,
                Notes.NONE));
    }
}
