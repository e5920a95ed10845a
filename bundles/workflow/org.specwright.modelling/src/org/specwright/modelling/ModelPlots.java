package org.specwright.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.plot.Colouring;
import org.specwright.core.plot.Layer;
import org.specwright.core.plot.Marks;
import org.specwright.core.plot.Plot;
import org.specwright.core.plot.Scale;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** The plots of a calibration. Calibration rows show their cross-validated predictions, where there are any. */
public record ModelPlots(Calibration calibration, Colouring colouring) {
    private static final int LOADINGS_SHOWN = 5;

    /** Coloured by role. */
    public static ModelPlots of(Calibration calibration) {
        return new ModelPlots(calibration, Colouring.byRole(calibration.roles()));
    }

    /** Whether there is a choice of components, and an error to choose by. */
    public boolean hasErrorCurve() {
        return model().figures().secvByComponents().length > 1 || calibration.sepByComponents().length > 1;
    }

    public Plot errorByComponents() {
        List<Layer> layers = new ArrayList<>();
        addErrors(layers, "SECV", model().figures().secvByComponents(), Role.CALIBRATION);
        addErrors(layers, "SEP (validation)", calibration.sepByComponents(), Role.VALIDATION);
        int k = model().figures().components();
        if (hasErrorCurve()) {
            layers.add(new Layer.Limit("k = " + k, true, k));
        }
        return new Plot(
                "Error against components",
                new Scale("Components" + ofWhat(), Scale.Kind.COUNT),
                new Scale("Error of " + model().property(), Scale.Kind.FROM_ZERO),
                layers);
    }

    public Plot predictedAgainstReference() {
        return points().predictedAgainstReference();
    }

    public Plot residuals() {
        return points().residuals();
    }

    public Plot influence() {
        return points().influence();
    }

    /** The first two components; with only one, its scores in row order. */
    public Plot scores() {
        return scores(1, Math.min(2, model().figures().components()));
    }

    /** Components count from 1. The same one twice gives its scores in row order. */
    public Plot scores(int across, int up) {
        int[] rows = shownRows();
        double[] x =
                across == up ? Arrays.stream(rows).mapToDouble(row -> row + 1).toArray() : scoresOf(rows, across);
        Scale horizontal = across == up ? new Scale("Row", Scale.Kind.COUNT) : Scale.of("Component " + across);
        return new Plot(
                "Scores" + ofWhat(),
                horizontal,
                Scale.of("Component " + up),
                List.of(new Layer.Points(x, scoresOf(rows, up), marks(rows))));
    }

    /** Those of the first few components. */
    public Plot loadings() {
        return loadings(IntStream.rangeClosed(
                        1,
                        Math.min(
                                LOADINGS_SHOWN,
                                model().limits().space().loadings().rows()))
                .toArray());
    }

    public Plot loadings(int... components) {
        Optional<Axis> member = model().memberAxes().stream().findFirst();
        Axis axis = member.orElse(model().treatment().outputAxis());
        Matrix loadings = model().limits().space().loadings();
        List<Layer> lines = Arrays.stream(components)
                .distinct()
                .<Layer>mapToObj(a -> member.isPresent()
                        ? Layer.Line.along(axis, "Component " + a, loadings.row(a - 1), a - 1)
                        : byPoint("Component " + a, loadings.row(a - 1), a - 1))
                .toList();
        return new Plot("Loadings" + ofWhat(), Scale.of(axis), Scale.of("Loading"), lines);
    }

    /** Absent for an equation that is not linear. */
    public Optional<Plot> coefficients() {
        Axis axis = model().treatment().outputAxis();
        return model().regression()
                .coefficients()
                .map(values -> new Plot(
                        "Regression coefficients",
                        Scale.of(axis),
                        Scale.of("Coefficient"),
                        List.of(new Layer.Limit("", false, 0), byPoint("", values, 0))));
    }

    /** The parts of the axis that each member uses; absent but for a consensus. */
    public Optional<Plot> memberRanges() {
        List<Axis> axes = model().memberAxes();
        List<Layer> lines = new ArrayList<>();
        for (Axis axis : axes) {
            double[] level = new double[axis.size()];
            Arrays.fill(level, lines.size() + 1);
            lines.add(Layer.Line.along(axis, "", level, 0));
        }
        return axes.stream()
                .findFirst()
                .map(axis -> new Plot(
                        "Ranges of the members", Scale.of(axis), new Scale("Member", Scale.Kind.COUNT), lines));
    }

    public Plot rawSpectra() {
        return spectra(false, calibration.data().spectra());
    }

    public Plot treatedSpectra() {
        return spectra(
                !calibration.plan().recipe().steps().isEmpty(),
                calibration
                        .selection()
                        .map(PointSelection::offered)
                        .orElse(calibration.treated().spectra()));
    }

    /** A consensus has no components of its own. */
    private String ofWhat() {
        return model().memberAxes().isEmpty() ? "" : " of member 1";
    }

    private Layer byPoint(String label, double[] values, int colour) {
        return SelectionPlots.of(calibration)
                .map(plots -> plots.atChosenPoints(label, values, colour))
                .orElseGet(() -> Layer.Line.along(model().treatment().outputAxis(), label, values, colour));
    }

    private Plot spectra(boolean treated, Spectra spectra) {
        int[] rows = shownRows();
        return new Plot(
                treated ? "Treated spectra" : "Spectra",
                Scale.of(spectra.axis()),
                Scale.of(treated ? "Treated signal" : spectra.signal().title()),
                List.of(new Layer.Curves(spectra.axis(), spectra.values().selectRows(rows), marks(rows))));
    }

    private Model model() {
        return calibration.model();
    }

    private PredictionPlots points() {
        int[] rows = shownRows();
        return new PredictionPlots(
                model(),
                marks(rows),
                Vectors.select(calibration.reference(), rows),
                Vectors.select(calibration.unseenPredictions(), rows),
                Arrays.stream(rows).mapToObj(calibration.predictions()::get).toList());
    }

    /**
     * The rows with a reference value, the calibration rows last so that they are drawn on top. Outliers are left out:
     * one far-off row would squeeze all others into a corner.
     */
    static int[] shownRows(List<Role> roles, double[] reference) {
        return Stream.of(Role.TEST, Role.VALIDATION, Role.CALIBRATION)
                .flatMapToInt(role -> Arrays.stream(role.rowsIn(roles)))
                .filter(row -> Double.isFinite(reference[row]))
                .toArray();
    }

    private int[] shownRows() {
        return shownRows(calibration.roles(), calibration.reference());
    }

    private Marks marks(int[] rows) {
        return Marks.of(rows, calibration.data().spectra().names(), colouring);
    }

    private double[] scoresOf(int[] rows, int component) {
        return Arrays.stream(rows)
                .mapToDouble(
                        row -> calibration.predictions().get(row).distances().scores()[component - 1])
                .toArray();
    }

    private static void addErrors(List<Layer> layers, String label, double[] errors, Role colourOf) {
        if (errors.length > 0) {
            double[] components =
                    IntStream.rangeClosed(1, errors.length).asDoubleStream().toArray();
            layers.add(new Layer.Line(label, components, errors, colourOf.ordinal(), true));
        }
    }
}
