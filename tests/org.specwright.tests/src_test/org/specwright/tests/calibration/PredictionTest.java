package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.Mixtures.calibrate;
import static org.specwright.tests.Mixtures.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.model.Model;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;
import org.specwright.model.result.ResultLimits;
import org.specwright.tests.Mixtures;

class PredictionTest {
    private static final DataSet DATA = Mixtures.of(60, 1);
    private static final Model MODEL =
            calibrate(DATA, plan("", "pls(components=3)", "loo")).model();

    private final List<String> notes = new ArrayList<>();

    @Test
    void spectraOnAShiftedAxisOrInWavenumbersAreResampledWithANote() {
        double[] expected = Mixtures.predict(MODEL, clean(Mixtures.AXIS));

        for (Axis axis :
                List.of(Axis.even(AxisUnit.NANOMETRE, 1099.1, 2, 62), Axis.even(AxisUnit.WAVENUMBER, 8180, 8, 120))) {
            notes.clear();
            assertArrayEquals(
                    expected,
                    predict(MODEL, clean(axis).spectra()).stream()
                            .mapToDouble(Prediction::predicted)
                            .toArray(),
                    1e-3);
            assertTrue(notes.get(0).contains("resampled"), notes::toString);
        }
    }

    @Test
    void spectraThatEndTooEarlyAreRefusedNamingBothRanges() {
        Spectra cut = clean(Axis.even(AxisUnit.NANOMETRE, 1100, 2, 59)).spectra();

        String message =
                assertThrows(InputException.class, () -> predict(MODEL, cut)).getMessage();

        assertTrue(message.contains("1100 to 1216 nm") && message.contains("1100 to 1218 nm"), message);
    }

    @Test
    void spectraNeedCoverOnlyTheRangeThatTheModelUses() {
        Model narrow = calibrate(DATA, plan("range(keep=1110..1180) | snv", "pls(components=2)", "loo"))
                .model();

        assertArrayEquals(
                Mixtures.predict(narrow, clean(Mixtures.AXIS)),
                Mixtures.predict(narrow, clean(Axis.even(AxisUnit.NANOMETRE, 1110, 2, 36))));
    }

    @Test
    void transmittanceForAnAbsorbanceModelIsRefusedNamingBoth() {
        Spectra own = DATA.spectra();

        String message = assertThrows(
                        InputException.class,
                        () -> predict(MODEL, new Spectra(own.axis(), Signal.TRANSMITTANCE, own.names(), own.values())))
                .getMessage();

        assertTrue(message.contains("transmittance") && message.contains("absorbance"), message);
    }

    @Test
    void aSpectrumWithoutValuesIsFlaggedAndLeavesTheOthersAlone() {
        List<Prediction> predictions =
                predict(MODEL, Mixtures.withRow(DATA, 1, value -> Double.NaN).spectra());

        assertEquals("unusable", predictions.get(1).flagText());
        assertEquals(Mixtures.predict(MODEL, DATA)[2], predictions.get(2).predicted());
        assertTrue(notes.get(0).contains("s2"));
    }

    @Test
    void aForeignSpectrumIsBeyondAllThreeLimits() {
        assertEquals(
                "t2 q nnd range-high foreign",
                predict(MODEL, Mixtures.withRow(DATA, 0, value -> 9 - value).spectra())
                        .get(0)
                        .flagText());
    }

    @Test
    void intervalsAndTheLimitOfQHoldAboutAsOftenAsTheyClaim() {
        Model model = calibrate(Mixtures.of(600, 2), plan("", "pls(components=3)", "random(folds=10)"))
                .model();

        Validation fresh = Validation.run(model, Mixtures.of(3000, 3), "", Progress.NONE);

        assertEquals(0.95, fresh.coverage(), 0.02);
        assertEquals(
                0.05,
                fresh.predictions().stream()
                                .filter(each -> each.flags().contains(Flag.Q))
                                .count()
                        / 3000.0,
                0.025);
    }

    /** By hand: ŷ = 2.2 + 0.6 x, s² = 0.8, Sxx = 10, and t = 3.182446 for 3 degrees of freedom. */
    @Test
    void theIntervalOfAStraightLineIsTheTextbookOne() {
        DataSet line = Mixtures.table(Matrix.wrap(5, 1, new double[] {1, 2, 3, 4, 5}), new double[] {2, 4, 5, 4, 5});
        Model model = calibrate(line, plan("", "mlr", "none")).model();

        Prediction at8 = predict(
                        model,
                        Mixtures.table(Matrix.wrap(1, 1, new double[] {8}), new double[1])
                                .spectra())
                .get(0);

        assertEquals(7, at8.predicted(), 1e-12);
        assertEquals(7 + 3.182446 * Math.sqrt(0.8 * (1 + 0.2 + 2.5)), at8.upper(), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"9,action-low", "10,warning-low", "12,", "18,", "19,warning-high", "20.5,action-high"})
    void aResultIsJudgedAgainstItsLimits(double value, String flag) {
        ResultLimits limits =
                new ResultLimits(ResultLimits.Bounds.parse("12..18"), ResultLimits.Bounds.parse("10..20"));

        assertEquals(Optional.ofNullable(flag), limits.judge(value).map(Flag::text));
    }

    private List<Prediction> predict(Model model, Spectra spectra) {
        return model.predict(spectra, notes::add, Progress.NONE);
    }

    private static DataSet clean(Axis axis) {
        return Mixtures.on(axis, 5, 2, 0);
    }
}
