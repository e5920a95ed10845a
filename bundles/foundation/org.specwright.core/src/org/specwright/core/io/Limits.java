package org.specwright.core.io;

import java.io.InputStream;
import org.specwright.core.InputException;

/** What Specwright reads at most. Readers ask here before a count from a file decides an allocation. */
public final class Limits {

    /** The size of a file that is read in one piece. Text tables are streamed and may be larger. */
    public static final long BYTES = 1L << 30;

    /** What the compressed parts of one file may unpack to. */
    public static final long UNPACKED_BYTES = 2L << 30;

    /** The points of one spectrum, and the cells of one row. */
    public static final int POINTS = 2_000_000;

    /** The spectra of one data set. */
    public static final int SPECTRA = 10_000_000;

    /** Spectra times points in one data set. */
    public static final long VALUES = 1_000_000_000;

    /** The files of one import. */
    public static final int FILES = 200_000;

    private Limits() {}

    /** The count of points, once it is known to be within the limit. */
    public static int points(long count) {
        return (int) within(count, POINTS, "points in a spectrum");
    }

    /** The count of values, once it is known to be within the limits and to fit into memory. */
    public static int values(long spectra, long points) {
        long count = within(within(spectra, SPECTRA, "spectra") * points(points), VALUES, "values");
        requireRoom(count);
        return (int) count;
    }

    static void requireRoom(double values) {
        if (values * Double.BYTES > Memory.heap()) {
            throw outOfMemory(values * Double.BYTES);
        }
    }

    /**
     * The stream of a decompressor, which ends in an error once it has given more than the limit.
     *
     * @param before what earlier parts of the file unpacked to
     */
    public static InputStream unpacked(InputStream in, long before, long most) {
        return new CountedStream(in, bytes -> {
            if (before + bytes > most) {
                throw new InputException("It unpacks to more than the limit of " + (most >> 20)
                        + " MiB. If the file is sound, split it or save it as CSV.");
            }
        });
    }

    static InputException outOfMemory(double bytes) {
        return new InputException("The data do not fit into the " + ((long) Memory.heap() >> 20)
                + " MiB of memory that Specwright may use. Import fewer spectra at a time, or "
                + Memory.allowMore(Math.max(bytes, Memory.heap())));
    }

    static long within(long count, long limit, String what) {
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
