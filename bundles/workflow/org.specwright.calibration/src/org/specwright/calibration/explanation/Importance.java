package org.specwright.calibration.explanation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Spectra;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.FittedPipeline;
import org.specwright.core.treatment.Treated;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.limits.OutlierLimits;

/**
 * How much each band of the axis matters to a model of any method. In one band at a time, the treated spectra are moved a
 * little towards the calibration's mean and away from it. Its importance is the root mean square of the rate at which the
 * predictions change. For a linear equation and a band of one point, that is the coefficient times the point's deviation.
 *
 * @param axis that of the model's treated spectra
 * @param bounds the index at which each band starts, followed by the size of the axis
 * @param shares of all bands together, which add up to 1; all zero if no band changes any prediction
 */
public record Importance(Axis axis, int[] bounds, double[] shares) {
    private static final int MOST_BANDS = 60;

    /** Each band costs two predictions of each, so more spectra than this are thinned out. */
    private static final int MOST_SPECTRA = 40;

    /** Of the way to the mean. A whole step would make spectra that no sample has, and a curved model reacts to that. */
    private static final double NUDGE = 0.05;

    /** On the calibration rows. */
    public static Importance of(Calibration calibration, Progress progress) {
        return of(calibration.model(), calibration.treated().spectra(), calibration.rows(), progress);
    }

    /** On those of the spectra that the model can predict. */
    public static Importance of(Model model, Spectra spectra, Notes notes, Progress progress) {
        Treated treated = model.treat(spectra, notes, progress).treated();
        if (treated.goodRows().length == 0) {
            throw new InputException(
                    "The model can predict none of the spectra, so nothing shows which wavelengths matter.");
        }
        return of(model, treated.spectra(), treated.goodRows(), progress);
    }

    public int count() {
        return shares.length;
    }

    /** The first point of a band. */
    public int from(int band) {
        return bounds[band];
    }

    /** Its last point. */
    public int to(int band) {
        return bounds[band + 1] - 1;
    }

    private static Importance of(Model model, Spectra treated, int[] rows, Progress progress) {
        int count = Math.min(MOST_SPECTRA, rows.length);
        Spectra some = treated.select(IntStream.range(0, count)
                .map(i -> rows[(int) ((long) i * rows.length / count)])
                .toArray());
        Bands bands = new Bands(treated.axis(), bounds(treated.axis()), progress);
        double[] changes = bands.changes(model.equation(), model.limits(), some);
        double total = Arrays.stream(changes).sum();
        return new Importance(treated.axis(), bands.bounds(), total > 0 ? Vectors.scaled(changes, 1 / total) : changes);
    }

    /** Of equally many points, but for the last. None reaches across a hole, and named variables stay apart. */
    private static int[] bounds(Axis axis) {
        int width = axis.names().isEmpty() ? (axis.size() + MOST_BANDS - 1) / MOST_BANDS : 1;
        return IntStream.concat(
                        IntStream.iterate(0, point -> point < axis.size(), point -> point + width),
                        Arrays.stream(axis.stretchBounds()))
                .distinct()
                .sorted()
                .toArray();
    }

    private record Bands(Axis axis, int[] bounds, Progress progress) {
        /** Members are asked one by one, since a step in their input would be blown up by a derivative. */
        double[] changes(Equation equation, OutlierLimits limits, Spectra spectra) {
            if (limits.members().isEmpty()) {
                return changes(equation, limits.space().mean(), spectra);
            }
            double[] sum = new double[bounds.length - 1];
            List<FittedPipeline> members = equation.recipes();
            for (int index = 0; index < members.size(); index++) {
                FittedPipeline member = members.get(index);
                double weight = equation.memberWeights().isPresent()
                        ? equation.memberWeights().get()[index]
                        : 1.0 / members.size();
                Vectors.addScaled(
                        sum,
                        weight,
                        changes(
                                member.equation(),
                                limits.members().get(index),
                                member.treatment().apply(spectra, progress).whole()));
                progress.report("Weighing the wavelengths", (index + 1.0) / members.size());
            }
            return sum;
        }

        private double[] changes(Equation equation, double[] mean, Spectra spectra) {
            Matrix x = spectra.values();
            int[] bandOf = IntStream.range(0, x.columns())
                    .map(point -> bandAt(spectra.axis(), point))
                    .toArray();

            double[] changes = new double[bounds.length - 1];
            Arrays.stream(bandOf).distinct().forEach(band -> {
                progress.checkCancelled();
                DoubleFunction<double[]> moved = share -> equation.predict(Matrix.generate(
                        x.rows(),
                        x.columns(),
                        (row, point) -> x.get(row, point)
                                + (bandOf[point] == band ? share * (x.get(row, point) - mean[point]) : 0)));
                changes[band] = Vectors.norm(Vectors.minus(moved.apply(NUDGE), moved.apply(-NUDGE)));
            });
            return changes;
        }

        private int bandAt(Axis own, int point) {
            boolean converts = own.unit() != AxisUnit.NONE && axis.unit() != AxisUnit.NONE;
            int found = Arrays.binarySearch(
                    bounds, axis.nearest(converts ? own.unit().convert(own.at(point), axis.unit()) : own.at(point)));
            return found >= 0 ? found : -found - 2;
        }
    }
}
