package org.specwright.selection.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.linalg.components.ProjectionChains;
import org.specwright.selection.spa.LinearProblem;

/**
 * Drops the variable that explains least, until all are significant. MLR cannot start from more variables than samples,
 * so it then starts from a chain of successive projections, which begins at the point that correlates best.
 */
public final class Backward implements Selector<Backward.Settings> {
    public record Settings(
            @Setting(label = Subsets.MAX, initial = "20", min = 1)
            int max,

            @Setting(label = "Significance to stay", help = Steps.LEAVE_HELP, initial = "0.01", min = 1e-9, max = 1)
            double stay,

            @Setting(
                    label = "Start from, up to",
                    help =
                            "With more variables than this, or too many for the samples, it starts from the least collinear ones.",
                    initial = "100",
                    min = 1)
            int start) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        LinearProblem problem = LinearProblem.of(input);
        int[] varying = problem.varying();
        // Where some must go anyway, half of the degrees of freedom are kept for the tests.
        int room = varying.length <= problem.mostVariables() ? varying.length : Math.max(1, problem.samples() / 2);
        int count = Math.min(settings.start(), Math.min(room, problem.mostVariables()));
        int first = IntStream.range(0, varying.length)
                .reduce((a, b) -> problem.correlation(varying[b]) > problem.correlation(varying[a]) ? b : a)
                .orElseThrow();
        int[] chain =
                new ProjectionChains(problem.vectors(varying)).walker(count).from(first);
        if (chain.length < varying.length) {
            notes.add(
                    "It starts from the " + chain.length + " least collinear of the " + varying.length + " variables.");
        }
        Steps steps = new Steps(problem, count, progress);
        steps.start(Arrays.stream(chain).map(link -> varying[link]).toArray());
        steps.leaveAll(settings.stay(), Subsets.most(problem, input, settings.max()));
        return steps.result();
    }
}
