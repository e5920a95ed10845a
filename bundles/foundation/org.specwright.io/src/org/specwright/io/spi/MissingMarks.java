package org.specwright.io.spi;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;

/** Knows the numbers that programs write where there is no value, by how far they lie from the rest of a spectrum. */
public final class MissingMarks {
    /** Of the USGS, Unscrambler, NetCDF, and the ends of single precision. No measurement comes near them. */
    private static final double[] KNOWN = {-1.23e34, -9.973e23, 9.96921e36, Float.MAX_VALUE, -Float.MAX_VALUE};

    /** These could be counts, so they are marks only far from the other values. */
    private static final double[] ROUND = DoubleStream.of(
                    -99, -99.9, -99.99, -999, -999.9, -999.99, -999.25, -9999, -9999.9, -9999.99, -99999, -999999,
                    -32767, -32768, 999, 999.9, 9999, 99999, 999999)
            .flatMap(mark -> DoubleStream.of(mark, (float) mark))
            .sorted()
            .toArray();

    private static final double LEAST = 99;
    private static final double ABSURD = 1e20;
    private static final int FEWEST_OTHERS = 4;
    private static final double FAR = 10;

    private final SortedMap<Double, Long> counts = new TreeMap<>();
    private String firstSample = "";

    /** Whether a number is a mark wherever it stands. */
    public static boolean isKnown(double value) {
        return Arrays.stream(KNOWN).anyMatch(mark -> Math.abs(value / mark - 1) < 1e-4);
    }

    /** The spectra with missing values in place of marks. */
    public Spectra cleared(Spectra spectra) {
        double[] read = spectra.values().backingArray();
        double[] values = read;
        int points = spectra.axis().size();
        for (int at = 0; at < read.length; at++) {
            if (mayBeOne(read[at])) {
                int row = at / points;
                double[] spectrum = spectra.values().row(row);
                if (clear(spectrum)) {
                    values = values == read ? read.clone() : values;
                    System.arraycopy(spectrum, 0, values, row * points, points);
                    firstSample = firstSample.isEmpty() ? spectra.names().get(row) : firstSample;
                }
                at = (row + 1) * points - 1;
            }
        }
        return values == read
                ? spectra
                : new Spectra(
                        spectra.axis(),
                        spectra.signal(),
                        spectra.names(),
                        Matrix.wrap(spectra.count(), points, values));
    }

    public void report(Notes notes) {
        if (!counts.isEmpty()) {
            notes.add(Note.warning(Words.count(
                            counts.values().stream().mapToLong(Long::longValue).sum(), "value was", "values were")
                    + " read as missing, first in \"" + firstSample + "\", since "
                    + Words.list(counts.keySet().stream()
                            .map(mark -> Numbers.rounded(mark, 7))
                            .toList()) + " is what programs write where there is no value."));
        }
    }

    private boolean clear(double[] spectrum) {
        DoubleSummaryStatistics others = Arrays.stream(spectrum)
                .filter(value -> Double.isFinite(value) && !mayBeOne(value))
                .summaryStatistics();
        boolean found = false;
        for (int point = 0; point < spectrum.length; point++) {
            if (mayBeOne(spectrum[point]) && standsOut(spectrum[point], others)) {
                counts.merge(spectrum[point], 1L, Long::sum);
                spectrum[point] = Double.NaN;
                found = true;
            }
        }
        return found;
    }

    private static boolean mayBeOne(double value) {
        double size = Math.abs(value);
        return size >= LEAST
                && (size >= ABSURD && Double.isFinite(value) && isTyped(size)
                        || Arrays.binarySearch(ROUND, value) >= 0);
    }

    /** Such as 1e30 or 9.99e37, which someone chose, and no calculation gave. */
    private static boolean isTyped(double size) {
        return size == Double.MAX_VALUE
                || isKnown(size)
                || isKnown(-size)
                || Math.abs(Numbers.parse(Numbers.rounded(size, 3)) / size - 1) < 1e-7;
    }

    private static boolean standsOut(double value, DoubleSummaryStatistics others) {
        if (isKnown(value) || others.getCount() == 0 && value < 0 && value > -ABSURD) {
            return true;
        }
        // Counts reach 9999 and ratios do not, but neither goes far below zero.
        double nearest = value < 0 ? -others.getMin() : Math.max(others.getMax(), LEAST / FAR);
        boolean amongZeros = others.getMin() == others.getMax();
        boolean judged =
                others.getCount() >= (value < 0 && value > -ABSURD ? 1 : FEWEST_OTHERS) && (value < 0 || !amongZeros);
        return judged && Math.abs(value) >= FAR * nearest;
    }
}
