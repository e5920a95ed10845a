package org.specwright.calibration.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.PropertyScale;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.TunedSetting;
import org.specwright.model.limits.EquationLimits;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The plots of a calibration. Calibration rows show their cross-validated predictions, where there are any. */
public record ModelPlots(Calibration calibration, Colouring colouring) {
    private static final int LOADINGS_SHOWN = 5;

    /** Coloured by role. */
    public static ModelPlots of(Calibration calibration) {
        return new ModelPlots(calibration, Colouring.byRole(calibration.roles()));
    }

    /** Whether there is a choice of values for the tuned setting, and an error to choose by. */
    public boolean hasErrorCurve() {
        return model().figures().secvByCandidate().length > 1 || calibration.sepByCandidate().length > 1;
    }

    public Plot errorByCandidate() {
        List<Layer> layers = new ArrayList<>();
        addErrors(layers, "RMSECV", model().figures().secvByCandidate(), Role.CALIBRATION);
        addErrors(layers, "RMSEP (validation)", calibration.sepByCandidate(), Role.VALIDATION);
        TunedSetting tuning = model().figures().tuning();
        if (hasErrorCurve()) {
            layers.add(new Layer.Limit(
                    (tuning.countsComponents() ? "k = " : "") + Numbers.exact(tuning.chosen()),
                    true,
                    tuning.placeOf(tuning.chosen())));
        }
        // The values may span many powers of ten, so each stands at its place in the list.
        Map<Double, String> names = new HashMap<>();
        Arrays.stream(tuning.hasOwnName() ? tuning.values() : new double[0])
                .forEach(value -> names.put((double) tuning.placeOf(value), Numbers.exact(value)));
        return new Plot(
                "Error against " + tuning.label().toLowerCase(Locale.ROOT),
                new Scale(tuning.label() + ofWhat(), Scale.Kind.COUNT, names),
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
        return scores(1, Math.min(2, model().limits().space().components()));
    }

    /** Components count from 1. The same one twice gives its scores in row order. */
    public Plot scores(int across, int up) {
        int[] rows = shownRows();
        double[] x =
                across == up ? Arrays.stream(rows).mapToDouble(row -> row + 1).toArray() : scoresOf(rows, across);
        Scale horizontal = across == up ? new Scale("Row", Scale.Kind.COUNT) : Scale.of(direction(across));
        return new Plot(
                "Scores" + ofWhat(),
                horizontal,
                Scale.of(direction(up)),
                List.of(MarkedOutliers.of(marks(rows), calibration.roles()).points(x, scoresOf(rows, up))));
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
        boolean ofMember = EquationLimits.poolsMembers(model().equation());
        Axis axis = EquationLimits.axisOfSpace(
                model().equation(), model().treatment().outputAxis());
        Matrix loadings = model().limits().space().loadings();
        List<Layer> lines = Arrays.stream(components)
                .distinct()
                .<Layer>mapToObj(a -> ofMember
                        ? Layer.Line.along(axis, direction(a), loadings.row(a - 1), a - 1)
                        : byPoint(direction(a), loadings.row(a - 1), a - 1))
                .toList();
        return new Plot("Loadings" + ofWhat(), Scale.of(axis), Scale.of("Loading"), lines);
    }

    /** Absent for an equation that is not linear. */
    public Optional<Plot> coefficients() {
        Axis axis = model().treatment().outputAxis();
        return model().equation()
                .coefficients()
                .map(values -> new Plot(
                        "Regression coefficients",
                        Scale.of(axis),
                        Scale.of("Coefficient"),
                        List.of(new Layer.Limit("", false, 0), byPoint("", values, 0))));
    }

    /** The parts of the axis that each member uses; absent if there are none. */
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

    /** Whether the equation is a linear one in components of its own, as that of PLS or PCR is. */
    public boolean hasVip() {
        Equation equation = model().equation();
        return model().figures().tuning().countsComponents()
                && model().figures().tuning().values().length > 0
                && equation.space().isPresent()
                && equation.coefficients().isPresent()
                && model().memberAxes().isEmpty();
    }

    /** Of the model as it is. Ask {@link #hasVip} first. */
    public Plot vip() {
        LearningSet rows = PropertyScale.of(Registry.configure(
                        ExtensionPoint.REGRESSORS, calibration.plan().recipe().method()))
                .applyTo(calibration.learningSet());
        double[] vip = model().equation()
                .space()
                .orElseThrow()
                .importanceInProjection(rows.spectra().values(), rows.reference());
        return new Plot(
                "Variable importance in projection",
                Scale.of(model().treatment().outputAxis()),
                new Scale("VIP", Scale.Kind.FROM_ZERO),
                List.of(new Layer.Limit("average", false, 1), byPoint("", vip, 0)));
    }

    private String ofWhat() {
        return EquationLimits.poolsMembers(model().equation()) ? " of member 1" : "";
    }

    public String directionName() {
        return hasOwnComponents() ? "Component" : "PC";
    }

    /** The plural, as it stands within a sentence. */
    public String directionsName() {
        return hasOwnComponents() ? "components" : "PCs";
    }

    /** An equation without components is shown in the principal components of its outlier limits. */
    private boolean hasOwnComponents() {
        return model().figures().components() > 0;
    }

    private String direction(int number) {
        return directionName() + " " + number;
    }

    private Layer byPoint(String label, double[] values, int colour) {
        return SelectionPlots.of(calibration)
                .map(plots -> plots.atChosenPoints(label, values, colour))
                .orElseGet(() -> Layer.Line.along(model().treatment().outputAxis(), label, values, colour));
    }

    private Plot spectra(boolean treated, Spectra spectra) {
        int[] rows = shownRows();
        return SpectraPreview.plot(spectra.select(rows), treated, MarkedOutliers.of(marks(rows), calibration.roles()));
    }

    private Model model() {
        return calibration.model();
    }

    private PredictionPlots points() {
        int[] rows = shownRows();
        return new PredictionPlots(
                model(),
                marks(rows),
                Optional.of(calibration.roles()),
                Vectors.select(calibration.reference(), rows),
                Vectors.select(calibration.unseenPredictions(), rows),
                Arrays.stream(rows).mapToObj(calibration.predictions()::get).toList());
    }

    /** The rows with a reference value, the calibration rows last so that they are drawn on top. */
    static int[] shownRows(List<Role> roles, double[] reference) {
        return Stream.of(Role.OUTLIER, Role.TEST, Role.VALIDATION, Role.CALIBRATION)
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
            double[] places =
                    IntStream.rangeClosed(1, errors.length).asDoubleStream().toArray();
            layers.add(new Layer.Line(label, places, errors, colourOf.ordinal(), true));
        }
    }
}
