package org.specwright.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.linalg.Vectors;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The plots of an exploration. Components count from 1. */
public record ExplorationPlots(Exploration exploration, Colouring colouring) {
    private static final int VARIANCES_SHOWN = 10;
    private static final int ELLIPSE_SIDES = 120;

    /** Coloured by role. */
    public static ExplorationPlots of(Exploration exploration) {
        return new ExplorationPlots(
                exploration, Colouring.byRole(exploration.data().roles()));
    }

    public Plot rawSpectra() {
        return DataPlots.rawSpectra(exploration.data().spectra(), colouring);
    }

    public Plot treatedSpectra() {
        return DataPlots.treatedSpectra(exploration.treated().spectra(), colouring);
    }

    /** The first two components. */
    public Plot scores() {
        return scores(1, Math.min(2, exploration.shown().components()));
    }

    /** The same component twice gives its scores in run order. Whatever lies beyond the drawn limit is flagged by T². */
    public Plot scores(int across, int up) {
        Series x = across == up ? Series.runOrder(exploration.data().count()) : scoresOn(across);
        Series y = scoresOn(up);
        List<Layer> layers = new ArrayList<>();
        if (across != up && Math.max(across, up) <= exploration.components()) {
            layers.add(ellipse(reach(across), reach(up)));
        } else if (Math.min(across, up) <= exploration.components()) {
            double reach = reach(Math.min(across, up));
            layers.add(new Layer.Limit("T² limit", across < up, reach));
            layers.add(new Layer.Limit("", across < up, -reach));
        }
        layers.add(points(x.values(), y.values()));
        return new Plot("Scores", Scale.of(x.title()), Scale.of(y.title()), layers);
    }

    /** Those of the first three components, as far as there are any. */
    public Plot loadings() {
        return loadings(IntStream.rangeClosed(1, Math.min(3, exploration.shown().components()))
                .toArray());
    }

    public Plot loadings(int... components) {
        List<Layer> lines = Arrays.stream(components)
                .distinct()
                .<Layer>mapToObj(a -> Layer.Line.along(
                        axis(), name(a), exploration.shown().loadings().row(a - 1), a - 1))
                .toList();
        return new Plot("Loadings", Scale.of(axis()), Scale.of("Loading"), lines);
    }

    public Plot explainedVariance() {
        int k = exploration.components();
        int count = Math.min(exploration.explainedByAll().length, Math.max(VARIANCES_SHOWN, k + 2));
        double[] components = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
        double[] each = Vectors.scaled(Arrays.copyOf(exploration.explainedByAll(), count), 100);
        double[] cumulative = each.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        return new Plot(
                "Explained variance",
                new Scale("Components", Scale.Kind.COUNT),
                new Scale("Variance (%)", Scale.Kind.FROM_ZERO),
                List.of(
                        new Layer.Bars(
                                "",
                                Arrays.copyOfRange(components, k, count),
                                Arrays.copyOfRange(each, k, count),
                                0.7,
                                DataPlots.GREY),
                        new Layer.Bars(k + " in use", Arrays.copyOf(components, k), Arrays.copyOf(each, k), 0.7, 0),
                        new Layer.Line("cumulative", components, cumulative, 1, true)));
    }

    public Plot influence() {
        OutlierLimits limits = exploration.limits();
        return new Plot(
                "Influence",
                new Scale("Hotelling's T²", Scale.Kind.FROM_ZERO),
                new Scale("Q residual", Scale.Kind.FROM_ZERO),
                List.of(
                        new Layer.Limit("T² limit", true, limits.t2Limit()),
                        new Layer.Limit("Q limit", false, limits.qLimit()),
                        points(exploration.t2(), exploration.q())));
    }

    public Plot t2Contributions(int row) {
        return contributions("T²", row, exploration.t2Contributions(row));
    }

    public Plot qContributions(int row) {
        return contributions("Q", row, exploration.qContributions(row));
    }

    /** The scores on a component, titled with its share of the variance. */
    public Series scoresOn(int component) {
        return new Series(
                name(component) + " (" + percent(exploration.explainedByAll()[component - 1]) + ")",
                exploration.scores(component));
    }

    /** A share from 0 to 1, such as "84.0 %". */
    public static String percent(double share) {
        return String.format(Locale.ROOT, share < 0.01 ? "%.2f %%" : "%.1f %%", 100 * share);
    }

    public static String name(int component) {
        return "PC " + component;
    }

    private Plot contributions(String distance, int row, double[] values) {
        String sample = exploration.data().spectra().names().get(row);
        if (exploration.treated().failures().containsKey(row)) {
            throw new InputException("Cannot use " + sample + ": "
                    + exploration.treated().failures().get(row));
        }
        return new Plot(
                distance + " contributions of " + sample,
                Scale.of(axis()),
                Scale.of("Contribution"),
                List.of(new Layer.Limit("", false, 0), Layer.Line.along(axis(), "", values, 0)));
    }

    /** The score at which one component alone takes T² to its limit. */
    private double reach(int component) {
        return exploration.limits().scoreDeviations()[component - 1]
                * Math.sqrt(exploration.limits().t2Limit());
    }

    private static Layer ellipse(double width, double height) {
        double[] angles = IntStream.rangeClosed(0, ELLIPSE_SIDES)
                .mapToDouble(i -> 2 * Math.PI * i / ELLIPSE_SIDES)
                .toArray();
        return new Layer.Line(
                "T² limit",
                Arrays.stream(angles).map(angle -> width * Math.cos(angle)).toArray(),
                Arrays.stream(angles).map(angle -> height * Math.sin(angle)).toArray(),
                DataPlots.GREY,
                false,
                true);
    }

    private Layer points(double[] x, double[] y) {
        return DataPlots.points(x, y, exploration.data().spectra().names(), colouring);
    }

    private Axis axis() {
        return exploration.treated().spectra().axis();
    }
}
