package org.specwright.svm.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.logistic.Sigmoid;

/** The expected decision values are those of scikit-learn 1.2.1 (SVC and OneClassSVM, tol=1e-8) on the same points. */
class SvmTest {
    private static final Matrix POINTS = points(0, 36);
    private static final Matrix UNSEEN = points(100, 3);
    private static final int[] PRODUCTS =
            IntStream.range(0, 36).map(row -> row % 3).toArray();
    private static final double[][] EXPECTED = {
        {-0.85989, 0.85671, 0.72019}, {0.45854, -1.37132, -0.79707}, {-0.63567, -0.61031, -1.13199}
    };
    private static final double SOLVER_TOLERANCE = 2e-3;
    private static final Svm.Settings FIXED = new Svm.Settings(
            0.5,
            OptionalDouble.of(10),
            OptionalDouble.of(0.5),
            OptionalDouble.empty(),
            Svm.Length.SEARCH,
            Svm.Strangers.STRICT);

    @Test
    void decisionValuesAgreeWithScikitLearn() {
        Svm svm = new Svm();
        ClassRule rule = svm.restore(
                svm.fit(training(PRODUCTS), FIXED, Notes.NONE, Progress.NONE)
                        .rule()
                        .state(),
                FIXED);
        assertDecisions(spectrum -> rule.score(spectrum).affinities());
    }

    @Test
    void theKernelOfLargeSetsGivesTheSameValues() {
        Whitening none = Scatter.of(POINTS, 0).whitening(0, false);
        Matrix centred = none.apply(POINTS);
        assertDecisions(
                Machines.of(
                                none,
                                0.5,
                                centred,
                                Solver.withOwnKernel(centred, 0.5).againstTheRest(PRODUCTS, 3, 10, Progress.NONE))
                        ::decisionValues);
    }

    @Test
    void theSecondOfTwoProductsHasThePositiveSideToo() {
        int[] two = Arrays.stream(PRODUCTS).map(product -> product == 1 ? 1 : 0).toArray();
        ClassRule rule =
                new Svm().fit(training(two), FIXED, Notes.NONE, Progress.NONE).rule();
        assertArrayEquals(
                new double[] {-EXPECTED[1][1], EXPECTED[1][1]},
                rule.score(UNSEEN.row(1)).affinities(),
                SOLVER_TOLERANCE);
    }

    @Test
    void oneClassValuesAgreeWithScikitLearnAndOrderTheDistances() {
        ClassRule rule = new OneClassSvm()
                .fit(
                        training(new int[36]),
                        new OneClassSvm.Settings(0.2, OptionalDouble.of(0.5), OptionalDouble.empty()),
                        Notes.NONE,
                        Progress.NONE)
                .rule();
        List<ClassScores> scores =
                IntStream.range(0, 3).mapToObj(UNSEEN::row).map(rule::score).toList();
        assertArrayEquals(
                new double[] {-0.21945, 0.0867, -0.25012},
                scores.stream().mapToDouble(each -> each.affinities()[0]).toArray(),
                SOLVER_TOLERANCE);
        double[] distances =
                scores.stream().mapToDouble(each -> each.distances()[0]).toArray();
        assertTrue(distances[1] < distances[0] && distances[0] < distances[2]);
        assertEquals(1000, rule.score(new double[] {1000, 0, 0, 0}).distances()[0], 3, "Where the kernel is 0");
    }

    @Test
    void crossValidatedValuesAreThoseOfARefitWithoutTheFold() {
        ClassTraining all = training(PRODUCTS);
        ClassTraining.Fold fold = all.folds().get(1);
        Whitening none = Scatter.of(POINTS, 0).whitening(0, false);
        Matrix rest = none.apply(POINTS.selectRows(fold.training()));
        Machines refit = Machines.of(
                none,
                0.5,
                rest,
                Solver.on(rest, 0.5).againstTheRest(all.productsOf(fold.training()), 3, 10, Progress.NONE));
        List<ClassScores> crossValidated =
                new Svm().fit(all, FIXED, Notes.NONE, Progress.NONE).crossValidated();
        for (int row : fold.heldOut()) {
            assertArrayEquals(
                    refit.decisionValues(POINTS.row(row)),
                    crossValidated.get(row).affinities(),
                    SOLVER_TOLERANCE);
        }
    }

    @Test
    void theSigmoidAgreesWithScikitLearn() {
        Sigmoid sigmoid = Sigmoid.fit(new double[] {-2, -1.2, -0.7, -0.1, 0.3, -0.3, 0.6, 1.5}, row -> row >= 5);
        assertEquals(0.99865, sigmoid.slope(), 1e-4);
        assertEquals(-0.31718, sigmoid.offset(), 1e-4);
    }

    private static void assertDecisions(UnaryOperator<double[]> decisionValues) {
        for (int row = 0; row < UNSEEN.rows(); row++) {
            assertArrayEquals(
                    Matrix.ofRows(EXPECTED).column(row), decisionValues.apply(UNSEEN.row(row)), SOLVER_TOLERANCE);
        }
    }

    private static Matrix points(int first, int count) {
        return Matrix.generate(
                count, 4, (row, j) -> Math.sin(0.7 * (first + row) * (j + 1)) + ((first + row) % 3 == j ? 0.8 : 0));
    }

    private static ClassTraining training(int[] products) {
        return new ClassTraining(
                POINTS,
                products,
                Vectors.indices(36),
                IntStream.range(0, 3)
                        .mapToObj(fold ->
                                IntStream.range(12 * fold, 12 * fold + 12).toArray())
                        .map(heldOut -> new ClassTraining.Fold(Vectors.complement(heldOut, 36), heldOut, () -> POINTS))
                        .toList());
    }
}
