package org.specwright.ui.tests.model;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.Stored;
import org.specwright.core.learning.Tuning;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** A method with no latent space and a setting of its own: the mean reference value of the nearest spectra. */
public final class NearestSpectra implements LearningMethod<NearestSpectra.Settings> {
    public record Settings(
            @Setting(label = "Neighbours", min = 1) OptionalDouble neighbours) {}

    private record Lookup(State state) implements Fitted {
        @Override
        public double predict(double[] spectrum) {
            Matrix known = state.matrix("x");
            double[] reference = state.vector("y");
            double[] distances = IntStream.range(0, known.rows())
                    .mapToDouble(row -> Vectors.norm(Vectors.minus(known.row(row), spectrum)))
                    .toArray();
            return IntStream.range(0, known.rows())
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> distances[row]))
                    .limit((long) state.number("count"))
                    .mapToDouble(row -> reference[row])
                    .average()
                    .orElseThrow();
        }
    }

    @Override
    public Learner learner(Settings settings) {
        return Learner.tuning(
                Tuning.of("neighbours", settings.neighbours(), 40, 20, 10, 5, 2, 1),
                (rows, context) -> count -> new Lookup(State.EMPTY
                        .with("x", rows.spectra().values())
                        .with("y", rows.reference())
                        .with("count", count)));
    }

    @Override
    public Fitted restore(Stored stored, Settings settings) {
        return new Lookup(stored.state());
    }
}
