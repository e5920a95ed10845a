package org.specwright.core.pipeline;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;

/** The loop of every cross-validation, of quantities and of classes: works on each fold, and orders the results by row. */
public record FoldLoop(List<int[]> folds, Progress progress) {
    static final String TASK = "Cross-validating";

    /** With as many columns as were asked for: a fold that ran out of candidates repeats its last. */
    public static Matrix padded(Matrix predicted, int count) {
        return predicted.columns() == count
                ? predicted
                : Matrix.generate(
                        predicted.rows(), count, (row, k) -> predicted.get(row, Math.min(k, predicted.columns() - 1)));
    }

    /** What a refusal from inside a fold starts with. */
    public static String place(Spectra all, int[] heldOut) {
        return "In cross-validation, without "
                + Words.list(Arrays.stream(heldOut).mapToObj(all.names()::get).toList(), 3);
    }

    /** @param inFold is given the index of a fold, and returns a result for each of its rows */
    public <R> List<R> inTurn(IntFunction<List<R>> inFold) {
        return run(inFold, work -> IntStream.range(0, folds.size()).forEach(work));
    }

    /** As {@link #inTurn}, on as many threads as there is room for copies of the spectra. A refusal names its fold. */
    public <R> List<R> inParallel(Spectra spectra, IntFunction<List<R>> inFold) {
        return run(
                fold -> Context.NONE.in(place(spectra, folds.get(fold)), unused -> inFold.apply(fold)),
                work -> Memory.fitEach(folds.size(), spectra.values(), work));
    }

    private <R> List<R> run(IntFunction<List<R>> inFold, Consumer<IntConsumer> forEachFold) {
        AtomicReferenceArray<R> byRow = new AtomicReferenceArray<>(
                folds.stream().mapToInt(rows -> rows.length).sum());
        Runnable done = progress.counting(TASK, folds.size());
        // Faults are collected so that the one reported does not depend on which thread came first.
        Map<Integer, InputException> faults = new ConcurrentHashMap<>();
        forEachFold.accept(fold -> {
            progress.checkCancelled();
            try {
                if (faults.keySet().stream().noneMatch(failed -> failed < fold)) {
                    List<R> results = inFold.apply(fold);
                    IntStream.range(0, results.size()).forEach(i -> byRow.set(folds.get(fold)[i], results.get(i)));
                }
            } catch (InputException e) {
                faults.put(fold, e);
            }
            done.run();
        });
        if (!faults.isEmpty()) {
            throw faults.get(Collections.min(faults.keySet()));
        }
        return IntStream.range(0, byRow.length()).mapToObj(byRow::get).toList();
    }
}
