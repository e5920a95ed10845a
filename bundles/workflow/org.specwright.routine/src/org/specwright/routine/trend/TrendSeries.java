package org.specwright.routine.trend;

import java.util.Comparator;
import java.util.List;
import org.specwright.project.Laboratory;
import org.specwright.routine.Line;
import org.specwright.routine.LineFilter;
import org.specwright.routine.ResultLog;

/**
 * The results of one property on one channel, under all versions of a model.
 *
 * @param model the name that the versions share
 * @param checkSample the name of the check sample whose results these are; empty for all the other samples
 */
public record TrendSeries(String model, String property, String channel, String checkSample) {
    /** Finding those of a long journal would take as long as reading all of it. */
    private static final int RECENT_LINES = 20_000;

    /** Those that have had a result lately, with a series for each check sample. */
    public static List<TrendSeries> recent(ResultLog log) {
        Laboratory laboratory = Laboratory.of(log.folder());
        return log.newestFirst(LineFilter.ALL)
                .limit(RECENT_LINES)
                .filter(line -> line.outcome().estimate().isPresent())
                .map(line -> of(line, laboratory))
                .distinct()
                .sorted(Comparator.comparing(TrendSeries::checkSample).thenComparing(TrendSeries::title))
                .toList();
    }

    public static TrendSeries of(Line line, Laboratory laboratory) {
        return new TrendSeries(
                line.outcome().model().family(),
                line.outcome().property(),
                line.sample().channelOrFirst(),
                laboratory.checkSampleOf(line.sample().name()).orElse(""));
    }

    public String title() {
        return property + (checkSample.isEmpty() ? "" : " of " + checkSample) + ", " + model + ", channel " + channel;
    }
}
