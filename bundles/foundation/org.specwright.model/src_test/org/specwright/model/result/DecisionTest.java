package org.specwright.model.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.spi.ClassScores;

class DecisionTest {
    private static final List<String> PRODUCTS = List.of("A", "B", "C", "D");
    private static final double[] PROBABILITIES = {0.87, 0.71, 0.68, 0.30};
    private static final Evidence B_FAILS = new Evidence(PROBABILITIES, new double[] {0.5, 2, 0.5, 0.5}, "");

    @ParameterizedTest
    @CsvSource({"0.9, Not identified", "0.8, A", "0.7, A", "0.6, Ambiguous", "0.87, Not identified"})
    void aProductMustExceedTheThresholdAndPassItsQualification(double threshold, String answer) {
        assertEquals(answer, Decision.identify(B_FAILS, PRODUCTS, threshold).answer());
    }

    @Test
    void withoutTheQualificationSeventyPercentIsAmbiguous() {
        Decision decision = Decision.identify(new Evidence(PROBABILITIES, new double[4], ""), PRODUCTS, 0.7);
        assertEquals(Status.AMBIGUOUS, decision.status());
        assertEquals("", decision.product());
        assertEquals("Several products pass: A (87.0 %), B (71.0 %).", decision.reason());
    }

    @Test
    void aFailedQualificationSetsTheProbabilityToZero() {
        assertArrayEquals(
                new double[] {0.87, 0, 0.68, 0.30},
                Decision.identify(B_FAILS, PRODUCTS, 0.6).probabilities());
    }

    @Test
    void anUnusableSpectrumIsNotIdentifiedEvenAtZero() {
        assertEquals(
                Status.NOT_IDENTIFIED,
                Decision.identify(Evidence.unusable(4, "Flat."), PRODUCTS, 0).status());
    }

    /** The expected value is SciPy's. */
    @Test
    void theLimitIsTheLogNormalPredictionBound() {
        assertEquals(1.6257639760773992, ClassScores.limit(new double[] {1.0, 1.2, 0.9, 1.1, 1.4, 0.8}, 6, 0.05), 1e-9);
    }

    @Test
    void fewSamplesOrAForeignOneDoNotOpenTheLimit() {
        assertEquals(6, ClassScores.limit(new double[] {1, 2, 3}, 3, 0.01), 1e-12);
        assertEquals(6, ClassScores.limit(new double[] {0.9, 1, 1, 1, 500}, 5, 0.01), 1e-12);
    }

    @Test
    void onlyAllShowsAsAHundredPercent() {
        assertEquals(
                List.of("100.0 %", "99.9 %", "0.1 %", "0.0 %"),
                DoubleStream.of(1, 0.9999, 0.0001, 0)
                        .mapToObj(Decision::percent)
                        .toList());
    }
}
