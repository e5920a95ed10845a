package org.specwright.model.limits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * The calibration scores in one latent space.
 *
 * @param borrowed whether the space is the equation's, and so is stored with that
 */
record ScoreSpace(LatentSpace space, boolean borrowed, Matrix scores, double[] deviations, Neighbours neighbours)
        implements Domain {
    private static final String SPACE = "space";

    static ScoreSpace of(LatentSpace space, boolean borrowed, Matrix scores) {
        if (scores.columns() != space.components()) {
            throw new IllegalArgumentException("the scores do not fit the components");
        }
        double[] deviations = IntStream.range(0, scores.columns())
                .mapToDouble(a -> Vectors.deviation(scores.column(a)))
                .toArray();
        Matrix normalised =
                Matrix.generate(scores.rows(), scores.columns(), (row, a) -> scores.get(row, a) / deviations[a]);
        return new ScoreSpace(space, borrowed, scores, deviations, new Neighbours(normalised));
    }

    static ScoreSpace of(Document stored, Optional<LatentSpace> ofEquation) {
        return of(
                ofEquation.orElseGet(() -> LatentSpace.of(Documents.state(stored.child(SPACE)))),
                ofEquation.isPresent(),
                stored.matrix("scores"));
    }

    @Override
    public Document addTo(Document stored) {
        stored.put("scores", scores);
        return borrowed ? stored : stored.put(SPACE, Documents.of(space.state()));
    }

    @Override
    public Distances measure(double[] spectrum) {
        double[] own = space.scores(spectrum);
        double q = leavesNoResidual() ? 0 : sumOfSquares(space.residual(spectrum, own));
        double[] normalised = normalised(own);
        return new Distances(own, sumOfSquares(normalised), q, neighbours.distance(normalised));
    }

    @Override
    public WrittenDistances measure(Values spectra) {
        Values centred = spectra.minus(space.mean());
        Values own = centred.dot(space.weights());
        Values normalised = own.over(deviations);
        return new WrittenDistances(
                normalised.squared().sum(),
                leavesNoResidual()
                        ? own.sum().times(0)
                        : centred.minus(own.dot(space.loadings().transpose()))
                                .squared()
                                .sum(),
                normalised.squaredDistancesTo(neighbours.points()).least().sqrt());
    }

    @Override
    public double displacement(double[] from, double[] to) {
        return sumOfSquares(normalised(Vectors.minus(space.scores(to), space.scores(from))));
    }

    @Override
    public double usualT2() {
        return space.components();
    }

    @Override
    public ScoreSpace shown() {
        return this;
    }

    boolean leavesNoResidual() {
        return space.components() >= space.mean().length;
    }

    /** Those of the calibration rows, none of which has itself or a replicate as its neighbour. */
    List<Distances> ofCalibration(Matrix centred, List<int[]> groups) {
        int[] groupOf = Vectors.indices(centred.rows());
        if (groups.size() > 1) {
            groups.forEach(rows -> Arrays.stream(rows).forEach(row -> groupOf[row] = rows[0]));
        }
        double[] nearest = neighbours.outsideGroups(groupOf);
        double[][] loadings = IntStream.range(0, space.components())
                .mapToObj(space.loadings()::row)
                .toArray(double[][]::new);
        return IntStream.range(0, centred.rows())
                .parallel()
                .mapToObj(row -> {
                    double[] own = scores.row(row);
                    double q = leavesNoResidual() ? 0 : unexplained(centred.row(row), own, loadings);
                    return new Distances(own, sumOfSquares(normalised(own)), q, nearest[row]);
                })
                .toList();
    }

    /** Turns a centred spectrum into its residual, and returns Q. */
    private static double unexplained(double[] spectrum, double[] scores, double[][] loadings) {
        for (int a = 0; a < scores.length; a++) {
            Vectors.addScaled(spectrum, -scores[a], loadings[a]);
        }
        return sumOfSquares(spectrum);
    }

    private static double sumOfSquares(double[] values) {
        return Vectors.dot(values, values);
    }

    private double[] normalised(double[] own) {
        double[] normalised = new double[own.length];
        Arrays.setAll(normalised, a -> own[a] / deviations[a]);
        return normalised;
    }
}
