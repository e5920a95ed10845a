package org.specwright.core;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.specwright.core.memory.Heap;
import org.specwright.linalg.Matrix;

/** Fits jobs into the heap, and refuses those that cannot fit. Amounts are counted in numbers of eight bytes. */
public final class Memory {

    /** More copies of its spectra than any built-in method holds while it fits a model. */
    private static final int COPIES_IN_A_FIT = 8;

    private Memory() {}

    /**
     * Refuses a job before it has spent time.
     *
     * @param job such as "Modelling", which the size of the spectra is to follow
     * @param numbers what it is bound to hold at once, beyond what is held already
     * @throws OutOfMemoryError with a message for the user
     */
    public static void require(String job, int spectra, int points, double numbers) {
        double bytes = numbers * Double.BYTES;
        double needed = bytes + Heap.heldBeside(bytes);
        if (needed > Heap.size()) {
            throw new Heap.Foreseen(job + " " + spectra + " spectra of " + points + " points", needed);
        }
    }

    /** Runs so many fits to these spectra, on as many threads as there is room for. They start in their order. */
    public static void fitEach(int count, Matrix spectra, IntConsumer fit) {
        double each = (double) COPIES_IN_A_FIT * Double.BYTES * spectra.rows() * spectra.columns();
        int wanted = Math.min(count, Runtime.getRuntime().availableProcessors());
        int lanes = wanted < 2
                ? 1
                : (int) Math.max(1, Math.min(wanted, (Heap.size() - Heap.heldBeside(wanted * each)) / each));
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, lanes).parallel().forEach(lane -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    fit.accept(i);
                }
            } finally {
                // After a failure, the other lanes start nothing new.
                next.set(count);
            }
        });
    }

    /** As {@link #fitEach(int, Matrix, IntConsumer)}, with the results in the order of the items. */
    public static <T, R> List<R> fitEach(List<T> items, Matrix spectra, Function<T, R> fit) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        fitEach(items.size(), spectra, i -> results.set(i, fit.apply(items.get(i))));
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
