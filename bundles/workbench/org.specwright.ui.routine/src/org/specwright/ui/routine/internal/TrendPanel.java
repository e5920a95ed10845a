package org.specwright.ui.routine.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.specwright.project.Laboratory;
import org.specwright.routine.LineFilter;
import org.specwright.routine.ResultLog;
import org.specwright.routine.trend.Measure;
import org.specwright.routine.trend.Trend;
import org.specwright.routine.trend.TrendBaseline;
import org.specwright.routine.trend.TrendChart;
import org.specwright.routine.trend.TrendSeries;
import org.specwright.ui.Dialogs;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.parts.Background;

/** A property or a distance against time. It follows the journal while it is in sight, whoever writes to that. */
final class TrendPanel extends Composite {
    private static final int TICK_MILLISECONDS = 1000;

    /** A long period takes long to read, so it waits this many times as long before it is read again. */
    private static final int REST = 5;

    private record Period(String label, Duration length) {}

    private record Reading(
            List<TrendSeries> known, Optional<TrendSeries> shown, Optional<TrendChart> chart, long lastLine) {}

    private static final List<Period> PERIODS = List.of(
            new Period("1 minute", Duration.ofMinutes(1)),
            new Period("10 minutes", Duration.ofMinutes(10)),
            new Period("1 hour", Duration.ofHours(1)),
            new Period("8 hours", Duration.ofHours(8)),
            new Period("1 day", Duration.ofDays(1)),
            new Period("1 week", Duration.ofDays(7)),
            new Period("30 days", Duration.ofDays(30)),
            new Period("1 year", Duration.ofDays(365)));

    private final ResultLog log;
    private final Background background = new Background(this);
    private final ChoiceField<TrendSeries> seriesField;

    private final PlotView plot;
    private final Remark summary;
    private Reading last = new Reading(List.of(), Optional.empty(), Optional.empty(), 0);
    private Optional<TrendSeries> chosen = Optional.empty();
    private Period period = PERIODS.get(2);
    private Measure measure = Measure.RESULT;
    private TrendChart.Kind kind = TrendChart.Kind.VALUES;
    private Instant baselineFrom = Instant.EPOCH;
    private Instant due = Instant.EPOCH;
    private Instant drawn = Instant.EPOCH;

    TrendPanel(Composite parent, ResultLog log) {
        super(parent, SWT.NONE);
        this.log = log;
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(this);
        Composite form = Forms.scrollingColumn(this);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(Forms.widthOf(form, 42), 1)
                .applyTo(form.getParent());
        seriesField = new ChoiceField<>(
                form, "Trend of", TrendSeries::title, series -> change(() -> chosen = Optional.of(series)));
        new ChoiceField<Period>(form, "Period", Period::label, other -> change(() -> period = other))
                .set(PERIODS, period);
        new ChoiceField<Measure>(form, "Follow", Measure::label, other -> change(() -> measure = other))
                .set(List.of(Measure.values()), measure);
        new ChoiceField<TrendChart.Kind>(form, "Shown as", TrendChart.Kind::label, other -> change(() -> kind = other))
                .set(List.of(TrendChart.Kind.values()), kind);
        TextField<String> baselineField = TextField.plain(
                form,
                "Baseline from",
                day -> change(() -> baselineFrom =
                        LineFilter.ALL.onDays(day, "", ZoneId.systemDefault()).from()));
        baselineField.setHint("the first result");
        baselineField.setHelp("A drift is judged against the first " + TrendBaseline.COUNT
                + " results from this day on. Write it like 2026-03-31.");
        summary = new Remark(form, Tone.QUIET);
        plot = new PlotView(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
        getDisplay().asyncExec(this::tick);
    }

    private void change(Runnable choice) {
        choice.run();
        drawn = Instant.EPOCH;
        read();
    }

    private void tick() {
        if (!isDisposed()) {
            if (isVisible() && Instant.now().isAfter(due)) {
                read();
            }
            getDisplay().timerExec(TICK_MILLISECONDS, this::tick);
        }
    }

    private void read() {
        Instant now = Instant.now();
        // Without a new result it is drawn again only when the period has moved on by a visible step.
        boolean moved = drawn.isBefore(now.minus(period.length.dividedBy(60)));
        Reading before = last;
        Optional<TrendSeries> wanted = chosen;
        Instant from = now.minus(period.length);
        Measure what = measure;
        TrendChart.Kind how = kind;
        Instant baseline = baselineFrom;
        due = Instant.MAX;
        background.run(
                progress -> {
                    long line = log.lastLine();
                    if (line == before.lastLine && !moved) {
                        return before;
                    }
                    List<TrendSeries> known = known(before, line);
                    Optional<TrendSeries> series = wanted.filter(known::contains)
                            .or(() -> known.stream().findFirst());
                    return new Reading(
                            known,
                            series,
                            series.map(own -> {
                                Trend trend = new Trend(own, what, from, Instant.now(), baseline);
                                TrendChart chart = new TrendChart(trend, how);
                                trend.read(log, progress, chart::add);
                                return chart;
                            }),
                            line);
                },
                reading -> {
                    due = Instant.now()
                            .plus(Duration.between(now, Instant.now()).multipliedBy(REST));
                    if (reading != before) {
                        drawn = now;
                        show(reading);
                    }
                },
                failure -> {
                    due = Instant.now();
                    drawn = Instant.EPOCH;
                    plot.showMessage(Dialogs.message(failure));
                });
    }

    private List<TrendSeries> known(Reading before, long lastLine) {
        int most = 1000;
        if (before.known.isEmpty() || lastLine - before.lastLine > most) {
            return TrendSeries.recent(log);
        }
        Laboratory laboratory = Laboratory.of(log.folder());
        return Stream.concat(
                        before.known.stream(),
                        log.after(before.lastLine, most).stream()
                                .filter(line -> line.outcome().estimate().isPresent())
                                .map(line -> TrendSeries.of(line, laboratory)))
                .distinct()
                .toList();
    }

    private void show(Reading reading) {
        if (!reading.known.equals(last.known)) {
            reading.shown.ifPresent(series -> seriesField.set(reading.known, series));
        }
        last = reading;
        chosen = reading.shown;
        reading.chart.ifPresentOrElse(
                chart -> {
                    plot.setPlot(chart.plot(ZoneId.systemDefault()));
                    summary.set(chart.summary(), chart.hasSignals() ? Tone.ERROR : Tone.QUIET);
                },
                () -> plot.showMessage("Measure samples with a quantification model to see their trend."));
    }
}
