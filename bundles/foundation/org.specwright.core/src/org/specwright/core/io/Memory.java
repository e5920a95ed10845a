package org.specwright.core.io;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;

/** Fits jobs into the heap, and refuses those that cannot fit. Amounts are counted in numbers of eight bytes. */
public final class Memory {
    /** No fault of the input: a search that skips unsuitable recipes must not rank differently on a smaller computer. */
    private static final class Foreseen extends OutOfMemoryError {
        private static final long serialVersionUID = 1;

        Foreseen(String message) {
            super(message);
        }
    }

    /** More copies of its spectra than any built-in method holds while it fits a model. */
    private static final int COPIES_IN_A_FIT = 8;

    private static final double MEBIBYTE = 1 << 20;
    private static final double GIBIBYTE = 1 << 30;

    private Memory() {}

    /**
     * Refuses a job before it has spent time.
     *
     * @param job such as "Modelling", which the size of the spectra is to follow
     * @param numbers what it is bound to hold at once, beyond what is held already
     * @throws OutOfMemoryError for {@link #explain}
     */
    public static void require(String job, int spectra, int points, double numbers) {
        double bytes = numbers * Double.BYTES;
        double needed = bytes + heldBeside(bytes);
        if (needed > heap()) {
            throw new Foreseen(job + " " + spectra + " spectra of " + points + " points needs at least "
                    + (long) Math.ceil(needed / MEBIBYTE)
                    + " MiB of memory, but Specwright may use " + (long) (heap() / MEBIBYTE) + " MiB. "
                    + advice(needed));
        }
    }

    /** What happened and what to do, for a refusal and for a job that ran out. */
    public static String explain(OutOfMemoryError error) {
        return error instanceof Foreseen
                ? String.valueOf(error.getMessage())
                : "The job needs more than the " + (long) (heap() / MEBIBYTE)
                        + " MiB of memory that Specwright may use. " + advice(heap());
    }

    /** Runs so many fits to these spectra, on as many threads as there is room for. They start in their order. */
    public static void fitEach(int count, Matrix spectra, IntConsumer fit) {
        double each = (double) COPIES_IN_A_FIT * Double.BYTES * spectra.rows() * spectra.columns();
        int wanted = Math.min(count, Runtime.getRuntime().availableProcessors());
        int lanes = wanted < 2 ? 1 : (int) Math.max(1, Math.min(wanted, (heap() - heldBeside(wanted * each)) / each));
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

    /** How many copies of these spectra a cache may keep: those that fill a quarter of the heap. */
    public static long copiesToKeep(Matrix spectra) {
        return (long) (heap() / 4 / Double.BYTES / spectra.backingArray().length);
    }

    static double heap() {
        return Runtime.getRuntime().maxMemory();
    }

    static String allowMore(double bytes) {
        return "allow more by starting Specwright with JAVA_OPTS=-Xmx" + (long) Math.ceil(2 * bytes / GIBIBYTE)
                + "g, on a computer that has that much.";
    }

    private static String advice(double bytes) {
        return "Use fewer spectra or points (the steps range and bin), or " + allowMore(bytes);
    }

    /** The bytes in use. Garbage is collected first, but only if it decides whether so many more fit. */
    private static double heldBeside(double bytes) {
        if (used() + bytes <= heap()) {
            return used();
        }
        WeakReference<Object> garbage = new WeakReference<>(new Object());
        System.gc();
        // Java can be told to ignore the request.
        return garbage.get() == null ? used() : 0;
    }

    private static double used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
