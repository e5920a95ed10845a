package org.specwright.calibration.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Comparison;
import org.specwright.calibration.validation.Significance;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.text.Numbers;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;

/** Figures of merit as text, laid out once for the window, the terminal and reports. */
public record FigureTable(List<String> columns, List<Row> rows) {
    public static final String EXPECTED = "Expected error";
    public static final String EXPECTED_MEANING =
            "The RMSEP to expect on new samples, with every choice repeated in outer folds";

    /**
     * @param convention how the figure is defined
     * @param cells one for each column; empty where the figure does not apply
     */
    public record Row(String label, String convention, List<String> cells) {}

    /** A column, whose figures may have been blanked or replaced since its R² was worked out. */
    private record Shown(Figures figures, double explained) {
        static Shown of(Figures figures) {
            return new Shown(figures, figures.explained());
        }
    }

    /** A column for the fit, and for the cross-validation, the validation rows and the test rows where they exist. */
    public static FigureTable of(Calibration calibration) {
        return of(calibration, Optional.empty());
    }

    /** With one more column for an external set. */
    public static FigureTable of(Calibration calibration, Optional<Validation> external) {
        Map<String, Shown> columns = own(calibration.model());
        calibration.validation().ifPresent(set -> columns.put("Validation", Shown.of(set.figures())));
        calibration.test().ifPresent(set -> columns.put("Test", Shown.of(set.figures())));
        external.ifPresent(set -> columns.put("External", Shown.of(set.figures())));
        return of(columns);
    }

    /** The model's own figures, as far as its file holds them. */
    public static FigureTable of(Model model) {
        return of(own(model));
    }

    /** The model's own figures beside those of the validation. */
    public static FigureTable of(Validation validation) {
        Map<String, Shown> columns = own(validation.model());
        columns.put("Validation", Shown.of(validation.figures()));
        return of(columns);
    }

    /** A column for each model. */
    public static FigureTable of(Comparison comparison) {
        List<Validation> all =
                comparison.entries().stream().map(Comparison.Entry::validation).toList();
        List<Row> rows = new ArrayList<>();
        all.stream()
                .flatMap(each -> each.model().figures().complexity().keySet().stream())
                .distinct()
                .forEach(heading -> rows.add(row(
                        heading,
                        (heading.equals(ModelFigures.COMPONENTS)
                                        ? "Fitted terms besides the intercept"
                                        : "The setting that the method tunes")
                                + (all.stream()
                                                .allMatch(each -> each.model()
                                                        .memberAxes()
                                                        .isEmpty())
                                        ? ""
                                        : "; where there are members, in member 1"),
                        all,
                        each -> each.model().figures().complexity().getOrDefault(heading, "–"))));
        rows.add(row(
                "RMSECV",
                "√(Σe²/n) in the model's cross-validation",
                all,
                each -> Numbers.figure(each.model().figures().secv())));
        if (all.stream().anyMatch(each -> each.model().expectedError().isPresent())) {
            rows.add(row(
                    EXPECTED,
                    "RMSEP in outer folds",
                    all,
                    each -> Numbers.figure(each.model().expectedError().orElse(Double.NaN))));
        }
        rows.addAll(rows(
                all.stream().map(Validation::figures).map(Shown::of).toList(), "RMSEP", "√(Σe²/n), bias included"));
        rows.add(row("Bias differs from 0", "Two-sided t-test at 5 %", all, each -> answer(each.biasTest())));
        rows.add(row("Slope differs from 1", "Two-sided t-test at 5 %", all, each -> answer(each.slopeTest())));
        rows.add(row(
                "Within the interval",
                "Reference values in their 95 % interval",
                all,
                each -> Math.round(100 * each.coverage()) + " %"));
        rows.add(
                row("Flagged", "Above the T², Q or neighbour limit", all, each -> String.valueOf(each.outlierCount())));
        return new FigureTable(
                comparison.entries().stream().map(Comparison.Entry::name).toList(), rows);
    }

    private static Map<String, Shown> own(Model model) {
        ModelFigures figures = model.figures();
        Figures fit = figures.fit();
        Map<String, Shown> columns = new LinkedHashMap<>();
        // A least-squares fit has no bias and a slope of 1 by construction, so those say nothing.
        double none = Double.NaN;
        columns.put(
                "Calibration",
                new Shown(
                        new Figures(fit.count(), figures.sec(), none, none, none, none, fit.r2(), none),
                        fit.explained()));
        figures.crossValidation()
                .ifPresent(crossValidation -> columns.put("Cross-validation", Shown.of(crossValidation)));
        return columns;
    }

    private static FigureTable of(Map<String, Shown> columns) {
        return new FigureTable(
                List.copyOf(columns.keySet()),
                rows(
                        List.copyOf(columns.values()),
                        "SEC, RMSECV, RMSEP",
                        "SEC = √(Σe²/(n − k − 1)); RMSECV and RMSEP = √(Σe²/n), bias included"));
    }

    private static List<Row> rows(List<Shown> shown, String errorLabel, String errorConvention) {
        List<Figures> columns = shown.stream().map(Shown::figures).toList();
        return List.of(
                row("Samples", "n", columns, figures -> String.valueOf(figures.count())),
                number(errorLabel, errorConvention, columns, Figures::error),
                number(
                        "SEP, without bias",
                        "√(Σ(e − bias)²/(n − 1)), as in ISO 12099",
                        columns,
                        Figures::errorWithoutBias),
                number("Bias", "Mean of e = reference − predicted", columns, Figures::bias),
                row("R²", "1 − Σe²/Σ(reference − mean)²", shown, each -> Numbers.figure(each.explained())),
                number("Slope", "Regression of reference on predicted", columns, Figures::slope),
                number("Intercept", "Of the same line", columns, Figures::intercept),
                number(
                        "Squared correlation",
                        "Pearson's, if the slope is positive",
                        columns,
                        figures -> figures.slope() < 0 ? Double.NaN : figures.r2()),
                number("RPD", "Deviation of reference / RMSECV or RMSEP", columns, Figures::rpd));
    }

    private static Row number(
            String label, String convention, List<Figures> columns, ToDoubleFunction<Figures> figure) {
        return row(label, convention, columns, figures -> Numbers.figure(figure.applyAsDouble(figures)));
    }

    private static <T> Row row(String label, String convention, List<T> columns, Function<T, String> cell) {
        return new Row(label, convention, columns.stream().map(cell).toList());
    }

    /** Whether a test is significant, and its p. */
    public static String answer(Significance test) {
        return Double.isNaN(test.p()) ? test.toString() : (test.isSignificant() ? "yes, " : "no, ") + test;
    }
}
