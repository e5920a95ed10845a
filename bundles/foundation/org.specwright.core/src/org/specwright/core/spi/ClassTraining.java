package org.specwright.core.spi;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.pipeline.FoldLoop;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * The calibration rows of a {@link Classifier}.
 *
 * @param spectra treated, finite and not centred
 * @param products each row's product, counted from 0
 * @param samples for each row, a number that it shares with its replicates alone
 * @param folds between them they hold out every row once. Each keeps replicates together, and leaves two samples or
 *     more of every product to learn from.
 */
public record ClassTraining(Matrix spectra, int[] products, int[] samples, List<Fold> folds) {
    /** @param spectra gives all rows, treated by steps that have not learnt from those held out */
    public record Fold(int[] training, int[] heldOut, Supplier<Matrix> spectra) {}

    public int productCount() {
        return Arrays.stream(products).max().orElseThrow() + 1;
    }

    public int[] productsOf(int[] rows) {
        return Arrays.stream(rows).map(row -> products[row]).toArray();
    }

    /** The number of samples among some rows, where replicates count once. */
    public int samplesAmong(int[] rows) {
        return (int) Arrays.stream(rows).map(row -> samples[row]).distinct().count();
    }

    /** The mean spectrum of each product, as rows. */
    public static Matrix means(Matrix spectra, int[] products) {
        return Matrix.ofRows(
                IntStream.rangeClosed(0, Arrays.stream(products).max().orElseThrow())
                        .mapToObj(k -> spectra.selectRows(Vectors.indicesOf(k, products))
                                .columnMeans())
                        .toArray(double[][]::new));
    }

    /** Each spectrum less the mean of its product. */
    public static Matrix withinProducts(Matrix spectra, int[] products) {
        return spectra.minus(means(spectra, products).selectRows(products));
    }

    /** The scores of each row, from a rule that {@code fitting} makes of the other folds' spectra and products. */
    public List<ClassScores> crossValidate(BiFunction<Matrix, int[], ClassRule> fitting, Progress progress) {
        return new FoldLoop(folds.stream().map(Fold::heldOut).toList(), progress).inTurn(index -> {
            Fold fold = folds.get(index);
            Matrix treated = fold.spectra().get();
            ClassRule rule = fitting.apply(treated.selectRows(fold.training()), productsOf(fold.training()));
            return Arrays.stream(fold.heldOut())
                    .mapToObj(row -> rule.score(treated.row(row)))
                    .toList();
        });
    }
}
