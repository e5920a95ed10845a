package org.specwright.tests.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.State;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.fixtures.Steps;
import org.specwright.linalg.Matrix;

/** Model files hold these arrays under these names, so every later version must read them alike. */
class StoredStateTest {
    private static final double NAN = Double.NaN;

    @ParameterizedTest
    @ValueSource(strings = {"center", "scale", "autoscale", "range-scale"})
    void scalingsHoldOffsetsAndSpreads(String step) {
        assertRestored(step, State.EMPTY.with("offsets", 1, 2).with("spreads", 2, 0), new double[] {5, 5}, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"msc", "emsc(order=1)", "fir(window=3)"})
    void scatterCorrectionsHoldTheReference(String step) {
        assertRestored(step, State.EMPTY.with("reference", 1, 4, 2, 3), new double[] {3, 9, 5, 7}, 1, 4, 2, 3);
    }

    @Test
    void conversionsHoldTheFullScale() {
        assertRestored("absorbance(scale=auto)", State.EMPTY.with("full", 100), new double[] {10}, 1);
        assertRestored("kubelka-munk(scale=auto)", State.EMPTY.with("full", 1), new double[] {0.5}, 0.25);
    }

    @Test
    void stepsForMissingValuesHoldWhatTheyFillFrom() {
        double[] gappy = {4, NAN};
        State filling = State.EMPTY.with("filled", 0);
        assertRestored("drop-columns", State.EMPTY.with("dropped", 0, 1), gappy, 4);
        assertRestored("fill-mean", filling.with("mean", 1, 2), gappy, 4, 2);
        assertRestored(
                "fill-nearest", filling.with("spectra", Matrix.ofRows(new double[][] {{3, 10}, {7, 2}})), gappy, 4, 8);
        assertRestored(
                "fill-svd",
                filling.with("mean", 1, 2).with("loadings", 0.6, 0.8).with("settled", 1),
                gappy,
                4,
                6);
    }

    private static void assertRestored(String step, State state, double[] spectrum, double... expected) {
        Spectra spectra = Steps.spectra(spectrum);
        Part part = new Part(Call.parse(step), 1, "org.specwright.preprocess", state);
        Treated treated = Treatment.restore(List.of(part), spectra.axis(), spectra.signal())
                .apply(spectra, Progress.NONE);
        assertArrayEquals(expected, treated.spectra().values().row(0), 1e-12);
    }
}
