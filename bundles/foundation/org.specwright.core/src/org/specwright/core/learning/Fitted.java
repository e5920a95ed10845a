package org.specwright.core.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;

/**
 * A fitted equation from a spectrum to a property. It is immutable, and is called from several threads at once.
 *
 * <p>Outliers are judged in its own {@link #space}; failing that, in those of its {@link #members}; and failing those, in
 * principal components that Specwright fits by itself.
 */
public interface Fitted {
    double predict(double[] spectrum);

    /** A prediction for each row. Override it where a block is quicker than one row after another. */
    default double[] predict(Matrix block) {
        return IntStream.range(0, block.rows())
                .parallel()
                .mapToDouble(row -> predict(block.row(row)))
                .toArray();
    }

    /** All that {@link LearningMethod#restore} needs besides the members. */
    State state();

    /** The equations of {@link InnerRecipe inner recipes} that it predicts with. They are stored with it. */
    default List<Fitted> members() {
        return List.of();
    }

    /** The few directions in which it sees spectra, if it has any. */
    default Optional<LatentSpace> space() {
        return Optional.empty();
    }

    /** The k of SEC: the components fitted besides the intercept, or 0 if there is no such count. */
    default int components() {
        return space().map(LatentSpace::components).orElse(0);
    }

    /** A weight for each point, if it is linear. */
    default Optional<double[]> coefficients() {
        return Optional.empty();
    }

    /** The same as arithmetic with one column, for exports. One that has {@link #coefficients} needs none of its own. */
    default Optional<Values> written(Values spectra) {
        return coefficients().map(slopes -> spectra.dot(slopes).plus(predict(new double[slopes.length])));
    }

    /** The share of each of its {@link #members} in a prediction, if it is their weighted mean. */
    default Optional<double[]> memberWeights() {
        return Optional.empty();
    }

    /** The settings that were left open and that it has chosen by itself, by key and as a user would type them. */
    default Map<String, String> settled() {
        return Map.of();
    }

    /** What it has to say of the rows that it was fitted to. It is asked only when a plot of that is wanted. */
    default List<SampleFigure> sampleFigures(LearningSet rows, Context context) {
        return List.of();
    }

    /** For a local method, the calibration samples from which it predicts this spectrum, nearest first. */
    default List<Neighbour> neighbours(double[] spectrum) {
        return List.of();
    }
}
