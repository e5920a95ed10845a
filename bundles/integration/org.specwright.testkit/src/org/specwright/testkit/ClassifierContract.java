package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.Classifier;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** What holds for every classifier, on products that each have a band of their own. */
record ClassifierContract(Call call) {
    private static final int ROWS = 60;
    private static final int POINTS = 20;
    private static final int FOLDS = 5;

    List<Clause> clauses() {
        return List.of(
                new Clause("it tells plainly different products apart in rows that it has not seen", this::separates),
                new Clause("a foreign spectrum lies further from every product than its own samples do", this::foreign),
                new Clause(
                        "it scores every row in cross-validation",
                        () -> assertEquals(ROWS, fit().crossValidated().size())),
                new Clause("fitted again, or restored, it gives the same bits", this::repeats));
    }

    private void separates() {
        ClassRule rule = fit().rule();
        Matrix unseen = spectra(2);
        for (int row = 0; row < ROWS && products() > 1; row++) {
            assertEquals(
                    row % products(),
                    Vectors.indexOfLeast(
                            Vectors.scaled(rule.score(unseen.row(row)).affinities(), -1)),
                    "The likeliest product of row " + row);
        }
    }

    private void foreign() {
        ClassRule rule = fit().rule();
        Matrix own = spectra(2);
        double[] stranger = own.row(0);
        stranger[POINTS - 1] += 5;
        double[] far = rule.score(stranger).distances();
        assertEquals(products(), far.length, "The number of distances");
        for (int row = 0; row < ROWS; row++) {
            double near = rule.score(own.row(row)).distances()[row % products()];
            assertTrue(
                    near >= 0 && near < far[row % products()],
                    "Row " + row + " lies at " + near + ", the stranger at " + far[row % products()]);
        }
    }

    private void repeats() {
        ClassRule rule = fit().rule();
        ClassRule restored = configured().use((classifier, settings) -> classifier.restore(rule.state(), settings));
        double[] spectrum = spectra(2).row(0);
        for (ClassRule other : List.of(restored, fit().rule())) {
            assertArrayEquals(
                    rule.score(spectrum).affinities(), other.score(spectrum).affinities());
            assertArrayEquals(
                    rule.score(spectrum).distances(), other.score(spectrum).distances());
        }
    }

    private Classifier.Fit fit() {
        Matrix spectra = spectra(1);
        List<ClassTraining.Fold> folds = IntStream.range(0, FOLDS)
                .mapToObj(fold -> IntStream.range(0, ROWS)
                        .filter(row -> row % FOLDS == fold)
                        .toArray())
                .map(heldOut -> new ClassTraining.Fold(Vectors.complement(heldOut, ROWS), heldOut, () -> spectra))
                .toList();
        ClassTraining rows = new ClassTraining(
                spectra, IntStream.range(0, ROWS).map(row -> row % products()).toArray(), Vectors.indices(ROWS), folds);
        return configured().use((classifier, settings) -> classifier.fit(rows, settings, Notes.NONE, Progress.NONE));
    }

    private Matrix spectra(long seed) {
        Random random = new Random(seed);
        int products = products();
        double[][] values = new double[ROWS][POINTS];
        for (int row = 0; row < ROWS; row++) {
            int product = row % products;
            double level = 0.5 + 0.02 * random.nextGaussian();
            Arrays.setAll(
                    values[row], point -> level + 0.005 * random.nextGaussian() + (point / 4 == product ? 0.2 : 0));
        }
        return Matrix.ofRows(values);
    }

    /** A qualification learns from one. */
    private int products() {
        return configured().use(Classifier::threshold).isPresent() ? 3 : 1;
    }

    private Configured<Classifier<Record>> configured() {
        return Registry.configure(ExtensionPoint.CLASSIFIERS, call);
    }
}
