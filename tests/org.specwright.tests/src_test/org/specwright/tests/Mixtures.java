package org.specwright.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Prediction;

/** Small simulated data sets: three overlapping bands, of which the first is the property "y". */
public final class Mixtures {
    public static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 2, 60);

    private Mixtures() {}

    public static DataSet of(int rows, long seed) {
        return on(AXIS, rows, seed, 1e-3);
    }

    /** The same seed gives the same samples on any axis. Their reference values err by 0.1. */
    public static DataSet on(Axis axis, int rows, long seed, double noise) {
        Random samples = new Random(seed);
        Matrix amounts = Matrix.generate(rows, 3, (row, band) -> 1 + samples.nextDouble());
        double[] y = Arrays.stream(amounts.column(0))
                .map(amount -> 10 * amount + 0.1 * samples.nextGaussian())
                .toArray();
        Matrix bands = Matrix.generate(3, axis.size(), (band, point) -> {
            double distance = (axis.unit().convert(axis.at(point), AxisUnit.NANOMETRE) - 1130 - 25 * band) / 25;
            return Math.exp(-distance * distance);
        });
        Matrix clean = amounts.times(bands);
        return table(
                axis,
                Matrix.generate(
                        rows, axis.size(), (row, point) -> clean.get(row, point) + noise * samples.nextGaussian()),
                y);
    }

    public static DataSet table(Matrix values, double[] y) {
        return table(Axis.even(AxisUnit.NANOMETRE, 1100, 2, values.columns()), values, y);
    }

    public static Matrix noise(int rows, int columns, Random random) {
        return Matrix.generate(rows, columns, (row, column) -> random.nextGaussian());
    }

    public static DataSet withRow(DataSet data, int changed, DoubleUnaryOperator change) {
        Spectra old = data.spectra();
        Matrix values = Matrix.generate(
                old.count(),
                old.axis().size(),
                (row, point) -> row == changed
                        ? change.applyAsDouble(old.values().get(row, point))
                        : old.values().get(row, point));
        return data.with(new Spectra(old.axis(), old.signal(), old.names(), values));
    }

    public static DataSet withReference(DataSet data, DoubleUnaryOperator change) {
        return data.with(Column.ofNumbers(
                "y", Arrays.stream(data.column("y").numbers()).map(change).toArray()));
    }

    public static Plan plan(String steps, String method, String crossValidation) {
        return Plan.of(Recipe.of("y")
                .withSteps(Call.parseChain(steps))
                .withMethod(Call.parse(method))
                .withCrossValidation(Call.parse(crossValidation)));
    }

    public static Calibration calibrate(DataSet data, Plan plan) {
        return Calibration.run(data, plan, "mixtures", Progress.NONE);
    }

    public static double[] predict(Model model, DataSet data) {
        return model.predict(data.spectra(), Notes.NONE, Progress.NONE).stream()
                .mapToDouble(Prediction::predicted)
                .toArray();
    }

    private static DataSet table(Axis axis, Matrix values, double[] y) {
        List<String> names = IntStream.rangeClosed(1, y.length)
                .mapToObj(number -> "s" + number)
                .toList();
        return new DataSet(new Spectra(axis, Signal.ABSORBANCE, names, values), List.of(Column.ofNumbers("y", y)));
    }
}
