package org.specwright.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.spi.State;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.instrument.procedure.Acquisition;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.instrument.procedure.Tolerances;
import org.specwright.instrument.spi.Band;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The steps that measure the bands of a wavelength standard. */
final class Wavelengths {
    /** The shares of the range that the bands must span for a curve, and for a slope, to be extended beyond them. */
    private static final double SPAN_FOR_CURVE = 0.75;

    private static final double SPAN_FOR_SLOPE = 0.4;

    private final MeasuringSetup setup;
    private final LightPath path;
    private final Acquisition acquisition;
    private final Tolerances tolerances;
    private final Function<Reading, double[]> absorbance;
    private final List<double[]> spectra = new ArrayList<>();
    private final List<Double> temperatures = new ArrayList<>();

    Wavelengths(MeasuringSetup setup, LightPath path) {
        this.setup = setup;
        this.path = path;
        acquisition = setup.procedure().acquisition();
        tolerances = setup.procedure().tolerances();
        absorbance = setup.againstWhite(path);
    }

    /** Fits a polynomial to the error of the device's own wavelengths, by least squares. */
    CheckOutcome calibrate() {
        acquire(1);
        Axis own = setup.photometer().axis();
        List<Band> bands = bands();
        double[] seen = bands.stream()
                .mapToDouble(band -> peak(band, own, 0).position())
                .toArray();
        double[] errors = IntStream.range(0, seen.length)
                .mapToDouble(i -> seen[i] - nominal(bands.get(i), 0))
                .toArray();
        List<CheckFigure> figures = new ArrayList<>();
        for (int i = 0; i < seen.length; i++) {
            figures.add(new CheckFigure(
                    name(bands.get(i)), "Error before calibration", errors[i], "nm", OptionalDouble.empty()));
        }
        if (!Vectors.isFinite(seen)) {
            return findings(figures);
        }
        int degree = degree(seen);
        DoubleUnaryOperator error = polynomial(own, seen, errors, degree);
        for (int i = 0; i < seen.length; i++) {
            double residual = errors[i] - error.applyAsDouble(seen[i]);
            figures.add(new CheckFigure(name(bands.get(i)), "Residual", residual, "nm", tolerances.bandPosition()));
        }
        double[] curve = Arrays.stream(own.positions()).map(error).toArray();
        Plot plot = new Plot(
                "Error of the device's own wavelengths",
                Scale.of(own),
                Scale.of("Error (nm)"),
                List.of(
                        Layer.Line.along(own, "polynomial", curve, 0),
                        new Layer.Line("bands", apart(seen), apart(errors), 1, true)));
        return new CheckOutcome(
                figures,
                plot,
                State.EMPTY.with(MeasuringSetup.WAVELENGTHS, Vectors.minus(own.positions(), curve)),
                List.of("A polynomial of degree " + degree + " through " + Words.count(seen.length, "band") + ". Below "
                        + name(bands.get(0)) + " and above " + name(bands.get(bands.size() - 1))
                        + " it is extrapolated."));
    }

    /** The residual of each band's position and width, in a new spectrum. */
    CheckOutcome validate() {
        acquire(1);
        List<CheckFigure> figures = new ArrayList<>();
        for (Band band : bands()) {
            Peak peak = peak(band, setup.wavelengths(), 0);
            figures.add(new CheckFigure(
                    name(band),
                    "Position residual",
                    peak.position() - nominal(band, 0),
                    "nm",
                    tolerances.bandPosition()));
            figures.add(
                    band.width().isPresent()
                            ? new CheckFigure(
                                    name(band),
                                    "Width residual",
                                    peak.width() - band.width().getAsDouble(),
                                    "nm",
                                    tolerances.bandWidth())
                            : new CheckFigure(
                                    name(band),
                                    "Width (no nominal value)",
                                    peak.width(),
                                    "nm",
                                    OptionalDouble.empty()));
        }
        return findings(figures);
    }

