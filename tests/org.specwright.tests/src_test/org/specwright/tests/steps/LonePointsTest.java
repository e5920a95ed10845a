package org.specwright.tests.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.fixtures.Steps;
import org.specwright.linalg.Matrix;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.tests.Frozen;
import org.specwright.tests.Mixtures;

/** A point that stands alone between two holes. */
class LonePointsTest {
    private static final String RANGES = "range(keep=1100..1130;1160..1160;1190..1218)";
    private static final DataSet DATA = Mixtures.table(
            Matrix.generate(12, 60, (i, j) -> i * Math.sin(j / 7.0) + Math.cos(i * j / 40.0)),
            IntStream.range(0, 12).asDoubleStream().toArray());

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"savgol(window=14nm,derivative=1)", "gap-segment", "moving-mean", "fourier", "bin", "resample"})
    void noStepReachesAcrossItsHoles(String step) {
        double[] alone =
                Steps.values("range(keep=1100..1130) | " + step, DATA.spectra()).row(5);

        double[] among = Steps.values(RANGES + " | " + step, DATA.spectra()).row(5);

        assertArrayEquals(alone, Arrays.copyOf(among, alone.length), 1e-12);
    }

    @Test
    void aPredictionInventsNothingInItsHoles() {
        Model model = Mixtures.calibrate(DATA, Mixtures.plan("", "pls(components=2)", "loo"))
                .model();
        Spectra holed = Steps.run(RANGES, DATA.spectra()).spectra();

        InputException refusal =
                assertThrows(InputException.class, () -> model.predict(holed, Notes.NONE, Progress.NONE));

        Steps.assertContains("28 points are missing, the first at 1132", refusal.getMessage());
    }

    @Test
    void aModelStillSeesItAfterBeingStored() {
        Model model = Mixtures.calibrate(DATA, Mixtures.plan(RANGES + " | gap-segment", "pls(components=2)", "loo"))
                .model();

        assertArrayEquals(Mixtures.predict(model, DATA), Mixtures.predict(stored(model), DATA));
    }

    /** The program that wrote the file gave these results. */
    @Test
    void aFrozenModelThatWasFittedAcrossTheHolesKeepsItsResults() throws IOException {
        Path file = Frozen.copy(getClass(), "lone-points-1.swmodel", folder);

        double[] predicted = Mixtures.predict(stored(ModelFile.read(file)), DATA);

        assertEquals(-0.328746503807988, predicted[0], 1e-9);
        assertEquals(3.295267257677129, predicted[3], 1e-9);
    }

    private Model stored(Model model) {
        Path file = folder.resolve("model.swmodel");
        ModelFile.write(model, file);
        return ModelFile.read(file);
    }
}
