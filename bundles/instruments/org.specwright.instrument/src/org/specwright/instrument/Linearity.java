package org.specwright.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.specwright.core.data.Axis;
import org.specwright.instrument.procedure.Standards;
import org.specwright.instrument.procedure.Tolerances;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** Regresses the measured absorbance of five standards on the nominal one, in the middle of each segment. */
final class Linearity {
    private Linearity() {}

    static CheckOutcome test(MeasuringSetup setup, LightPath path) {
        List<double[]> measured =
                Standards.PHOTOMETRIC.stream().map(absorbance(setup, path)).toList();
        Axis axis = setup.wavelengths();
        List<double[]> nominal = Standards.PHOTOMETRIC.stream()
                .map(standard -> setup.nominal(path, standard, axis))
                .toList();
        Tolerances tolerances = setup.procedure().tolerances();
        List<CheckFigure> figures = new ArrayList<>();
        List<Layer> lines = new ArrayList<>();
        for (MeasuringSetup.Segment segment : setup.segments()) {
            int point = segment.points()[segment.points().length / 2];
            double[] x =
                    nominal.stream().mapToDouble(spectrum -> spectrum[point]).toArray();
            double[] y =
                    measured.stream().mapToDouble(spectrum -> spectrum[point]).toArray();
            SimpleRegression line = new SimpleRegression();
            IntStream.range(0, x.length).forEach(i -> line.addData(x[i], y[i]));
            String place = Math.round(axis.at(point)) + " nm";
            figures.add(new CheckFigure(place, "Slope − 1", line.getSlope() - 1, "", tolerances.slope()));
            figures.add(new CheckFigure(place, "Intercept", line.getIntercept(), "AU", tolerances.intercept()));
            lines.add(new Layer.Line(
                    place, x, Vectors.scaled(Vectors.minus(y, x), MeasuringSetup.MILLI), lines.size(), true));
        }
        return new CheckOutcome(
                figures,
                new Plot("Photometric linearity", Scale.of("Nominal absorbance"), Scale.of("Error (mAU)"), lines));
    }

    /** Through the channel's corrections if it has any, so that they are tested too. */
    private static Function<Target, double[]> absorbance(MeasuringSetup setup, LightPath path) {
        if (path == LightPath.EXTERNAL
                && setup.checklist().find(Step.WINDOW_CORRECTION).isPresent()) {
            return standard -> new Standardisation(setup).measure(standard, "").absorbance();
        }
        Function<Reading, double[]> againstWhite = setup.againstWhite(path);
        return standard -> againstWhite.apply(setup.photometer().read(path, standard));
    }
}
