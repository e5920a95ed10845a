package org.specwright.preprocess.internal.missing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;

/**
 * Fills a missing value from the nearest calibration spectra that have it, weighted by 1 / distance (Troyanskaya and
 * others 2001). The distance is the root mean square difference over the points that both spectra have.
 */
public final class FillNearest extends Filling<FillNearest.Settings> {
    public record Settings(
            @Setting(label = "Neighbours", help = "How many spectra each value is taken from.", initial = "5", min = 1)
            int neighbours,

            @Setting(label = LIMIT_LABEL, help = LIMIT_HELP, initial = USUAL_LIMIT, unit = "%", min = 0, max = 99)
            double limit) {}

    private record Neighbour(int row, double distance) {}

    @Override
    double limit(Settings settings) {
        return settings.limit();
    }

    @Override
    State learn(Matrix rows, double[] means, Settings settings) {
        return State.EMPTY.with("spectra", rows);
    }

    @Override
    Estimator estimator(State state, Settings settings, Notes notes) {
        Matrix donors = state.matrix("spectra");
        return (spectrum, gaps) -> {
            List<Neighbour> nearestFirst = IntStream.range(0, donors.rows())
                    .mapToObj(row -> new Neighbour(row, distance(spectrum, gaps, donors, row)))
                    .filter(neighbour -> Double.isFinite(neighbour.distance()))
                    .sorted(Comparator.comparingDouble(Neighbour::distance))
                    .toList();
            return Arrays.stream(gaps.missing())
                    .mapToDouble(point -> weightedMean(donors, point, nearestFirst, settings.neighbours()))
                    .toArray();
        };
    }

    private static double distance(double[] spectrum, Gaps gaps, Matrix donors, int row) {
        double sum = 0;
        int shared = 0;
        for (int point : gaps.present()) {
            double difference = spectrum[point] - donors.get(row, point);
            if (Double.isFinite(difference)) {
                sum += difference * difference;
                shared++;
            }
        }
        return Math.sqrt(sum / shared);
    }

    private static double weightedMean(Matrix donors, int point, List<Neighbour> nearestFirst, int count) {
        List<Neighbour> used = nearestFirst.stream()
                .filter(neighbour -> Double.isFinite(donors.get(neighbour.row(), point)))
                .limit(count)
                .toList();
        if (used.isEmpty()) {
            throw new InputException(
                    "No calibration spectrum overlaps this one and has what it lacks. Fill with the mean instead.");
        }
        double sum = 0;
        double weights = 0;
        for (Neighbour neighbour : used) {
            // Relative to the nearest, so that spectra at distance zero share all the weight.
            double weight = neighbour.distance() == 0 ? 1 : used.get(0).distance() / neighbour.distance();
            sum += weight * donors.get(neighbour.row(), point);
            weights += weight;
        }
        return sum / weights;
    }
}
