package org.specwright.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.core.text.Words;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** What one step or one sample is measured with. */
record MeasuringSetup(Capabilities device, Procedure procedure, Checklist checklist, Photometer photometer) {
    static final String WAVELENGTHS = "wavelengths";
    static final double MILLI = 1000;

    /** A stretch of the range, as indices of points. */
    record Segment(String name, int[] points) {
        double[] of(double[] spectrum) {
            return Vectors.select(spectrum, points);
        }
    }

    /** The wavelength of each point: calibrated, unless the procedure trusts the device. Ask after the first reading. */
    Axis wavelengths() {
        Optional<Check> calibration = checklist.passed(Step.WAVELENGTH_CALIBRATION);
        if (calibration.isEmpty()) {
            return photometer.axis();
        }
        calibration.get().requireAxis(photometer.axis());
        return Axis.of(AxisUnit.NANOMETRE, calibration.get().findings().state().vector(WAVELENGTHS));
    }

    /** The points within the procedure's range. */
    int[] pointsInUse() {
        return procedure().acquisition().range().indicesOn(photometer.axis());
    }

    /** Each part of the range in equal segments, as near to the procedure's width as fits. */
    List<Segment> segments() {
        Axis axis = photometer.axis();
        int[] used = pointsInUse();
        int[] bounds = axis.select(used).stretchBounds();
        List<Segment> segments = new ArrayList<>();
        for (int part = 1; part < bounds.length; part++) {
            int first = bounds[part - 1];
            int size = bounds[part] - first;
            double span = axis.at(used[first + size - 1]) - axis.at(used[first]);
            // Noise needs a few points to show.
            int count = (int) Math.max(
                    1,
                    Math.min(
                            size / 4,
                            Math.round(span / procedure().acquisition().segment())));
            for (int i = 0; i < count; i++) {
                int[] points = Arrays.copyOfRange(used, first + i * size / count, first + (i + 1) * size / count);
                segments.add(new Segment(
                        Math.round(axis.at(points[0])) + "–" + Math.round(axis.at(points[points.length - 1])) + " nm",
                        points));
            }
        }
        return segments;
    }

    /** A new reading of the white standard. For finished spectra, which the device has referenced, all of the light. */
    Function<Reading, double[]> againstWhite(LightPath path) {
        if (device.signal() != Signal.COUNTS) {
            return MeasuringSetup::finished;
        }
        double[] white = photometer.read(path, Target.WHITE).flux();
        double[] nominal = nominal(path, Target.WHITE, photometer.axis());
        return reading -> Vectors.minus(reading.absorbance(white), Vectors.scaled(nominal, -1));
    }

    static double[] finished(Reading reading) {
        return Arrays.stream(reading.flux()).map(share -> -Math.log10(share)).toArray();
    }

    double[] nominal(LightPath path, Target standard, Axis axis) {
        return path != LightPath.INTERNAL
                        && standard == Target.WHITE
                        && procedure.probe().hasAirAsReference()
                ? new double[axis.size()]
                : procedure.standards(path).absorbance(standard, axis);
    }

    /** Spectra over the procedure's range. */
    Plot plot(String title, String quantity, List<double[]> spectra) {
        return plot(title, quantity, Collections.nCopies(spectra.size(), ""), spectra);
    }

    Plot plot(String title, String quantity, List<String> labels, List<double[]> spectra) {
        int[] used = pointsInUse();
        Axis axis = photometer.axis().select(used);
        return new Plot(
                title,
                Scale.of(axis),
                Scale.of(quantity),
                IntStream.range(0, spectra.size())
                        .<Layer>mapToObj(
                                i -> Layer.Line.along(axis, labels.get(i), Vectors.select(spectra.get(i), used), i))
                        .toList());
    }

    /** What spoilt points of the range in the readings so far. */
    List<String> spoilt() {
        return Stream.of(
                        spoilt(
                                photometer.saturated(),
                                "The detector was saturated",
                                "Shorten the integration time, or standardise again."),
                        spoilt(
                                photometer.unlit(),
                                "No light was seen",
                                "Check the lamp and the light's path, or narrow the range."))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> spoilt(BitSet points, String what, String remedy) {
        int[] hit = Arrays.stream(pointsInUse()).filter(points::get).toArray();
        Axis axis = photometer.axis();
        return hit.length == 0
                ? Optional.empty()
                : Optional.of(what + " at " + Words.count(hit.length, "point") + " from " + Math.round(axis.at(hit[0]))
                        + " to " + Math.round(axis.at(hit[hit.length - 1])) + " nm. " + remedy);
    }
}
