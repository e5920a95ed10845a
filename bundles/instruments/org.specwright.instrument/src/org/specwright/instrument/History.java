package org.specwright.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.records.Amendment;

/** All that is recorded of one instrument, oldest first. */
public record History(List<Check> checks, List<Revision> revisions) {
    /** The settings in force. */
    public Revision settings() {
        return revisions.isEmpty() ? Revision.INITIAL : revisions.get(revisions.size() - 1);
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
                .changesFrom(revision == 0 ? Revision.INITIAL : revisions.get(revision - 1))
                .stream()
                .map(Amendment::text)
                .toList();
    }

    /**
     * How much of its tolerance the worst figure of each run used, so that a trend shows before a test fails. For a
     * correction, which has no tolerance, its mean. Its rows count the runs, the oldest being 0.
     */
    public Plot trend(Step step, int channel) {
        List<Check> runs = of(step, channel);
        double[] numbers =
                IntStream.rangeClosed(1, runs.size()).asDoubleStream().toArray();
        boolean corrects = step == Step.FIBRE_CORRECTION || step == Step.WINDOW_CORRECTION;
        double[] values = runs.stream()
                .map(Check::findings)
                .mapToDouble(found -> corrects
                        ? Vectors.mean(found.figures().stream()
                                .mapToDouble(CheckFigure::value)
                                .toArray())
                        : 100 * found.worst().share())
                .toArray();
        Marks marks = new Marks(
                Vectors.indices(runs.size()),
                runs.stream().map(run -> run.stamp().when()).toList(),
                new Colouring.Classes(
                        List.of("passed", "failed"),
                        runs.stream().mapToInt(run -> run.passed() ? 0 : 1).toArray()));
        List<Layer> layers = new ArrayList<>(
                List.of(new Layer.Line("", numbers, values, 0, false), new Layer.Points(numbers, values, marks)));
        if (!corrects) {
            layers.add(new Layer.Limit("tolerance", false, 100));
        }
        return new Plot(
                "History",
                new Scale("Run", Scale.Kind.COUNT),
                new Scale(corrects ? "Mean correction (AU)" : "% of tolerance used", Scale.Kind.FROM_ZERO),
                layers);
    }
}
