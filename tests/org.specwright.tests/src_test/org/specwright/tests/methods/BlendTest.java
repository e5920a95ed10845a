package org.specwright.tests.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.calibration.explanation.Neighbourhoods;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.learning.GreedyWeights;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.tests.Curved;
import org.specwright.tests.Frozen;
import org.specwright.tests.Mixtures;

class BlendTest {
    private static final DataSet DATA = Mixtures.of(40, 1);
    private static final String TWO = "members=\"pls(components=3) + pls(components=1)\"";

    /** The best mean of independent errors weighs each by the inverse of its variance. */
    @Test
    void weightsFollowTheInverseVariancesOfIndependentErrors() {
        Random random = new Random(1);
        double[] deviations = {1, Math.sqrt(2), 2};
        Matrix errors = Matrix.generate(3, 3000, (candidate, row) -> deviations[candidate] * random.nextGaussian());

        double[] weights = GreedyWeights.of(
                errors,
                IntStream.range(0, 3000).mapToObj(row -> new int[] {row}).toList(),
                3);

        assertArrayEquals(new double[] {4 / 7.0, 2 / 7.0, 1 / 7.0}, weights, 0.05);
    }

    @Test
    void aPoorMemberGetsHardlyAnyWeight() {
        double[] weights = calibrate("blend(" + TWO + ")")
                .model()
                .equation()
                .memberWeights()
                .orElseThrow();

        assertEquals(1, weights[0] + weights[1], 1e-12);
        assertTrue(weights[1] < 0.05, "weight " + weights[1]);
    }

    @Test
    void withGivenWeightsItCrossValidatesAsTheirMean() {
        double[] three = calibrate("pls(components=3)").crossValidated();
        double[] one = calibrate("pls(components=1)").crossValidated();

        assertArrayEquals(
                IntStream.range(0, 40)
                        .mapToDouble(row -> 0.8 * three[row] + 0.2 * one[row])
                        .toArray(),
                calibrate("blend(" + TWO + ",weights=80;20)").crossValidated(),
                1e-9);
    }

    @Test
    void learntWeightsNeverSeeTheFoldThatJudgesThem() {
        String blend = "blend(members=\"pls(components=3) + pcr(components=3) + ridge\")";
        double[] y = DATA.column("y").numbers();
        y[7] += 5;

        Calibration changed =
                Mixtures.calibrate(DATA.with(Column.ofNumbers("y", y)), Mixtures.plan("", blend, "random(folds=4)"));

        assertEquals(calibrate(blend).crossValidated()[7], changed.crossValidated()[7], 1e-9);
        assertNotEquals(
                calibrate(blend).model().figures().secv(),
                changed.model().figures().secv());
    }

    @ParameterizedTest
    @CsvSource({"1;2;3, 2 members but 3 weights", "1;-1, none negative", "0;0, not all zero", "half;half, numbers like"
    })
    void weightsThatCannotHoldAreRefused(String weights, String words) {
        String message = assertThrows(
                        InputException.class, () -> calibrate("blend(" + TWO + ",weights=" + weights + ")"))
                .getMessage();

        assertTrue(message.contains(words), message);
    }

    @Test
    void otherMembersDropTheWeights() {
        assertEquals(
                "blend(members=mlr)",
                Member.joinedIn(Call.parse("blend(" + TWO + ",weights=1;1)"), Member.parse("mlr"))
                        .toString());
    }

    @Test
    void membersWithTheSameStepsAreStoredOnce() throws IOException {
        String one = "kernel-ridge(penalty=0.01,gamma=0.3,whitening=0)";
        String four = String.join(
                " + ", one, one.replace("=0)", "=10)"), one.replace("=0)", "=100)"), one.replace("=0)", "=1000)"));
        DataSet wide = Mixtures.on(Axis.even(AxisUnit.NANOMETRE, 1100, 0.25, 480), 80, 1, 1e-3);
        ByteArrayOutputStream file = new ByteArrayOutputStream();

        ModelFile.write(
                Mixtures.calibrate(wide, Mixtures.plan("", "blend(members=\"" + four + "\",weights=1;1;1;1)", "none"))
                        .model(),
                file);

        assertTrue(file.size() < Double.BYTES * 480 * 80, file.size() + " bytes are more than its spectra take");
    }

    /** It has a member of every method that keeps a state of its own, a transformed property, and a refit. */
    @Test
    void aFileOfVersionOneStillPredictsTheSame(@TempDir Path folder) throws IOException {
        Model model = ModelFile.read(Frozen.copy(getClass(), "blend-1.swmodel", folder));

        assertArrayEquals(
                new double[] {4.461885054981847, 5.126523072666076, 5.23346306503319},
                Mixtures.predict(model, Curved.of(3, 2)),
                1e-9);
        assertTrue(model.plan().refits());
        assertEquals(
                10,
                Neighbourhoods.of(
                                model,
                                model.treat(Curved.of(1, 2).spectra(), Notes.NONE, Progress.NONE)
                                        .treated(),
                                0)
                        .size());
    }

    private static Calibration calibrate(String method) {
        return Mixtures.calibrate(DATA, Mixtures.plan("", method, "random(folds=4)"));
    }
}
