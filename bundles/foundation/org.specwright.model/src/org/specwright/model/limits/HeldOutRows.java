package org.specwright.model.limits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.specwright.linalg.Vectors;

/**
 * Calibration rows as they fared in outer folds, each with a model that had learnt nothing from it.
 *
 * @param outsideRange the rows whose prediction lay outside the reference values of their fold's model
 * @param samples their number, with replicates counted as one
 */
public record HeldOutRows(
        double[] reference, double[] predicted, List<Distances> distances, BitSet outsideRange, int samples) {
    /** Without the rows whose distances are beyond a bound. The count of samples falls in proportion. */
    public HeldOutRows without(Predicate<Distances> beyond) {
        int[] kept = IntStream.range(0, reference.length)
                .filter(row -> !beyond.test(distances.get(row)))
                .toArray();
        BitSet outside = new BitSet();
        IntStream.range(0, kept.length).filter(i -> outsideRange.get(kept[i])).forEach(outside::set);
        return new HeldOutRows(
                Vectors.select(reference, kept),
                Vectors.select(predicted, kept),
                Arrays.stream(kept).mapToObj(distances::get).toList(),
                outside,
                (int) Math.ceil((double) samples * kept.length / reference.length));
    }

    public double[] residuals() {
        return Vectors.minus(reference, predicted);
    }

    /** √(Σe²/n). */
    public double error() {
        return Vectors.norm(residuals()) / Math.sqrt(reference.length);
    }
}
