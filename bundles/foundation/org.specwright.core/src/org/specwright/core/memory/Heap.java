package org.specwright.core.memory;

import java.lang.ref.WeakReference;
import org.specwright.linalg.Matrix;

/** How much memory Specwright may use, and what to tell the user when a job needs more. */
public final class Heap {
    private static final double MEBIBYTE = 1 << 20;
    private static final double GIBIBYTE = 1 << 30;

    private Heap() {}

    /** No fault of the input: a search that skips unsuitable recipes must not rank differently on a smaller computer. */
    public static final class Foreseen extends OutOfMemoryError {
        private static final long serialVersionUID = 1;

        public Foreseen(String job, double bytes) {
            super(job + " needs at least " + (long) Math.ceil(bytes / MEBIBYTE)
                    + " MiB of memory, but Specwright may use " + (long) (size() / MEBIBYTE) + " MiB. "
                    + advice(bytes));
        }
    }

    /** What happened and what to do, for a refusal and for a job that ran out. */
    public static String explain(OutOfMemoryError error) {
        return error instanceof Foreseen
                ? String.valueOf(error.getMessage())
                : "The job needs more than the " + (long) (size() / MEBIBYTE)
                        + " MiB of memory that Specwright may use. " + advice(size());
    }

    /** How many copies of these spectra a cache may keep: those that fill a quarter of the heap. */
    public static long copiesToKeep(Matrix spectra) {
        return (long) (size() / 4 / Double.BYTES / spectra.backingArray().length);
    }

    public static double size() {
        return Runtime.getRuntime().maxMemory();
    }

    public static String allowMore(double bytes) {
        return "allow more by starting Specwright with JAVA_OPTS=-Xmx" + (long) Math.ceil(2 * bytes / GIBIBYTE)
                + "g, on a computer that has that much.";
    }

    private static String advice(double bytes) {
        return "Use fewer spectra or points (the steps range and bin), or " + allowMore(bytes);
    }

    /** The bytes in use. Garbage is collected first, but only if it decides whether so many more fit. */
    public static double heldBeside(double bytes) {
        if (used() + bytes <= size()) {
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