    /** Accuracy is the mean error of a band's position in a series of spectra, and precision its standard deviation. */
    CheckOutcome test() {
        acquire(acquisition.repeats());
        Axis axis = setup.wavelengths();
        List<CheckFigure> figures = new ArrayList<>();
        for (Band band : bands()) {
            double[] errors = IntStream.range(0, spectra.size())
                    .mapToDouble(i -> peak(band, axis, i).position() - nominal(band, i))
                    .toArray();
            figures.add(new CheckFigure(name(band), "Accuracy", Vectors.mean(errors), "nm", tolerances.bandPosition()));
            figures.add(new CheckFigure(
                    name(band), "Precision", Vectors.deviation(errors), "nm", tolerances.bandPrecision()));
        }
        return findings(figures);
    }

    private void acquire(int count) {
        for (int i = 0; i < count; i++) {
            Reading reading = setup.photometer().read(path, Target.WAVELENGTH_STANDARD);
            spectra.add(absorbance.apply(reading));
            OptionalDouble inside = path == LightPath.INTERNAL ? reading.scan().temperature() : OptionalDouble.empty();
            temperatures.add(inside.orElse(acquisition.temperature()));
        }
    }

    /** Those that lie in the range with all of their reach. */
    private List<Band> bands() {
        List<Band> given = setup.procedure().standards(path).bandList();
        List<Band> all =
                given.isEmpty() && path == LightPath.INTERNAL ? setup.device().internalBands() : given;
        Axis used = setup.photometer().axis().select(setup.pointsInUse());
        int[] bounds = used.stretchBounds();
        List<Band> inside = all.stream()
                .filter(band -> IntStream.range(1, bounds.length)
                        .anyMatch(part -> band.position() - acquisition.reach() >= used.at(bounds[part - 1])
                                && band.position() + acquisition.reach() <= used.at(bounds[part] - 1)))
                .toList();
        if (inside.isEmpty()) {
            throw new InputException("No band of the wavelength standard lies well inside " + used.rangeText()
                    + ". Enter your standard's bands in the instrument's setting " + Procedure.prefix(path) + "bands.");
        }
        return inside;
    }

    private Peak peak(Band band, Axis axis, int spectrum) {
        return Peak.near(nominal(band, spectrum), acquisition.reach(), axis, spectra.get(spectrum));
    }

    private double nominal(Band band, int spectrum) {
        return band.positionAt(temperatures.get(spectrum));
    }

    /** Leaves a degree of freedom where it can, so that a band in the wrong place shows. */
    private int degree(double[] seen) {
        Axis used = setup.photometer().axis().select(setup.pointsInUse());
        DoubleSummaryStatistics ends = Arrays.stream(seen).summaryStatistics();
        double span = (ends.getMax() - ends.getMin()) / (used.last() - used.first());
        int safe = span >= SPAN_FOR_CURVE ? acquisition.degree() : span >= SPAN_FOR_SLOPE ? 1 : 0;
        return Math.max(0, Math.min(Math.min(safe, acquisition.degree()), seen.length - 2));
    }

    private static DoubleUnaryOperator polynomial(Axis axis, double[] x, double[] y, int degree) {
        DoubleUnaryOperator scaled = at -> (2 * at - axis.first() - axis.last()) / (axis.last() - axis.first());
        WeightedObservedPoints points = new WeightedObservedPoints();
        IntStream.range(0, x.length).forEach(i -> points.add(scaled.applyAsDouble(x[i]), y[i]));
        return scaled.andThen(
                new PolynomialFunction(PolynomialCurveFitter.create(degree).fit(points.toList()))::value);
    }

    private CheckOutcome findings(List<CheckFigure> figures) {
        boolean allFound = figures.stream().noneMatch(figure -> Double.isNaN(figure.value()));
        return new CheckOutcome(
                figures,
                setup.plot("Wavelength standard", "Absorbance", spectra),
                State.EMPTY,
                allFound
                        ? List.of()
                        : List.of(
                                "Not every band was found. Check that the right standard is in the beam, and its bands in the settings."));
    }

    private static String name(Band band) {
        return Numbers.exact(band.position()) + " nm";
    }

    /** With NaN between the values, so that a line through them is only its dots. */
    private static double[] apart(double[] values) {
        return Arrays.stream(values)
                .flatMap(value -> DoubleStream.of(value, Double.NaN))
                .toArray();
    }
}
