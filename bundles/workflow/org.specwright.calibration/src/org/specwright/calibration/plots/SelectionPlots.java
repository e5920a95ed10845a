package org.specwright.calibration.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.CostCurve;
import org.specwright.core.spi.ChosenPoints.IntervalCosts;
import org.specwright.core.spi.ChosenPoints.PointScores;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The plots of a calibration's choice of variables. */
public record SelectionPlots(Calibration calibration, PointSelection selection) {
    private static final int PLAIN = 0;
    private static final int CHOSEN = 1;
    private static final int NOISE = 2;
    private static final String OWN_COST = "Own cost (optimistic)";

    /** Absent without a selector. */
    public static Optional<SelectionPlots> of(Calibration calibration) {
        return calibration.selection().map(selection -> new SelectionPlots(calibration, selection));
    }

    /** The chosen points on the mean treated calibration spectrum. */
    public Plot onMeanSpectrum() {
        Spectra offered = selection.offered();
        double[] mean = offered.values().selectRows(calibration.rows()).columnMeans();
        return along("Chosen variables", Scale.of(offered.signal().title()), "Mean spectrum", mean);
    }

    /** What the selector shows of its search. */
    public List<Plot> evidence() {
        return selection.chosen().evidence().stream().map(this::plot).toList();
    }

    /** How often the folds chose each point; absent without cross-validation. */
    public Optional<Plot> stability() {
        double[] percent = Vectors.scaled(selection.shareOfFolds(), 100);
        return percent.length == 0
                ? Optional.empty()
                : Optional.of(along(
                        "Choice in the folds", new Scale("Chosen in % of folds", Scale.Kind.FROM_ZERO), "", percent));
    }

    /** A value for each chosen point. No line joins points that were no neighbours. */
    Layer atChosenPoints(String label, double[] values, int colour) {
        Axis axis = axis();
        int[] points = selection.chosen().points();
        double[] spread = new double[axis.size()];
        Arrays.fill(spread, Double.NaN);
        IntStream.range(0, points.length).forEach(i -> spread[points[i]] = values[i]);
        Layer.Line line = Layer.Line.along(axis, label, spread, colour);
        return new Layer.Line(label, line.x(), line.y(), colour, true);
    }

    private Plot plot(ChosenPoints.Evidence evidence) {
        if (evidence instanceof PointScores scores) {
            Plot plot = scores.ofNoise().length == 0
                    ? along(scores.name(), Scale.of(scores.name()), "", scores.scores())
                    : along(scores.name(), Scale.of(scores.name()), "Variables", scores.scores())
                            .with(noise(scores.ofNoise()));
            return Double.isFinite(scores.threshold())
                    ? plot.with(new Layer.Limit(
                            "Threshold " + Numbers.rounded(scores.threshold(), 3), false, scores.threshold()))
                    : plot;
        }
        return evidence instanceof CostCurve curve ? plot(curve) : plot((IntervalCosts) evidence);
    }

    private Plot plot(CostCurve curve) {
        double[] counts =
                IntStream.rangeClosed(1, curve.costs().length).asDoubleStream().toArray();
        return new Plot(
                "Cost against " + curve.counted(),
                new Scale("Number of " + curve.counted(), Scale.Kind.COUNT),
                new Scale(OWN_COST, Scale.Kind.FROM_ZERO),
                List.of(
                        new Layer.Line("", counts, curve.costs(), PLAIN, counts.length <= 50),
                        new Layer.Limit("Chosen", true, curve.chosen())));
    }

    private Plot plot(IntervalCosts intervals) {
        Axis axis = axis();
        int[] bounds = intervals.bounds();
        int[] holes = axis.stretchBounds();
        List<Layer> layers = new ArrayList<>();
        Set<String> labelled = new HashSet<>();
        for (int i = 0; i + 1 < bounds.length; i++) {
            boolean chosen = Arrays.binarySearch(selection.chosen().points(), bounds[i]) >= 0;
            String label = chosen ? "Chosen" : "Left out";
            int start = bounds[i];
            for (int end = start + 1; end <= bounds[i + 1]; end++) {
                if (end == bounds[i + 1] || Arrays.binarySearch(holes, end) >= 0) {
                    double from = axis.at(start);
                    double to = axis.at(end - 1);
                    layers.add(new Layer.Bars(
                            labelled.add(label) ? label : "",
                            new double[] {(from + to) / 2},
                            new double[] {intervals.costs()[i]},
                            to > from ? to - from : axis.meanStep() / 2,
                            chosen ? CHOSEN : PLAIN));
                    start = end;
                }
            }
        }
        layers.add(new Layer.Limit("Whole spectrum", false, intervals.whole()));
        return new Plot("Cost of each interval", Scale.of(axis), new Scale(OWN_COST, Scale.Kind.FROM_ZERO), layers);
    }

    /** A line over all offered points, with a dot at each chosen one. */
    private Plot along(String title, Scale y, String label, double[] values) {
        List<Layer> layers = new ArrayList<>(List.of(Layer.Line.along(axis(), label, values, PLAIN)));
        layers.add(atChosenPoints(
                label.isEmpty() ? "" : "Chosen",
                Vectors.select(values, selection.chosen().points()),
                CHOSEN));
        return new Plot(title, Scale.of(axis()), y, layers);
    }

    private Axis axis() {
        return selection.offered().axis();
    }

    /** Noise variables have no place on the axis, so they are spread evenly over it. */
    private Layer noise(double[] scores) {
        double first = axis().at(0);
        double step = (axis().at(axis().size() - 1) - first) / Math.max(1, scores.length - 1);
        return new Layer.Line(
                "Added noise",
                IntStream.range(0, scores.length)
                        .mapToDouble(i -> first + i * step)
                        .toArray(),
                scores,
                NOISE,
                false);
    }
}
