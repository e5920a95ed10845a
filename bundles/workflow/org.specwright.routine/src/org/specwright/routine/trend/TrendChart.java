package org.specwright.routine.trend;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.specwright.core.text.Words;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.plot.draw.TimeScale;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;

/** Draws a trend of any length from a bounded number of its points: the extremes and the worst of each short stretch. */
public final class TrendChart {
    /** How the points are shown. */
    public enum Kind {
        VALUES("Values"),
        EWMA("EWMA"),
        CUSUM("CUSUM");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    private static final int STRETCHES = 500;
    private static final int WARNING = 2;
    private static final int ACTION = 3;
    /** The place gives the colour. The gaps keep green from an alarm, and make a missing result grey. */
    private static final List<String> STATES = List.of("usual", "flagged", "", "alarm", "", "", "no result");

    private static final int ALARM = STATES.indexOf("alarm");
    private static final int NO_RESULT = STATES.indexOf("no result");

    /** @param state its place among {@link #STATES} */
    private record Dot(long measurement, Instant time, String name, double y, int state) {}

    private final Trend trend;
    private final Kind kind;
    private final Map<Long, List<Dot>> stretches = new TreeMap<>();
    private final Map<String, Instant> versions = new LinkedHashMap<>();
    private Optional<Trend.Point> last = Optional.empty();
    private long count;
    private long alarms;
    private long flagged;

    public TrendChart(Trend trend, Kind kind) {
        this.trend = trend;
        this.kind = kind;
    }

    public void add(Trend.Point point) {
        Line line = point.line();
        Drift drift = point.drift();
        double y = switch (kind) {
            case VALUES -> point.value();
            case EWMA -> drift.ewma();
            case CUSUM -> drift.upward() >= drift.downward() ? drift.upward() : -drift.downward();
        };
        String flags = line.outcome().flagLabels();
        Dot dot = new Dot(
                line.measurement(),
                line.sample().time(),
                line.sample().name() + (flags.isEmpty() ? "" : " (" + flags + ")"),
                y,
                stateOf(point));
        long stretch =
                (dot.time.toEpochMilli() - trend.from().toEpochMilli()) * STRETCHES / Math.max(1, span().toMillis());
        stretches.merge(stretch, List.of(dot), TrendChart::thinned);
        versions.putIfAbsent(line.outcome().model().name(), dot.time);
        last = Optional.of(point);
        count++;
        alarms += dot.state == ALARM ? 1 : 0;
        flagged += flags.isEmpty() ? 0 : 1;
    }

    public boolean hasSignals() {
        return alarms > 0;
    }

    public String summary() {
        if (last.isEmpty()) {
            return "There is no result in this period.";
        }
        boolean needsBaseline = kind != Kind.VALUES || isCheck();
        return Words.count(count, "result") + ", " + flagged + " flagged, " + Words.count(alarms, "alarm") + "."
                + (needsBaseline && last.get().baseline().isEmpty()
                        ? " The chart has its limits once there are " + TrendBaseline.COUNT
                                + " differing results for a baseline."
                        : "");
    }

    public Plot plot(ZoneId zone) {
        ZoneOffset clock = zone.getRules().getOffset(trend.until());
        TimeScale scale = TimeScale.suiting(span());
        List<Dot> dots = stretches.values().stream()
                .flatMap(List::stream)
                .filter(dot -> Double.isFinite(dot.y) || dot.state == NO_RESULT)
                .sorted(Comparator.comparing(Dot::time).thenComparing(Dot::measurement))
                .toList();
        double[] x = dots.stream()
                .mapToDouble(dot -> scale.position(dot.time, clock))
                .toArray();
        double[] y = dots.stream().mapToDouble(Dot::y).toArray();
        double foot = Arrays.stream(y).filter(Double::isFinite).min().orElse(0);
        List<Layer> layers = new ArrayList<>(limits());
        Stream.of(trend.from(), trend.until())
                .forEach(end -> layers.add(new Layer.Limit("", true, scale.position(end, clock))));
        versions.entrySet().stream()
                .skip(1)
                .forEach(each ->
                        layers.add(new Layer.Limit(each.getKey(), true, scale.position(each.getValue(), clock))));
        layers.add(new Layer.Line("", x, y, 0, false));
        layers.add(new Layer.Points(
                x,
                Arrays.stream(y)
                        .map(value -> Double.isFinite(value) ? value : foot)
                        .toArray(),
                new Marks(
                        dots.stream()
                                .mapToInt(dot -> Math.toIntExact(dot.measurement))
                                .toArray(),
                        dots.stream().map(Dot::name).toList(),
                        new Colouring.Classes(
                                STATES, dots.stream().mapToInt(Dot::state).toArray()))));
        return new Plot(trend.series().title(), new Scale("Time", scale.kind()), Scale.of(title()), layers);
    }

