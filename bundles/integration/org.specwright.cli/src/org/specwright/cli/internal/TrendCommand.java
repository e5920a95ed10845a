package org.specwright.cli.internal;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;
import org.specwright.plot.draw.Svg;
import org.specwright.routine.LineFilter;
import org.specwright.routine.ResultLog;
import org.specwright.routine.trend.Measure;
import org.specwright.routine.trend.Trend;
import org.specwright.routine.trend.TrendChart;
import org.specwright.routine.trend.TrendCsv;
import org.specwright.routine.trend.TrendSeries;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "trend",
        description =
                "Print a property or a distance against time as CSV, with its EWMA and CUSUM, which show a drift.")
final class TrendCommand implements Task {
    private static final Pattern PERIOD = Pattern.compile("([1-9]\\d{0,4})(min|h|d)");

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path project = Arguments.REQUIRED;

    @Option(names = "--property", paramLabel = "NAME", description = "The property, if there are several.")
    private String property = "";

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The model without its version, if there are several.")
    private String model = "";

    @Option(names = "--channel", paramLabel = "N", description = "The channel, if there are several.")
    private String channel = "";

    @Option(
            names = "--check-sample",
            paramLabel = "NAME",
            description = "Follow this check sample, and not the other samples.")
    private String checkSample = "";

    @Option(names = "--of", paramLabel = "WHAT", description = "result, t2, q or nnd; the result if not given.")
    private String measure = "result";

    @Option(
            names = "--last",
            paramLabel = "PERIOD",
            description = "How far to look back, such as 10min, 8h or 365d; 30d if not given.")
    private String period = "30d";

    @Option(
            names = "--baseline-from",
            paramLabel = "DAY",
            description = "Judge a drift against the first results from this day on, and not the first of all.")
    private String baselineFrom = "";

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw it in this SVG file.")
    private Optional<Path> plot = Optional.empty();

    @Option(names = "--chart", paramLabel = "KIND", description = "What that plot shows: values, ewma or cusum.")
    private String kind = "values";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The CSV file to write, in place of standard output.")
    private Optional<Path> output = Optional.empty();

    @Mixin
    private BomOption bom = new BomOption();

    @Override
    public int run(Terminal terminal) {
        if (plot.filter(file -> !file.toString().toLowerCase(Locale.ROOT).endsWith(".svg"))
                .isPresent()) {
            throw new InputException("--plot writes SVG. End the file's name in .svg.");
        }
        ResultLog log = new ResultLog(project);
        Instant now = Instant.now();
        Trend trend = new Trend(
                series(log),
                Arguments.choice("--of", measure, Measure.class),
                now.minus(period()),
                now,
                LineFilter.ALL.onDays(baselineFrom, "", ZoneId.systemDefault()).from());
        TrendChart chart = new TrendChart(trend, Arguments.choice("--chart", kind, TrendChart.Kind.class));
        new TableOutput(output, () -> new Outputs(List.of())).write("Trends", terminal, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            TrendCsv table = new TrendCsv(writer);
            trend.read(log, terminal, point -> {
                table.add(point);
                chart.add(point);
            });
            writer.flush();
        });
        plot.ifPresent(file -> WholeFile.write(
                file,
                out -> out.write(
                        Svg.of(chart.plot(ZoneId.systemDefault()), 900, 400).getBytes(StandardCharsets.UTF_8))));
        terminal.tell(chart.summary());
        return Main.DONE;
    }

    private Duration period() {
        Matcher parts = PERIOD.matcher(period.strip());
        if (!parts.matches()) {
            throw new InputException("--last takes a period such as 10min, 8h or 365d, not \"" + period + "\".");
        }
        return Duration.of(
                Long.parseLong(parts.group(1)),
                Map.of("min", ChronoUnit.MINUTES, "h", ChronoUnit.HOURS).getOrDefault(parts.group(2), ChronoUnit.DAYS));
    }

    private TrendSeries series(ResultLog log) {
        // One that is named in full need not have had a result lately.
        TrendSeries named = new TrendSeries(model.strip(), property.strip(), channel.strip(), checkSample.strip());
        List<TrendSeries> all = TrendSeries.recent(log);
        List<TrendSeries> fitting = all.stream()
                .filter(each -> fits(model, each.model())
                        && fits(property, each.property())
                        && fits(channel, each.channel())
                        && each.checkSample().equalsIgnoreCase(named.checkSample()))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (fitting.isEmpty() && Stream.of(model, property, channel).noneMatch(String::isBlank)) {
            return named;
        }
        throw new InputException(
                all.isEmpty()
                        ? "The project has no predicted values yet. Measure samples first."
                        : (fitting.isEmpty() ? "No recent result is of that." : "Several trends fit.")
                                + " Choose one with --property, --model, --channel and --check-sample: "
                                + (fitting.isEmpty() ? all : fitting)
                                        .stream()
                                                .limit(30)
                                                .map(TrendSeries::title)
                                                .collect(Collectors.joining("; "))
                                + ".");
    }

    private static boolean fits(String typed, String actual) {
        return typed.isBlank() || typed.strip().equalsIgnoreCase(actual);
    }
}
