package org.specwright.selection.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.Memory;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ChosenPoints.CostCurve;
import org.specwright.core.spi.ChosenPoints.Evidence;
import org.specwright.core.spi.ChosenPoints.IntervalCosts;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;

/** Cuts the axis into intervals of equally many points, and keeps those on which PLS cross-validates best. */
public final class IntervalPls implements Selector<IntervalPls.Settings> {
    /** How intervals are combined. */
    public enum Search {
        SINGLE,
        FORWARD,
        BACKWARD
    }

    public record Settings(
            @Setting(label = "Intervals", initial = "20", min = 2)
            int intervals,

            @Setting(
                    label = "Search",
                    help =
                            "Take the best interval alone, add intervals while the error falls, or drop them while it falls.",
                    initial = "forward")
            Search search,

            @Setting(label = InnerPls.COMPONENTS, help = InnerPls.COMPONENTS_HELP, initial = "10", min = 1)
            int components,

            @Setting(label = InnerPls.FOLDS, help = InnerPls.FOLDS_HELP, initial = "5", min = 2)
            int folds) {}

    private record Trial(BitSet intervals, int[] points, double cost) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        Matrix spectra = input.spectra().values();
        int p = spectra.columns();
        int allowed = Allowance.of(input);
        int count = Math.min(p, Math.max(settings.intervals(), (p + allowed - 1) / allowed));
        if (count != settings.intervals()) {
            notes.add("There are " + Words.count(count, "interval") + " and not " + settings.intervals()
                    + (count < settings.intervals()
                            ? ", since there are no more points."
                            : ", since the method cannot take a wider one."));
        }
        int[] bounds = IntStream.rangeClosed(0, count)
                .map(i -> (int) ((long) i * p / count))
                .toArray();
        // Nobody knows when the error will stop falling, so the progress is that of the longest search.
        long mostTrials = count + (settings.search() == Search.SINGLE ? 0 : count * (count + 1L) / 2);
        Intervals intervals = new Intervals(
                spectra,
                bounds,
                new InnerPls(input, settings.components(), settings.folds(), progress),
                progress.counting("Selecting variables", mostTrials));
        BitSet all = new BitSet();
        all.set(0, count);
        Trial whole = intervals.trial(all);
        List<Trial> singles = intervals.toggling(new BitSet(), all);
        boolean backward = settings.search() == Search.BACKWARD;
        Trial current = backward ? whole : best(singles);
        double[] costs = new double[count];
        Arrays.fill(costs, Double.NaN);
        costs[current.intervals().cardinality() - 1] = current.cost();
        while (settings.search() != Search.SINGLE && current.intervals().cardinality() != (backward ? 1 : count)) {
            BitSet open = (BitSet) current.intervals().clone();
            if (!backward) {
                open.flip(0, count);
            }
            Trial next = best(intervals.toggling(current.intervals(), open));
            costs[next.intervals().cardinality() - 1] = next.cost();
            boolean better = next.cost() < current.cost();
            if (backward ? !better && current.points().length <= allowed : !better || next.points().length > allowed) {
                break;
            }
            current = next;
        }
        List<Evidence> evidence = new ArrayList<>(List.of(new IntervalCosts(
                bounds, singles.stream().mapToDouble(Trial::cost).toArray(), whole.cost())));
        if (settings.search() != Search.SINGLE) {
            evidence.add(new CostCurve("intervals", costs, current.intervals().cardinality()));
        }
        return new ChosenPoints(current.points(), OptionalDouble.of(current.cost()), evidence);
    }

    private static Trial best(List<Trial> trials) {
        return trials.stream().min(Comparator.comparingDouble(Trial::cost)).orElseThrow();
    }

    private record Intervals(Matrix spectra, int[] bounds, InnerPls pls, Runnable trialDone) {
        Trial trial(BitSet intervals) {
            int[] points = intervals.stream()
                    .flatMap(i -> IntStream.range(bounds[i], bounds[i + 1]))
                    .toArray();
            return new Trial(
                    intervals, points, pls.best(spectra.selectColumns(points)).cost());
        }

        /** A trial for each open interval, which is added to the others or dropped from them. */
        List<Trial> toggling(BitSet others, BitSet open) {
            return Memory.fitEach(open.stream().boxed().toList(), spectra, interval -> {
                BitSet changed = new BitSet();
                changed.or(others);
                changed.flip(interval);
                Trial trial = trial(changed);
                trialDone.run();
                return trial;
            });
        }
    }
}