    private Duration span() {
        return Duration.between(trend.from(), trend.until());
    }

    private boolean isCheck() {
        return !trend.series().checkSample().isEmpty() && trend.measure() == Measure.RESULT;
    }

    private Optional<Estimate> estimate() {
        return last.flatMap(point -> point.line().outcome().estimate());
    }

    private String title() {
        String property = trend.series().property();
        return kind != Kind.VALUES
                ? kind.label + " in standard deviations"
                : trend.measure() != Measure.RESULT
                        ? trend.measure().label()
                        : estimate().map(own -> own.notation().title(property)).orElse(property);
    }

    private int stateOf(Trend.Point point) {
        String flags = point.line().outcome().flags();
        boolean signals = switch (kind) {
            case EWMA -> point.drift().ewmaSignals();
            case CUSUM -> point.drift().cusumSignals();
            case VALUES ->
                isCheck()
                        ? Math.abs(point.standardised()) > ACTION
                        : Stream.of(flags.split(" "))
                                .anyMatch(flag -> trend.measure() == Measure.RESULT
                                        ? flag.startsWith("action-")
                                        : flag.equals(Words.of(trend.measure())));
        };
        return !Double.isFinite(point.value()) ? NO_RESULT : signals ? ALARM : flags.isEmpty() ? 0 : 1;
    }

    /** Those that hold for the last result. */
    private List<Layer> limits() {
        List<Layer> limits = new ArrayList<>();
        BiConsumer<String, DoubleStream> add = (label, values) ->
                values.filter(Double::isFinite).forEach(value -> limits.add(new Layer.Limit(label, false, value)));
        if (kind != Kind.VALUES) {
            double limit = kind == Kind.EWMA ? Drift.EWMA_LIMIT : Drift.CUSUM_LIMIT;
            add.accept("limit", DoubleStream.of(-limit, limit));
        } else if (isCheck()) {
            last.flatMap(Trend.Point::baseline).ifPresent(own -> {
                add.accept("mean", DoubleStream.of(own.mean()));
                add.accept("warning", DoubleStream.of(-WARNING, WARNING).map(k -> own.mean() + k * own.deviation()));
                add.accept("action", DoubleStream.of(-ACTION, ACTION).map(k -> own.mean() + k * own.deviation()));
            });
        } else if (trend.measure() == Measure.RESULT) {
            estimate().map(Estimate::limits).ifPresent(own -> {
                add.accept(
                        "warning",
                        DoubleStream.of(own.warning().lower(), own.warning().upper()));
                add.accept(
                        "action",
                        DoubleStream.of(own.action().lower(), own.action().upper()));
            });
        }
        return limits;
    }

    private static List<Dot> thinned(List<Dot> kept, List<Dot> more) {
        List<Dot> all = Stream.concat(kept.stream(), more.stream()).toList();
        List<Dot> valued = all.stream().filter(dot -> Double.isFinite(dot.y)).toList();
        return Stream.of(
                        valued.stream().min(Comparator.comparingDouble(Dot::y)),
                        valued.stream().max(Comparator.comparingDouble(Dot::y)),
                        valued.stream().max(Comparator.comparingInt(Dot::state)),
                        all.stream().filter(dot -> dot.state == NO_RESULT).findFirst())
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }
}
