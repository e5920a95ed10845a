package org.specwright.model.limits;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Spectra;
import org.specwright.core.store.Document;
import org.specwright.core.treatment.Gappy;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.input.FlatLines;

/**
 * The size and the shape that an untreated spectrum must roughly have. Steps such as SNV, and a choice of a few points,
 * hide from the distances that a spectrum is a hundred times too large or upside down.
 *
 * @param points those of the model's axis that its steps need
 * @param mean the mean calibration spectrum at those points
 * @param least with {@code most}, the bounds of a spectrum's standard deviation
 * @param widest the bound of its angle to the mean, in radians, after the level of each is taken away
 */
public record Outline(int[] points, double[] mean, double least, double most, double widest) {
    private static final double BEYOND_MEDIAN = 10;
    private static final double BEYOND_EXTREME = 3;

    /** A correlation of 0.7. A baseline that the steps remove may tilt a good spectrum nearly so far. */
    private static final double LEAST_ANGLE = Math.PI / 4;

    /** Absent where the steps need only a few variables, which have no shape. */
    public static Optional<Outline> of(Spectra untreated, int[] rows, Treatment treatment) {
        int[] points = treatment.neededPoints();
        if (points.length < FlatLines.LEAST_POINTS || !untreated.axis().names().isEmpty()) {
            return Optional.empty();
        }
        IntFunction<double[]> spectrum =
                row -> Vectors.select(untreated.values().row(row), points);
        double[] mean = Gappy.means(Arrays.stream(rows).mapToObj(spectrum), points.length);
        double[] sizes = Arrays.stream(rows)
                .mapToObj(spectrum)
                .mapToDouble(Outline::size)
                .sorted()
                .toArray();
        double angle = Arrays.stream(rows)
                .mapToObj(spectrum)
                .mapToDouble(each -> angle(each, mean))
                .max()
                .orElseThrow();
        double median = sizes[sizes.length / 2];
        return Optional.of(new Outline(
                points,
                mean,
                Math.min(median / BEYOND_MEDIAN, sizes[0] / BEYOND_EXTREME),
                Math.max(median * BEYOND_MEDIAN, sizes[sizes.length - 1] * BEYOND_EXTREME),
                Math.min(Math.max(LEAST_ANGLE, BEYOND_EXTREME * angle), (angle + Math.PI) / 2)));
    }

    public static Outline of(Document stored, Treatment treatment) {
        int[] points = treatment.neededPoints();
        double[] mean = stored.matrix("mean").row(0);
        if (mean.length != points.length) {
            throw new IllegalArgumentException("its outline does not fit its steps");
        }
        return new Outline(points, mean, stored.number("least"), stored.number("most"), stored.number("widest"));
    }

    public Document document() {
        return new Document()
                .put("mean", Matrix.ofRows(mean))
                .put("least", least)
                .put("most", most)
                .put("widest", widest);
    }

    /** The same, but no narrower than that of many more samples on another instrument. */
    public Outline noNarrowerThan(Outline other) {
        double gain = size(mean) / size(other.mean);
        return new Outline(
                points,
                mean,
                Math.min(least, gain * other.least),
                Math.max(most, gain * other.most),
                Math.max(widest, other.widest));
    }

    /** Missing values do not count, and a spectrum with nothing else is not judged. */
    public boolean excludes(double[] untreated) {
        double[] spectrum = Vectors.select(untreated, points);
        double size = size(spectrum);
        return size < least || size > most || size > 0 && angle(spectrum, mean) > widest;
    }

    /** The same as arithmetic, for spectra without gaps: 1 or 0. */
    public Values excludes(Values untreated) {
        Values spectra = untreated.select(points);
        Values size = spectra.minus(spectra.mean()).length().over(Math.sqrt(points.length - 1));
        int[] known = IntStream.range(0, mean.length)
                .filter(point -> Double.isFinite(mean[point]))
                .toArray();
        double[] shape = Vectors.centred(Vectors.select(mean, known));
        Values centred = spectra.select(known).minus(spectra.select(known).mean());
        Values correlation = centred.dot(shape).over(centred.length().times(Vectors.norm(shape)));
        return Values.constant(least)
                .above(size)
                .max(size.above(most))
                .max(Values.constant(Math.cos(widest)).above(correlation));
    }

    private static double size(double[] spectrum) {
        double[] known = Vectors.isFinite(spectrum)
                ? spectrum
                : Arrays.stream(spectrum).filter(Double::isFinite).toArray();
        return known.length < 2 ? Double.NaN : Vectors.deviation(known);
    }

    private static double angle(double[] spectrum, double[] mean) {
        if (Vectors.isFinite(spectrum) && Vectors.isFinite(mean)) {
            return Shape.angle(spectrum, mean);
        }
        int[] known = IntStream.range(0, mean.length)
                .filter(point -> Double.isFinite(spectrum[point] + mean[point]))
                .toArray();
        return Shape.angle(Vectors.select(spectrum, known), Vectors.select(mean, known));
    }
}
