package org.specwright.calibration.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.calibration.explanation.Importance;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.SampleFigure;
import org.specwright.core.pipeline.Equation;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** Plots of why a model predicts what it does. They take further computing, so they are made only when they are wanted. */
public final class ExplanationPlots {
    public static final String IMPORTANCE_MEANING =
            "A band matters as far as the predictions follow the differences between the samples in that band.";

    /** @param meaning how to read it */
    public record Captioned(Plot plot, String meaning) {}

    private ExplanationPlots() {}

    /** A level line across each band. */
    public static Plot importance(Importance importance) {
        Axis axis = importance.axis();
        double[] percent = new double[axis.size()];
        for (int band = 0; band < importance.count(); band++) {
            Arrays.fill(
                    percent,
                    importance.from(band),
                    importance.to(band) + 1,
                    100 * importance.shares()[band]);
        }
        // A line would show nothing of points that stand alone.
        Layer layer = importance.count() == axis.size()
                ? new Layer.Bars(
                        "",
                        axis.positions(),
                        percent,
                        0.8
                                * IntStream.range(1, axis.size())
                                        .mapToDouble(i -> axis.at(i) - axis.at(i - 1))
                                        .min()
                                        .orElse(1),
                        0)
                : Layer.Line.along(axis, "", percent, 0);
        return new Plot(
                axis.names().isEmpty() ? "Importance of the wavelengths" : "Importance of the variables",
                Scale.of(axis),
                new Scale("Share of the band (%)", Scale.Kind.FROM_ZERO),
                List.of(layer));
    }

    /** Those that only this method has: its members' weights, and its figures for each sample. */
    public static List<Captioned> ofMethod(Calibration calibration, Progress progress) {
        Equation equation = calibration.model().equation();
        int[] rows = calibration.rows();
        double[] reference = Vectors.select(calibration.reference(), rows);
        Marks marks = Marks.of(rows, calibration.data().spectra().names(), Colouring.byRole(calibration.roles()));
        List<Captioned> plots = new ArrayList<>();
        equation.memberWeights().map(ExplanationPlots::weights).ifPresent(plots::add);
        LearningSet learnt = calibration.learningSet();
        for (SampleFigure figure : equation.sampleFigures(learnt, new Context(Notes.NONE, progress))) {
            if (figure.values().length != rows.length) {
                throw equation.extension().fault("did not give \"" + figure.name() + "\" for every calibration row");
            }
            plots.add(new Captioned(
                    new Plot(
                            figure.name() + " of each sample",
                            Scale.of("Reference " + calibration.model().property()),
                            Scale.of(figure.name()),
                            List.of(new Layer.Points(reference, figure.values(), marks))),
                    figure.meaning()));
        }
        return plots;
    }

    public static Captioned weights(double[] weights) {
        double[] places =
                IntStream.rangeClosed(1, weights.length).asDoubleStream().toArray();
        return new Captioned(
                new Plot(
                        "Weights of the members",
                        new Scale("Member", Scale.Kind.COUNT),
                        new Scale("Weight (%)", Scale.Kind.FROM_ZERO),
                        List.of(new Layer.Bars("", places, Vectors.scaled(weights, 100), 0.8, 0))),
                "A prediction is the mean of the members' predictions, with these weights.");
    }
}
