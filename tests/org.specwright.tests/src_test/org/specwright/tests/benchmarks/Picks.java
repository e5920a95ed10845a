package org.specwright.tests.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.calibration.upkeep.Picking;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/**
 * Grows small calibrations by picked samples and by random ones, and prints their RMSEP on rows that neither could
 * choose: the test rows, or with a second argument a quarter of the others, which is what the rule was settled on.
 */
public final class Picks {
    private static final int START = 30;
    private static final int[] COUNTS = {10, 20, 40, 80};
    private static final int STARTS = 10;
    private static final int DRAWS = 5;

    private Picks() {}

    public static void main(String[] arguments) {
        DataSet all = DataFiles.read(Path.of(arguments[0]), Notes.NONE);
        Stopwatch.print("counts", Arrays.stream(COUNTS).asDoubleStream().toArray());
        for (String property : ReferenceValues.candidates(all)) {
            double[] values = all.column(property).numbers();
            int[] own = Arrays.stream(Role.CALIBRATION.rowsIn(all.roles()))
                    .filter(row -> Double.isFinite(values[row]))
                    .toArray();
            boolean settling = arguments.length > 1;
            int[] pool =
                    Arrays.stream(own).filter(row -> !settling || row % 4 != 0).toArray();
            int[] judging = IntStream.range(0, all.count())
                    .filter(row -> Double.isFinite(values[row])
                            && Arrays.binarySearch(pool, row) < 0
                            && Arrays.binarySearch(own, row) >= 0 == settling)
                    .toArray();
            DataSet plain = new DataSet(all.spectra(), List.of(all.column(property)));
            study(plain, property, pool, plain.select(judging));
        }
    }

    private static void study(DataSet data, String property, int[] pool, DataSet judging) {
        DoubleStream.Builder start = DoubleStream.builder();
        DoubleStream.Builder picked = DoubleStream.builder();
        DoubleStream.Builder drawn = DoubleStream.builder();
        for (int seed = 1; seed <= STARTS; seed++) {
            Random random = new Random(seed);
            int[] shuffled = shuffled(pool, random);
            int[] first = Arrays.copyOf(shuffled, START);
            int[] rest = Arrays.copyOfRange(shuffled, START, shuffled.length);
            Model model = Calibration.run(data.select(first), plan(property), "", Progress.NONE)
                    .model();
            int[] picks = Picking.run(
                            model, data.spectra().select(rest), COUNTS[COUNTS.length - 1], Notes.NONE, Progress.NONE)
                    .stream()
                    .mapToInt(pick -> rest[pick.row()])
                    .toArray();
            start.add(error(data, first, picks, 0, judging));
            for (int count : COUNTS) {
                picked.add(error(data, first, picks, count, judging));
                drawn.add(IntStream.range(0, DRAWS)
                        .mapToDouble(draw -> error(data, first, shuffled(rest, random), count, judging))
                        .average()
                        .orElseThrow());
            }
        }
        Stopwatch.print(property + "-start", start.build().toArray());
        Stopwatch.print(property + "-picked", picked.build().toArray());
        Stopwatch.print(property + "-random", drawn.build().toArray());
    }

    private static double error(DataSet data, int[] first, int[] more, int count, DataSet judging) {
        int[] rows = IntStream.concat(Arrays.stream(first), Arrays.stream(more).limit(count))
                .toArray();
        Model model = Calibration.draft(
                        data.select(rows), plan(data.columns().get(0).name()), Origin.of(""), Progress.NONE)
                .model();
        return Validation.run(model, judging, "", Progress.NONE).figures().error();
    }

    private static Plan plan(String property) {
        return Plan.of(Recipe.of(property).withSteps(Call.parseChain("savgol(window=11,derivative=1)")));
    }

    private static int[] shuffled(int[] rows, Random random) {
        List<Integer> order = new ArrayList<>(Arrays.stream(rows).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }
}
