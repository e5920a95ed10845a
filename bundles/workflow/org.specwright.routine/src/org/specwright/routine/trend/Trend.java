package org.specwright.routine.trend;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.specwright.core.Progress;
import org.specwright.project.Laboratory;
import org.specwright.routine.Line;
import org.specwright.routine.ResultLog;

/**
 * One series within a period.
 *
 * @param baselineFrom each version of the model has its own baseline, from its first results after this moment
 */
public record Trend(TrendSeries series, Measure measure, Instant from, Instant until, Instant baselineFrom) {
    /** One result, and how far the series had drifted with it. */
    public record Point(Line line, double value, Optional<TrendBaseline> baseline, double standardised, Drift drift) {}

    /** Hands over the points in the order of time. The sums start at zero with the period, and with each version. */
    public void read(ResultLog log, Progress progress, Consumer<Point> points) {
        Laboratory laboratory = Laboratory.of(log.folder());
        Predicate<Line> belongs = line -> TrendSeries.of(line, laboratory).equals(series);
        Map<String, Optional<TrendBaseline>> baselines = new HashMap<>();
        Map<String, Drift> drifts = new HashMap<>();
        log.during(from, until, series.property())
                .peek(line -> progress.checkCancelled())
                .filter(belongs)
                .forEach(line -> {
                    String version = line.outcome().model().name();
                    Optional<TrendBaseline> baseline = baselines.computeIfAbsent(
                            version,
                            key -> TrendBaseline.of(log.since(baselineFrom, version, series.property())
                                    .filter(belongs)
                                    .filter(each -> Double.isFinite(Measure.RESULT.of(each)))
                                    .mapToDouble(each -> measure.evened(measure.of(each)))));
                    double value = measure.of(line);
                    double standardised = baseline.map(own -> own.standardised(measure.evened(value)))
                            .orElse(Double.NaN);
                    Drift drift = Drift.UNKNOWN;
                    if (Double.isFinite(standardised)) {
                        drift = drifts.getOrDefault(version, Drift.NONE).after(standardised);
                        drifts.put(version, drift);
                    }
                    points.accept(new Point(line, value, baseline, standardised, drift));
                });
    }
}
