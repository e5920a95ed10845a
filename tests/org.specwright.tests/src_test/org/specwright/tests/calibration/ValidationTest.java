package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.Mixtures.calibrate;
import static org.specwright.tests.Mixtures.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.validation.Comparison;
import org.specwright.calibration.validation.CorrectionFit;
import org.specwright.calibration.validation.Significance;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Correction;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.tests.Mixtures;

class ValidationTest {
    private static final DataSet DATA = Mixtures.of(60, 1);
    private static final Plan PLAN = plan("", "pls(components=3)", "loo");
    private static final Model MODEL = calibrate(DATA, PLAN).model();
    private static final DataSet FRESH = Mixtures.of(40, 2);

    /** SciPy: linregress(predicted, reference), ttest_1samp(reference - predicted, 0). */
    @Test
    void figuresAndTestsMatchSciPy() {
        double[] reference = {10.2, 11.9, 14.4, 15.8, 18.9, 20.1};
        double[] predicted = {10.0, 12.1, 13.8, 15.5, 17.9, 19.2};

        Figures figures = Figures.of(reference, predicted);

        assertArrayEquals(
                new double[] {
                    0.6244997998,
                    0.4666666667,
                    0.4546060566,
                    1.1051419169,
                    -1.0841766077,
                    0.9951537128,
                    6.1846929876,
                    0.0535346038,
                    0.0526248103
                },
                new double[] {
                    figures.error(),
                    figures.bias(),
                    figures.errorWithoutBias(),
                    figures.slope(),
                    figures.intercept(),
                    figures.r2(),
                    figures.rpd(),
                    Significance.ofBias(reference, predicted).p(),
                    Significance.ofSlope(reference, predicted).p()
                },
                1e-8);
    }

    @Test
    void aBiasCorrectionRemovesAPlantedOffset() {
        Validation shifted = validate(MODEL, Mixtures.withReference(FRESH, value -> value + 2));

        Correction correction = CorrectionFit.fit(Correction.Method.BIAS, shifted, Notes.NONE);

        assertTrue(shifted.biasTest().isSignificant());
        assertEquals(2, correction.intercept(), 0.06);
        assertEquals(Vectors.deviation(shifted.residuals()), correction.sep(), 1e-12);
        assertEquals(
                0,
                validate(MODEL.with(correction), Mixtures.withReference(FRESH, value -> value + 2))
                        .figures()
                        .bias(),
                1e-12);
    }

    @Test
    void aSecondCorrectionReplacesTheFirst() {
        DataSet tilted = Mixtures.withReference(FRESH, value -> 1.5 * value - 3);
        Model once = MODEL.with(CorrectionFit.fit(Correction.Method.BIAS, validate(MODEL, tilted), Notes.NONE));

        Correction line = CorrectionFit.fit(Correction.Method.SLOPE_BIAS, validate(once, tilted), Notes.NONE);

        assertEquals(1.5, line.slope(), 0.03);
        Figures after = validate(once.with(line), tilted).figures();
        assertEquals(1, after.slope(), 1e-12);
        assertEquals(0, after.bias(), 1e-12);
        assertEquals(after.error() * Math.sqrt(40.0 / 38), line.sep(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"BIAS,20", "SLOPE_BIAS,30"})
    void aCorrectionNeedsEnoughSamples(Correction.Method method, int least) {
        assertEquals(
                least,
                CorrectionFit.fit(method, validate(MODEL, FRESH.select(Vectors.indices(least))), Notes.NONE)
                        .count());
        assertThrows(
                InputException.class,
                () -> CorrectionFit.fit(method, validate(MODEL, FRESH.select(Vectors.indices(least - 1))), Notes.NONE));
    }

    @Test
    void validatingOnTheCalibrationSpectraIsWarnedOf() {
        assertTrue(validate(MODEL, DATA).notes().get(0).text().startsWith("60 spectra are duplicates"));
        assertEquals(List.of(), validate(MODEL, FRESH).notes());
    }

    @Test
    void modelsAreComparedOnTheSamplesThatAllCanPredict() {
        Model poor = calibrate(DATA, plan("snv", "pls(components=1)", "loo")).model();
        DataSet oneFlat = Mixtures.withRow(FRESH, 3, value -> 1);

        Comparison comparison = Comparison.run(
                List.of(new Comparison.Named("poor", poor), new Comparison.Named("good", MODEL)),
                oneFlat,
                RowChoice.all(oneFlat),
                Origin.of(""),
                Progress.NONE);

        assertEquals("good", comparison.best().name());
        comparison
                .entries()
                .forEach(entry -> assertArrayEquals(
                        Vectors.complement(new int[] {3}, 40),
                        entry.validation().rows()));
        assertTrue(comparison.againstBest(comparison.entries().get(0)).isSignificant());
    }

    @Test
    void aSoundModelDrawsNoWarning() {
        Plan plan = PLAN.withLaboratoryError(OptionalDouble.of(0.06)).withRole(Vectors.indices(100), Role.VALIDATION);

        assertEquals(List.of(), warnings(Advice.on(calibrate(Mixtures.of(300, 3), plan))));
    }

    @Test
    void eachWeaknessIsPutIntoASentence() {
        Random random = new Random(1);
        DataSet noise = Mixtures.table(
                Mixtures.noise(60, 200, random), Mixtures.noise(1, 60, random).row(0));

        assertWarned("Only 30 samples", Advice.on(calibrate(Mixtures.of(30, 1), PLAN)));
        assertWarned("only 5 samples", Advice.on(calibrate(DATA, PLAN.withRole(Vectors.indices(5), Role.TEST))));
        assertWarned("little better than their mean", Advice.on(calibrate(noise, PLAN)));
        assertWarned("20 % apart", Advice.on(calibrate(DATA, plan("", "pls(components=12)", "loo"))));
        assertWarned("overfitted", Advice.on(calibrate(DATA, PLAN.withLaboratoryError(OptionalDouble.of(0.5)))));
        assertWarned("three times", Advice.on(calibrate(DATA, PLAN.withLaboratoryError(OptionalDouble.of(4)))));
        assertWarned("The bias", Advice.on(validate(MODEL, Mixtures.withReference(FRESH, value -> value + 1))));
        assertWarned("The slope", Advice.on(validate(MODEL, Mixtures.withReference(FRESH, value -> value * 1.2))));
        assertWarned(
                "1.4 to 2",
                Advice.on(validate(
                        calibrate(DATA, PLAN.withLaboratoryError(OptionalDouble.of(0.01)))
                                .model(),
                        FRESH)));
    }

    @ParameterizedTest
    @CsvSource({
        "snv | savgol(derivative=1),true",
        "detrend | snv,true",
        "savgol(derivative=1) | snv | detrend,false",
        "snv | savgol(derivative=0),false"
    })
    void anUnusualOrderOfStepsIsPointedOut(String steps, boolean advised) {
        assertEquals(
                advised,
                Advice.on(calibrate(DATA, plan(steps, "pls", "loo"))).stream()
                        .anyMatch(each -> each.text().contains("usual order")));
    }

    private static void assertWarned(String words, List<Note> advice) {
        assertTrue(warnings(advice).stream().anyMatch(text -> text.contains(words)), words + " in " + advice);
    }

    private static List<String> warnings(List<Note> advice) {
        return advice.stream()
                .filter(each -> each.severity() == Note.Severity.WARNING)
                .map(Note::text)
                .toList();
    }

    private static Validation validate(Model model, DataSet data) {
        return Validation.run(model, data, "fresh", Progress.NONE);
    }
}
