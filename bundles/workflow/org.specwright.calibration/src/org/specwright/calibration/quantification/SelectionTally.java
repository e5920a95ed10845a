package org.specwright.calibration.quantification;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.specwright.core.data.Axis;

/** Counts how often the folds of a cross-validation choose each point. Any thread may count. */
final class SelectionTally {
    private final Map<Double, Integer> timesChosen = new ConcurrentHashMap<>();
    private final AtomicInteger folds = new AtomicInteger();

    void count(Axis axis, int[] points) {
        Arrays.stream(points).forEach(point -> timesChosen.merge(axis.at(point), 1, Integer::sum));
        folds.incrementAndGet();
    }

    /** The share of the folds for each point; empty if there were none. */
    double[] shares(Axis axis) {
        return folds.get() == 0
                ? new double[0]
                : Arrays.stream(axis.positions())
                        .map(position -> (double) timesChosen.getOrDefault(position, 0) / folds.get())
                        .toArray();
    }
}
