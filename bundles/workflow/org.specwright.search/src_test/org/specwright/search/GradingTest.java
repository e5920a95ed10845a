package org.specwright.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;

class GradingTest {
    /** The reference values have a deviation of 1, and 1000 recipes were tried. */
    @ParameterizedTest
    @CsvSource({
        "100, 5, 0.2, 0.2, GREEN, predicts well",
        "100, 5, 0.5, 0.5, YELLOW, screening",
        "100, 5, 0.2, 0.3, YELLOW, RMSEP is 50 % above RMSECV",
        "100, 16, 0.2, 0.2, YELLOW, 102 samples",
        "49, 3, 0.2, 0.2, YELLOW, too few",
        "100, 5, 0.8, 0.8, RED, little better than the mean",
        "100, 5, 0.2, 0.8, RED, times RMSEP",
        "20, 5, 0.45, 0.45, RED, by chance"
    })
    void gradesByFiguresComplexityAndSize(
            int samples, int components, double secv, double sep, Grade grade, String words) {
        ScoredRecipe scored = new ScoredRecipe(
                new Candidate(Pretreatment.unscaled(List.of()), 1, List.of(), 0, Optional.empty()),
                components,
                new double[] {secv},
                secv);
        ModelFigures figures = new ModelFigures(
                components,
                errorOf(secv),
                Optional.of(errorOf(secv)),
                new double[0],
                new TunedSetting("components", "Components", new double[0], 1, OptionalDouble.empty()),
                0,
                1,
                OptionalDouble.empty());

        Grading.Verdict verdict = new Grading(samples, 1, 1000, false)
                .of(scored, scored, figures, Optional.of(errorOf(sep)), OptionalDouble.empty());

        assertEquals(grade, verdict.grade());
        assertTrue(verdict.reason().contains(words), verdict.reason());
    }

    private static Figures errorOf(double error) {
        return new Figures(30, error, 0, error, 1, 0, 1 - error * error, 1 / error);
    }
}
