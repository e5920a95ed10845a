package org.specwright.plot.draw;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.specwright.plot.Scale;

/** An axis of clock time. */
public record TimeScale(Scale.Kind kind, long unitSeconds) {
    private static final long DAY = 86_400;
    private static final List<TimeScale> ALL = List.of(
            new TimeScale(Scale.Kind.DAYS, DAY),
            new TimeScale(Scale.Kind.HOURS, 3600),
            new TimeScale(Scale.Kind.MINUTES, 60),
            new TimeScale(Scale.Kind.SECONDS, 1));

    /** The one with the largest unit of which a span holds several. */
    public static TimeScale suiting(Duration span) {
        return ALL.stream()
                .filter(each -> span.toSeconds() >= 4 * each.unitSeconds)
                .findFirst()
                .orElse(ALL.get(ALL.size() - 1));
    }

    static Optional<TimeScale> of(Scale scale) {
        return ALL.stream().filter(each -> each.kind == scale.kind()).findFirst();
    }

    public double position(Instant time, ZoneOffset clock) {
        return (time.toEpochMilli() / 1000.0 + clock.getTotalSeconds()) / unitSeconds;
    }

    /** As much of the date and the time as tells ticks apart that are a step from each other. */
    String label(double position, double step, double span) {
        double seconds = step * unitSeconds;
        String day = span * unitSeconds > 300 * DAY ? "d MMM uuuu" : "d MMM";
        String time = seconds < 1 ? "HH:mm:ss.SSS" : Math.round(seconds) % 60 == 0 ? "HH:mm" : "HH:mm:ss";
        return text(position, seconds >= DAY ? day : span * unitSeconds > 1.5 * DAY ? day + " " + time : time);
    }

    String reading(double position) {
        return text(position, "uuuu-MM-dd HH:mm:ss");
    }

    private String text(double position, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US)
                .format(Instant.ofEpochMilli(Math.round(position * unitSeconds * 1000))
                        .atOffset(ZoneOffset.UTC));
    }
}
