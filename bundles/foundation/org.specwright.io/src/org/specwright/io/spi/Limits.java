package org.specwright.io.spi;

import java.io.InputStream;
import org.specwright.core.InputException;
import org.specwright.io.bounds.Bounds;
import org.specwright.io.bounds.CountedStream;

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
        return (int) Bounds.within(count, POINTS, "points in a spectrum");
    }

    /** The count of values, once it is known to be within the limits and to fit into memory. */
    public static int values(long spectra, long points) {
        long count = Bounds.within(Bounds.within(spectra, SPECTRA, "spectra") * points(points), VALUES, "values");
        Bounds.requireRoom(count);
        return (int) count;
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
}
