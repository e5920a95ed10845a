package org.specwright.matching.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.LibraryClassifier;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** A product's hit quality is Pearson's r with the best of its library spectra. */
public final class Correlation implements LibraryClassifier<Correlation.Settings> {
    /** A correlation below this names nothing, whatever the threshold. */
    private static final double LEAST = 0.5;

    public record Settings(
            @Setting(
                    label = "Threshold",
                    help = "The correlation that a product must exceed, from 0.5 to 1.",
                    initial = "0.95",
                    min = 0,
                    max = 1)
            double threshold,

            @Setting(label = "Margin", help = Hits.MARGIN_HELP, initial = "1.25", min = 1)
            double margin) {}

    /** @param library centred and of length 1 */
    private record Rule(Matrix library, double[] products, double margin) implements ClassRule {
        @Override
        public ClassScores score(double[] spectrum) {
            double[] all = library.times(standard(spectrum));
            double[] best = new double[(int) Arrays.stream(products).max().orElseThrow() + 1];
            Arrays.fill(best, -1);
            for (int row = 0; row < all.length; row++) {
                best[(int) products[row]] = Math.max(best[(int) products[row]], Math.min(1, all[row]));
            }
            return Hits.scores(
                    best,
                    Arrays.stream(best).map(r -> Math.sqrt(1 - r)).toArray(),
                    Arrays.stream(best).map(r -> (1 - r) / (1 - LEAST)).toArray(),
                    margin);
        }

        @Override
        public State state() {
            return State.EMPTY.with("library", library).with("products", products);
        }
    }

    @Override
    public OptionalDouble threshold(Settings settings) {
        return OptionalDouble.of(settings.threshold());
    }

    @Override
    public Fit fit(ClassTraining data, Settings settings, Notes notes, Progress progress) {
        BiFunction<Matrix, int[], ClassRule> fitting = (spectra, products) -> new Rule(
                Matrix.ofRows(IntStream.range(0, spectra.rows())
                        .mapToObj(row -> standard(spectra.row(row)))
                        .toArray(double[][]::new)),
                Arrays.stream(products).asDoubleStream().toArray(),
                settings.margin());
        return new Fit(fitting.apply(data.spectra(), data.products()), data.crossValidate(fitting, progress));
    }

    @Override
    public ClassRule restore(State state, Settings settings) {
        return new Rule(state.matrix("library"), state.vector("products"), settings.margin());
    }

    private static double[] standard(double[] spectrum) {
        double[] centred = Vectors.centred(spectrum);
        double length = Vectors.norm(centred);
        return length > 0 ? Vectors.scaled(centred, 1 / length) : centred;
    }
}
