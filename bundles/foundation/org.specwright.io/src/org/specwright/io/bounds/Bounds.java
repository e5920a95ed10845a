package org.specwright.io.bounds;

import org.specwright.core.InputException;
import org.specwright.core.memory.Heap;

/** Refuses counts that are past a limit, or past the memory. */
public final class Bounds {
    private Bounds() {}

    public static void requireRoom(double values) {
        if (values * Double.BYTES > Heap.size()) {
            throw outOfMemory(values * Double.BYTES);
        }
    }

    public static InputException outOfMemory(double bytes) {
        return new InputException("The data do not fit into the " + ((long) Heap.size() >> 20)
                + " MiB of memory that Specwright may use. Import fewer spectra at a time, or "
                + Heap.allowMore(Math.max(bytes, Heap.size())));
    }

    public static long within(long count, long limit, String what) {
        if (count < 0) {
            throw new InputException("It claims " + count + " " + what + ", so it is corrupt.");
        }
        if (count > limit) {
            throw new InputException(count + " " + what + " are past the limit of " + limit
                    + ". If the data are sound, import them in parts.");
        }
        return count;
    }
}
