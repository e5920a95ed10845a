package org.specwright.core.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Samples;
import org.specwright.linalg.Vectors;

/** The rows that a {@link Learner} may learn from. Do not change its arrays. */
public final class LearningSet {
    private static final int LEAST_GROUPS_DRAWN = 10;

    private final Spectra spectra;
    private final double[] reference;
    private final List<int[]> groups;
    private final Function<String, double[]> columns;

    /** @param groups the rows of each replicate group, ascending; every row is in exactly one */
    public LearningSet(Spectra spectra, double[] reference, List<int[]> groups) {
        this(spectra, reference, groups, name -> {
            throw new InputException("The values of \"" + name + "\" are not at hand here.");
        });
    }

    private LearningSet(Spectra spectra, double[] reference, List<int[]> groups, Function<String, double[]> columns) {
        if (reference.length != spectra.count()) {
            throw new IllegalArgumentException(
                    reference.length + " reference values for " + spectra.count() + " spectra");
        }
        this.spectra = spectra;
        this.reference = reference;
        this.groups = List.copyOf(groups);
        this.columns = columns;
    }

    /** Rows that have no replicates. */
    public static LearningSet of(Spectra spectra, double[] reference) {
        return new LearningSet(
                spectra,
                reference,
                IntStream.range(0, reference.length)
                        .mapToObj(row -> new int[] {row})
                        .toList());
    }

    /** Rows to learn one of their columns from, with the others {@link #reference(String) at hand}. */
    public static LearningSet of(Samples samples, String property) {
        DataSet data = samples.data();
        Map<String, double[]> read = new ConcurrentHashMap<>();
        Function<String, double[]> columns =
                name -> read.computeIfAbsent(name, key -> data.column(key).numbers());
        return new LearningSet(data.spectra(), columns.apply(property), samples.groups(), columns);
    }

    public Spectra spectra() {
        return spectra;
    }

    public double[] reference() {
        return reference;
    }

    /** The values of another property in the same rows, with NaN where one is missing. An unknown name is refused. */
    public double[] reference(String property) {
        return columns.apply(property);
    }

    /** No fold of your own may part one of these. */
    public List<int[]> groups() {
        return groups;
    }

    public int count() {
        return reference.length;
    }

    /** The same samples, with other spectra. */
    public LearningSet with(Spectra other) {
        return new LearningSet(other, reference, groups, columns);
    }

    /** The same samples, with other values to learn. */
    public LearningSet withReference(double[] other) {
        return new LearningSet(spectra, other, groups, columns);
    }

    /** All but these rows. */
    public LearningSet without(int[] heldOut) {
        int[] rows = Vectors.complement(heldOut, count());
        int[] place = new int[count()];
        Arrays.fill(place, -1);
        IntStream.range(0, rows.length).forEach(i -> place[rows[i]] = i);
        return new LearningSet(
                spectra.select(rows),
                Vectors.select(reference, rows),
                groups.stream()
                        .map(group -> placesOf(group, place))
                        .filter(group -> group.length > 0)
                        .toList(),
                name -> Vectors.select(columns.apply(name), rows));
    }

    /**
     * A seeded draw of {@code most} rows, in their order. It takes whole groups but for the last, and cuts down groups
     * that are so large that fewer than ten would fill it.
     */
    public LearningSet draw(int most) {
        List<int[]> shuffled = new ArrayList<>(groups);
        Collections.shuffle(shuffled, new Random(1));
        int perGroup = Math.max(1, most / Math.min(LEAST_GROUPS_DRAWN, groups.size()));
        int[] drawn = shuffled.stream()
                .flatMapToInt(group -> Arrays.stream(group).limit(perGroup))
                .limit(most)
                .toArray();
        return count() <= most ? this : without(Vectors.complement(drawn, count()));
    }

    /** Folds to which the groups are dealt out in turn. There are no more of them than groups. */
    public List<int[]> folds(int asked) {
        int count = Math.min(asked, groups.size());
        return IntStream.range(0, count)
                .mapToObj(fold -> IntStream.iterate(fold, group -> group < groups.size(), group -> group + count)
                        .flatMap(group -> Arrays.stream(groups.get(group)))
                        .sorted()
                        .toArray())
                .toList();
    }

    /** Leave-one-out calls this n² times, which is too often for a stream. */
    private static int[] placesOf(int[] group, int[] place) {
        int[] places = new int[group.length];
        int kept = 0;
        for (int row : group) {
            if (place[row] >= 0) {
                places[kept++] = place[row];
            }
        }
        return kept == places.length ? places : Arrays.copyOf(places, kept);
    }
}
