package org.specwright.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Training;

/** The selection as it is repeated in the folds of a cross-validation. It counts how often each point is chosen. */
final class FoldSelection {
    private final Selecting selecting;
    private final List<int[]> groups;
    private final Optional<Training> validation;
    private final Map<Double, Integer> timesChosen = new ConcurrentHashMap<>();
    private final AtomicInteger folds = new AtomicInteger();

    /** @param validation the rows of the selector's cost, after the steps that are the same in every fold */
    FoldSelection(Selecting selecting, List<int[]> groups, Optional<Training> validation) {
        this.selecting = selecting;
        this.groups = groups;
        this.validation = validation;
    }

    /**
     * @param rows the calibration rows outside the fold, ascending
     * @param rest those rows after all steps
     * @param refitted applies the steps that were fitted to them
     */
    int[] points(int[] rows, Training rest, UnaryOperator<Spectra> refitted, Progress progress) {
        List<int[]> own = groups.stream()
                .filter(group -> Arrays.binarySearch(rows, group[0]) >= 0)
                .map(group -> Arrays.stream(group)
                        .map(row -> Arrays.binarySearch(rows, row))
                        .toArray())
                .toList();
        Optional<Training> treated =
                validation.map(set -> new Training(refitted.apply(set.spectra()), set.reference()));
        int[] points = selecting
                .choose(rest, own, treated, Notes.NONE, progress::isCancelled)
                .points();
        Arrays.stream(points)
                .forEach(point -> timesChosen.merge(rest.spectra().axis().at(point), 1, Integer::sum));
        folds.incrementAndGet();
        return points;
    }

    double[] shareOfFolds(Axis axis) {
        return Arrays.stream(axis.positions())
                .map(position -> (double) timesChosen.getOrDefault(position, 0) / folds.get())
                .toArray();
    }
}
