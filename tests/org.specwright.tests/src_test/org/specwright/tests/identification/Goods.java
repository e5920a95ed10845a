package org.specwright.tests.identification;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Analyser;
import org.specwright.model.ClassModel;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Result;
import org.specwright.model.result.Verdict;
import org.specwright.tests.Mixtures;

/** Small simulated class data: mixtures of three bands, and a fourth band whose place depends on the product. */
final class Goods {
    private Goods() {}

    /** So many samples of each product in turn, in the column "class". */
    static DataSet of(int each, long seed, String... products) {
        DataSet mixtures = Mixtures.of(each * products.length, seed);
        Matrix base = mixtures.spectra().values();
        Matrix values = Matrix.generate(
                base.rows(),
                base.columns(),
                (row, point) ->
                        base.get(row, point) + 0.1 * Math.exp(-Math.pow((point - 10 - 12 * (row / each)) / 3.0, 2)));
        return with(mixtures, values)
                .with(new Column(
                        "class",
                        IntStream.range(0, base.rows())
                                .mapToObj(row -> products[row / each])
                                .toList()));
    }

    static DataSet with(DataSet data, Matrix values) {
        Spectra old = data.spectra();
        return data.with(new Spectra(old.axis(), old.signal(), old.names(), values));
    }

    static DataSet relabelled(DataSet data, Map<Integer, String> labels) {
        List<String> cells = new ArrayList<>(data.column("class").cells());
        labels.forEach(cells::set);
        return data.with(new Column("class", cells));
    }

    /** Flat lines, noise of several sizes around nothing and around the mean level, and a material with other bands. */
    static Spectra strangers(Spectra like) {
        Random random = new Random(4);
        double[] all = like.values().backingArray();
        double level = Vectors.mean(all);
        double spread = Vectors.deviation(all);
        int points = like.axis().size();
        List<IntToDoubleFunction> shapes =
                new ArrayList<>(List.of(point -> 0, point -> level, point -> level + spread * point / points));
        for (double size : new double[] {1e-6, 1e-3, 0.1, 1, 100}) {
            shapes.add(point -> size * spread * random.nextGaussian());
            shapes.add(point -> level + size * spread * random.nextGaussian());
        }
        for (int bands = 3; bands < 10; bands++) {
            int count = bands;
            shapes.add(point -> level + spread * Math.cos(2 * Math.PI * count * point / points));
        }
        return new Spectra(
                like.axis(),
                like.signal(),
                IntStream.range(0, shapes.size())
                        .mapToObj(row -> "stranger " + row)
                        .toList(),
                Matrix.generate(
                        shapes.size(), points, (row, point) -> shapes.get(row).applyAsDouble(point)));
    }

    static Plan plan(String steps, String method) {
        return Plan.of(ClassPlans.recipe("class", Call.parse(method)).withSteps(Call.parseChain(steps)));
    }

    static ClassCalibration calibrate(DataSet data, Plan plan) {
        return ClassCalibration.run(data, plan, Origin.of("goods"), Progress.NONE);
    }

    static List<Result> analyse(Analyser model, Spectra spectra) {
        return model.analyse(spectra, Notes.NONE, Progress.NONE);
    }

    static List<String> accepted(Analyser model, Spectra spectra) {
        return analyse(model, spectra).stream()
                .filter(each -> each.verdict() != Verdict.FAILED)
                .map(Result::sample)
                .toList();
    }

    static Assessment assess(ClassModel model, DataSet data) {
        return Assessment.run(model, data, RowChoice.forValidation(data), Origin.of("new"), Progress.NONE);
    }
}
