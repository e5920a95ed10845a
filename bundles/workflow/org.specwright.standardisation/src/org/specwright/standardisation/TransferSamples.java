package org.specwright.standardisation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Vectors;

/**
 * The rows that a transfer learns from: no test row, no outlier, and none that the model's steps cannot treat.
 *
 * @param paired whether both sides hold the same samples, in the same order
 * @param further the pairs on still other instruments, on the model's axis
 */
public record TransferSamples(Side primary, Side secondary, boolean paired, List<Spectra> further) {

    /** Two to fit to, and one to check on. */
    static final int LEAST = 3;

    /**
     * @param rows in the data set
     * @param spectra on the model's axis
     * @param reference NaN where there is none
     */
    public record Side(int[] rows, Spectra spectra, double[] reference) {

        Side select(int[] indices) {
            return new Side(
                    Arrays.stream(indices).map(i -> rows[i]).toArray(),
                    spectra.select(indices),
                    Vectors.select(reference, indices));
        }

        List<String> keys() {
            return InstrumentData.keys(spectra.names());
        }
    }

    public int count() {
        return secondary.rows.length;
    }

    /** The rows of the secondary that are held out together. Rows of one name are never parted. */
    List<int[]> folds() {
        List<String> keys = secondary.keys();
        List<String> distinct = keys.stream().distinct().toList();
        int count = distinct.size() <= 20 ? distinct.size() : distinct.size() <= 50 ? 10 : 5;
        int[] foldOf =
                keys.stream().mapToInt(key -> distinct.indexOf(key) % count).toArray();
        return IntStream.range(0, count)
                .mapToObj(fold -> Vectors.indicesOf(fold, foldOf))
                .toList();
    }

    /** Whether pairs or reference values tell how well a transfer does. */
    public boolean areCheckable() {
        return paired
                || Arrays.stream(secondary.reference).filter(Double::isFinite).count() >= LEAST;
    }
}
