package org.specwright.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.Svg;
import org.specwright.project.Laboratory;
import org.specwright.routine.Line;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Sample;
import org.specwright.routine.trend.Drift;
import org.specwright.routine.trend.Measure;
import org.specwright.routine.trend.Trend;
import org.specwright.routine.trend.TrendChart;
import org.specwright.routine.trend.TrendSeries;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class TrendTest extends InPlant {
    /** 30 results that alternate about their mean, and then 12 that lie 1.1 standard deviations above it. */
    private static DataSet shifted(String name) {
        double step = 0.01;
        double[] factors = IntStream.range(0, 42)
                .mapToDouble(i -> 1 + (i < 30 ? i % 2 == 0 ? step : -step : 1.1 * step * Math.sqrt(30.0 / 29)))
                .toArray();
        return new DataSet(
                new Spectra(
                        Mixtures.AXIS,
                        Signal.ABSORBANCE,
                        IntStream.range(0, 42).mapToObj(i -> name + "-" + i).toList(),
                        Matrix.ofRows(Arrays.stream(factors)
                                .mapToObj(factor ->
                                        sample("", factor).spectra().values().row(0))
                                .toArray(double[][]::new))),
                List.of());
    }

    @Test
    void aShiftThatNoSingleResultShowsIsSignalled() {
        measure("Assay v1", shifted("Silo"));
        Cli trend = Cli.done("routine", "trend", project, "--last", "1h");
        double[] z = trend.numbers("standardised");
        assertEquals(1.1, z[41], 1e-6);
        double before = trend.numbers("ewma")[29];
        assertEquals(1.1 + (before - 1.1) * Math.pow(0.8, 12), trend.numbers("ewma")[41], 1e-6);
        assertEquals(12 * (1.1 - 0.5), trend.numbers("cusum_up")[41], 1e-5);
        // The sum passes 5 with the ninth result after the shift, and the EWMA passes 1 with the twelfth.
        assertEquals(
                List.of(38, 41),
                Stream.of("cusum", "ewma cusum")
                        .map(trend.column("signals")::indexOf)
                        .toList());
        double[] t2 = Cli.done("routine", "trend", project, "--of", "t2").numbers("value");
        assertEquals(1.21 * 30 / 29, t2[41] / t2[0], 1e-6, "T² grows with the square of the shift");
    }

    @Test
    void aCheckSampleHasItsOwnChartAndStaysOutOfTheOther() throws IOException {
        Cli.done("project", "laboratory", project, "--check-samples", "Check");
        measure("Assay v1", shifted("Check"));
        measure("Assay v1", sample("Silo", 1));
        Cli process = Cli.done("routine", "trend", project, "--chart", "ewma");
        assertEquals(List.of("Silo"), process.column("sample"));
        assertSays("30 differing results", process.err());
        assertEquals(
                42,
                Cli.done("routine", "trend", project, "--check-sample", "check", "--plot", home.resolve("check.svg"))
                        .column("sample")
                        .size());
        assertSays(">action<", Files.readString(home.resolve("check.svg")));
        Cli.run("routine", "trend", project, "--property", "fat").assertRefused("y, Assay, channel 1");
        Cli.run("routine", "trend", project, "--last", "week").assertRefused("365d");
    }

    @Test
    void anAlarmIsRedAndNeverGreen() {
        measure("Assay v1", sample("a", 1));
        Line line = new ResultLog(project).linesOf(1).get(0);
        Instant from = line.sample().time();
        TrendChart chart = new TrendChart(
                new Trend(TrendSeries.of(line, Laboratory.NONE), Measure.RESULT, from, from.plusSeconds(60), from),
                TrendChart.Kind.EWMA);
        chart.add(new Trend.Point(line, 1, Optional.empty(), 9, new Drift(9, 0, 0)));

        String drawn = Svg.of(chart.plot(ZoneOffset.UTC), 900, 400).toLowerCase(Locale.ROOT);
        // The vermilion and the green of Okabe and Ito.
        assertTrue(drawn.contains("alarm") && drawn.contains("#d55e00") && !drawn.contains("#009e73"), drawn);
    }

    @Test
    void aYearIsDrawnFromFewPointsWithoutLosingASpikeOrAFailure() {
        measure("Assay v1", sample("a", 1));
        Line line = new ResultLog(project).linesOf(1).get(0);
        Instant from = Instant.parse("2026-01-01T00:00:00Z");
        Trend trend = new Trend(
                TrendSeries.of(line, Laboratory.NONE), Measure.RESULT, from, from.plus(Duration.ofDays(365)), from);
        TrendChart chart = new TrendChart(trend, TrendChart.Kind.VALUES);
        for (int i = 0; i < 50_000; i++) {
            Sample sample = new Sample("s" + i, "", from.plusSeconds(600L * i), "", "", "", "", "", Map.of());
            chart.add(new Trend.Point(
                    new Line(i, i, sample, line.outcome(), Double.NaN),
                    i == 777 ? 99 : i == 4242 ? Double.NaN : Math.sin(i),
                    Optional.empty(),
                    Double.NaN,
                    Drift.NONE));
        }
        Plot plot = chart.plot(ZoneOffset.UTC);
        List<String> shown = ((Layer.Points) plot.layers().get(plot.layers().size() - 1))
                .marks()
                .names();
        assertTrue(shown.size() < 2000 && shown.containsAll(List.of("s777", "s4242")), "" + shown.size());
        // Day 20,500 of the Unix era.
        assertSays("16 Feb 2026", Svg.of(plot, 900, 400));
    }
}
