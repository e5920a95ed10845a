package org.specwright.routine.trend;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.specwright.linalg.Vectors;

/** The mean and the standard deviation of the first values of a series, against which later ones are judged. */
public record TrendBaseline(double mean, double deviation) {
    public static final int COUNT = 30;

    /** Absent while there are too few values, or if they are all the same. */
    static Optional<TrendBaseline> of(DoubleStream values) {
        double[] first = values.filter(Double::isFinite).limit(COUNT).toArray();
        return first.length == COUNT && Arrays.stream(first).distinct().count() > 1
                ? Optional.of(new TrendBaseline(Vectors.mean(first), Vectors.deviation(first)))
                : Optional.empty();
    }

    double standardised(double value) {
        return (value - mean) / deviation;
    }
}
