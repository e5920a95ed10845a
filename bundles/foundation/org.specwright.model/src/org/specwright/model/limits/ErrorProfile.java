package org.specwright.model.limits;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.store.Document;
import org.specwright.linalg.Vectors;

/**
 * How the size of a model's errors changes with the level of the result, and with the distance of the spectrum.
 *
 * @param lowest with {@code highest}, the levels between which it changes along a straight line
 * @param levelRatio the error at the highest level over that at the lowest
 * @param distancePower the power of the spectrum's multiple of the limits with which it grows
 */
record ErrorProfile(double lowest, double highest, double levelRatio, double distancePower) {
    /** Added to the multiple, since no spectrum is so usual that it has no error. */
    private static final double NEAREST = 0.1;

    /** The prior of ln(levelRatio) is normal about 0. Without priors, a few samples would find a profile in noise. */
    private static final double LEVEL_SPREAD = 1;

    private static final double USUAL_POWER = 0.15;
    private static final double POWER_SPREAD = 0.15;

    /** The likeliest on a grid, for errors that follow Laplace's distribution, which a few wild ones do not sway. */
    static ErrorProfile fit(HeldOutRows rows, double[] multiples) {
        DoubleSummaryStatistics range = Arrays.stream(rows.reference()).summaryStatistics();
        double[] residuals = rows.residuals();
        List<ErrorProfile> grid = IntStream.rangeClosed(-8, 16)
                .boxed()
                .flatMap(level -> IntStream.rangeClosed(0, 10)
                        .mapToObj(power ->
                                new ErrorProfile(range.getMin(), range.getMax(), Math.exp(level / 4.0), power / 20.0)))
                .toList();
        return grid.get(Vectors.indexOfLeast(grid.stream()
                .mapToDouble(
                        each -> rows.samples() * each.misfit(residuals, rows.predicted(), multiples) + each.surprise())
                .toArray()));
    }

    static ErrorProfile of(Document stored) {
        return new ErrorProfile(
                stored.number("lowest"),
                stored.number("highest"),
                stored.number("levelRatio"),
                stored.number("distancePower"));
    }

    Document addTo(Document stored) {
        return stored.put("lowest", lowest)
                .put("highest", highest)
                .put("levelRatio", levelRatio)
                .put("distancePower", distancePower);
    }

    /** The relative size of the error. Beyond the range it goes on growing, but does not go on shrinking. */
    double at(double level, double multiple) {
        double place = highest > lowest ? (level - lowest) / (highest - lowest) : 0;
        return Math.max(Math.min(1, levelRatio), 1 + (levelRatio - 1) * place)
                * Math.pow(NEAREST + multiple, distancePower);
    }

    /** The negative logarithm of the likelihood of one row, less a constant. */
    private double misfit(double[] residuals, double[] levels, double[] multiples) {
        double sizes = 0;
        double logs = 0;
        for (int row = 0; row < residuals.length; row++) {
            double expected = at(levels[row], multiples[row]);
            sizes += Math.abs(residuals[row]) / expected;
            logs += Math.log(expected);
        }
        return Math.log(Math.max(Double.MIN_NORMAL, sizes)) + logs / residuals.length;
    }

    private double surprise() {
        return (Math.pow(Math.log(levelRatio) / LEVEL_SPREAD, 2)
                        + Math.pow((distancePower - USUAL_POWER) / POWER_SPREAD, 2))
                / 2;
    }
}
