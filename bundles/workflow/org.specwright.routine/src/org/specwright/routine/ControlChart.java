package org.specwright.routine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/**
 * The residuals of one property under one published model, in the order of measurement. Its limits rest on the error
 * that the model expects, not on these residuals, so a drift cannot widen them.
 */
public record ControlChart(List<Line> lines) {
    private static final int WARNING = 2;
    private static final int ACTION = 3;
    private static final int RUN = 9;

    /** A sign that the model no longer agrees with the laboratory. */
    public enum Rule {
        ACTION_LIMIT("beyond an action limit"),
        TWO_OF_THREE("two of three beyond a warning limit"),
        NINE_ON_ONE_SIDE("nine in a row on one side");

        private final String label;

        Rule(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A chart for each model and property that has residuals. Under a hierarchy, each of its models has its own. */
    public static List<ControlChart> of(List<Line> all) {
        Map<List<Object>, List<Line>> groups = new LinkedHashMap<>();
        for (Line line : all) {
            if (Double.isFinite(line.residual())) {
                Outcome outcome = line.outcome();
                groups.computeIfAbsent(
                                List.of(outcome.model(), outcome.property(), outcome.number(Estimate::standardError)),
                                key -> new ArrayList<>())
                        .add(line);
            }
        }
        return groups.values().stream().map(ControlChart::new).toList();
    }

    public String title() {
        Outcome first = lines.get(0).outcome();
        String product = first.cells().getOrDefault("product", "");
        return first.property() + (product.isEmpty() ? "" : " in " + product) + ", "
                + first.model().name();
    }

    public double standardError() {
        return lines.get(0).outcome().number(Estimate::standardError);
    }

    public double bias() {
        return Arrays.stream(residuals()).average().orElseThrow();
    }

    public double rmsep() {
        return Math.sqrt(Arrays.stream(residuals()).map(e -> e * e).average().orElseThrow());
    }

    /** The gravest rule that a point breaks, together with those before it. */
    public Optional<Rule> broken(int point) {
        if (beyond(point, 1, ACTION) == 1) {
            return Optional.of(Rule.ACTION_LIMIT);
        }
        if (beyond(point, 1, WARNING) == 1 && beyond(point, 3, WARNING) >= 2) {
            return Optional.of(Rule.TWO_OF_THREE);
        }
        return beyond(point, RUN, 0) == RUN ? Optional.of(Rule.NINE_ON_ONE_SIDE) : Optional.empty();
    }

    /** A few words for each point that breaks a rule. */
    public List<String> signals() {
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(point -> broken(point).stream()
                        .map(rule -> "measurement " + lines.get(point).measurement() + " (" + rule.label() + ")"))
                .toList();
    }

    public String summary() {
        List<String> signals = signals();
        return Words.count(lines.size(), "residual") + ", bias " + Numbers.figure(bias()) + ", RMSEP "
                + Numbers.figure(rmsep()) + ", expected " + Numbers.figure(standardError()) + ". "
                + (signals.isEmpty() ? "No rule is broken." : "Out of control at " + Words.list(signals, 3) + ".");
    }

    /** Its rows are the ids of the lines. */
    public Plot plot() {
        double[] x = lines.stream().mapToDouble(Line::measurement).toArray();
        int[] classes = IntStream.range(0, x.length)
                .map(point -> broken(point).isPresent() ? 1 : 0)
                .toArray();
        Marks marks = new Marks(
                lines.stream().mapToInt(line -> Math.toIntExact(line.id())).toArray(),
                lines.stream().map(line -> line.sample().name()).toList(),
                new Colouring.Classes(List.of("in control", "breaks a rule"), classes));
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Limit("", false, 0)));
        for (int side : new int[] {-1, 1}) {
            layers.add(new Layer.Limit("warning", false, side * WARNING * standardError()));
            layers.add(new Layer.Limit("action", false, side * ACTION * standardError()));
        }
        layers.add(new Layer.Line("", x, residuals(), 0, false));
        layers.add(new Layer.Points(x, residuals(), marks));
        return new Plot(title(), new Scale("Measurement", Scale.Kind.COUNT), Scale.of("Reference − predicted"), layers);
    }

    private double[] residuals() {
        return lines.stream().mapToDouble(Line::residual).toArray();
    }

    /** How many of the last few points lie further than so many errors from zero, on the side of the last. */
    private long beyond(int last, int few, int errors) {
        double side = Math.signum(lines.get(last).residual());
        return lines.subList(Math.max(0, last + 1 - few), last + 1).stream()
                .filter(line -> side * line.residual() > errors * standardError())
                .count();
    }
}
