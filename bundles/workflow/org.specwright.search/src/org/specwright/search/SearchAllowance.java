package org.specwright.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.quantification.OuterFolds;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Samples;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Prediction;

/**
 * How much the errors of a picked recipe are flattered by the picking. The whole search is repeated without each outer fold,
 * and what it picks there is compared with the recipe that it picked from all rows, fitted to the same rows. So the ratio
 * does not suffer from the folds' having fewer rows, and hard samples weigh on both sides.
 *
 * @param first that for the first model; NaN if the search cannot be repeated
 * @param linear that for the best single linear equation
 */
record SearchAllowance(SearchJob job, ModelRanking found, double first, double linear) {
    static final String TASK = "Repeating the search for the expected error";

    /** Each fold costs most of a search. A small set can afford one more, and can less afford to lose a third of its rows. */
    private static final int FOLDS = 3;

    private static final int FOLDS_OF_A_SMALL_SET = 4;
    private static final int SMALL_SET = 60;

    /** The sums of the squared errors of what the folds picked, and of what all rows did. */
    private record Squares(double repeated, double fixed) {
        Squares plus(Squares other) {
            return new Squares(repeated + other.repeated, fixed + other.fixed);
        }

        double allowance() {
            return repeated <= fixed ? 1 : Math.round(1000 * Math.sqrt(repeated / fixed)) / 1000.0;
        }
    }

    static SearchAllowance measure(SearchJob job, ModelRanking found, Progress progress) {
        progress.adviseIfLong(
                Note.of("The expected error can be left out.").settledBy(Remedy.Choice.NO_EXPECTED_ERROR));
        List<int[]> folds = folds(job, found.best().plan(), progress::isCancelled);
        Squares first = new Squares(0, 0);
        Squares linear = first;
        try {
            for (int index = 0; index < folds.size(); index++) {
                int[] fold = folds.get(index);
                ModelRanking anew = job.search(
                        job.plan().withRole(fold, Role.TEST),
                        asOneTask(ProgressPart.of(progress, index, folds.size())),
                        Optional.empty());
                Squares own = squares(job.data(), fold, anew.best(), found.best(), progress::isCancelled);
                first = first.plus(own);
                linear = linear.plus(
                        linear(anew) == anew.best() && linear(found) == found.best()
                                ? own
                                : squares(job.data(), fold, linear(anew), linear(found), progress::isCancelled));
            }
        } catch (InputException tooFewRows) {
            return new SearchAllowance(job, found, Double.NaN, Double.NaN);
        }
        return new SearchAllowance(job, found, first.allowance(), linear.allowance());
    }

    /** Nothing was picked for the model to beat. A model that is optimised keeps the allowance of its own search. */
    Plan planOf(RankedModel entry) {
        if (entry.baseline()) {
            return entry.plan();
        }
        double own = entry == found.best() ? first : entry.linear() ? linear : Math.max(first, linear);
        return entry.plan()
                .withAllowance(
                        OptionalDouble.of(Math.max(own, job.plan().allowance().orElse(1))));
    }

    /** Over the rows that the user offered for calibration, but for those that the search has left out as faulty. */
    private static List<int[]> folds(SearchJob job, Plan best, Progress quiet) {
        List<Role> roles = best.rolesIn(job.data());
        int[] leftOut = Role.OUTLIER.rowsIn(roles);
        Calibration usable = SearchSetup.usableRows(job.data(), job.plan().withRole(leftOut, Role.OUTLIER), quiet);
        Samples samples = usable.samples();
        int count = samples.groups().size();
        return OuterFolds.of(
                        samples,
                        best.recipe().crossValidation(),
                        count < SMALL_SET ? FOLDS_OF_A_SMALL_SET : FOLDS,
                        count)
                .stream()
                .map(fold ->
                        Arrays.stream(fold).map(index -> usable.rows()[index]).toArray())
                .toList();
    }

    private static RankedModel linear(ModelRanking ranking) {
        return ranking.entries().get(ranking.bestLinear().orElse(0));
    }

    private static Squares squares(DataSet data, int[] fold, RankedModel repeated, RankedModel fixed, Progress quiet) {
        double[] reference = data.column(fixed.plan().recipe().property()).numbers();
        List<Prediction> one = predictions(data, repeated.plan(), repeated, quiet);
        List<Prediction> other = predictions(data, repeated.plan(), fixed, quiet);
        return Arrays.stream(fold)
                .filter(row -> one.get(row).isResult() && other.get(row).isResult())
                .mapToObj(row -> new Squares(
                        Math.pow(reference[row] - one.get(row).predicted(), 2),
                        Math.pow(reference[row] - other.get(row).predicted(), 2)))
                .reduce(new Squares(0, 0), Squares::plus);
    }

    /** By an entry's recipe as it was tuned, fitted to the rows that the plan's finished model would learn from. */
    private static List<Prediction> predictions(DataSet data, Plan rows, RankedModel entry, Progress quiet) {
        Recipe recipe = entry.plan().recipe();
        Call tuned = new InstalledMethod(recipe.method())
                .callFor(entry.figures().tuning().chosen());
        Plan plan = rows.refits() ? rows.withRole(Role.VALIDATION.rowsIn(rows.rolesIn(data)), Role.CALIBRATION) : rows;
        return Calibration.draft(
                        data,
                        plan.refitting(false).with(recipe.withMethod(tuned).withCrossValidation(Call.of("none"))),
                        Origin.of(""),
                        quiet)
                .predictions();
    }

    /** The stages of a repeat, and its advice, would read as if the search had started over. */
    private static Progress asOneTask(Progress part) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return part.isCancelled();
            }

            @Override
            public void report(String task, double fraction) {
                part.report(TASK, fraction);
            }
        };
    }
}
