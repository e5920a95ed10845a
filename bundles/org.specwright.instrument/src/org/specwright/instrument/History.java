package org.specwright.instrument;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.plot.Layer;
import org.specwright.core.plot.Plot;
import org.specwright.core.plot.Scale;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.linalg.Vectors;

/** All that is recorded of one instrument, oldest first. */
public record History(List<Check> checks, List<Revision> revisions) {
    /** The one in force. */
    public Procedure procedure() {
        return revisions.isEmpty()
                ? Procedure.INITIAL
                : revisions.get(revisions.size() - 1).procedure();
    }

    public List<Check> of(Step step, int channel) {
        return checks.stream()
                .filter(check -> check.step() == step && check.concerns(channel))
                .toList();
    }

    /** What each of the {@link #revisions} changed. */
    public List<String> changes(int revision) {
        return revisions
                .get(revision)
                .changesFrom(
                        revision == 0
                                ? Procedure.INITIAL
                                : revisions.get(revision - 1).procedure());
    }

    /**
     * How much of its tolerance the worst figure of each run used, so that a trend shows before a test fails. For a
     * correction, which has no tolerance, its mean.
     */
    public Plot trend(Step step, int channel) {
        List<Check> runs = of(step, channel);
        double[] numbers =
                IntStream.rangeClosed(1, runs.size()).asDoubleStream().toArray();
        if (step == Step.FIBRE_CORRECTION || step == Step.WINDOW_CORRECTION) {
            double[] means = runs.stream()
                    .mapToDouble(run -> Vectors.mean(run.findings().figures().stream()
                            .mapToDouble(Finding::value)
                            .toArray()))
                    .toArray();
            return new Plot(
                    "History",
                    new Scale("Run", Scale.Kind.COUNT),
                    new Scale("Mean correction (AU)", Scale.Kind.FROM_ZERO),
                    List.of(new Layer.Line("", numbers, means, 0, true)));
        }
        double[] shares = runs.stream()
                .mapToDouble(run -> 100 * run.findings().worst().share())
                .toArray();
        return new Plot(
                "History",
                new Scale("Run", Scale.Kind.COUNT),
                new Scale("% of tolerance used", Scale.Kind.FROM_ZERO),
                List.of(new Layer.Line("", numbers, shares, 0, true), new Layer.Limit("tolerance", false, 100)));
    }
}
