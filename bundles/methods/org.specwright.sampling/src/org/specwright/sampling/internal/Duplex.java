package org.specwright.sampling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.spi.Samples;

/**
 * Snee's Duplex (1977) on principal component scores, for any number of sets. Each set starts with the farthest pair
 * that is left; then each in turn takes the point farthest from it, until it is full.
 */
final class Duplex {
    private Duplex() {}

    /** {@code capacities} are in rows, all positive, and add up to the number of rows. */
    static Division divide(Samples samples, Progress progress, int... capacities) {
        Points points = Points.ofScores(samples);
        BitSet free = SpreadSet.allFree(points);
        Division division = new Division(samples, capacities.length);
        List<SpreadSet> sets = new ArrayList<>();
        for (int set = 0; set < capacities.length; set++) {
            sets.add(new SpreadSet(points, free));
            division.assign(sets.get(set).grow(), set);
            int stillEmpty = capacities.length - sets.size();
            if (division.size(set) < capacities[set] && free.cardinality() > stillEmpty) {
                division.assign(sets.get(set).grow(), set);
            }
        }
        // The largest set takes what the others leave without choosing.
        int secondLargest = Arrays.stream(capacities).sorted().toArray()[capacities.length - 2];
        int toChoose = Arrays.stream(capacities)
                .map(rows -> Math.min(rows, secondLargest))
                .sum();
        while (!free.isEmpty()) {
            division.report(toChoose, progress);
            int[] open = IntStream.range(0, capacities.length)
                    .filter(set -> division.size(set) < capacities[set])
                    .toArray();
            if (open.length == 1) {
                free.stream().forEach(group -> division.assign(group, open[0]));
                break;
            }
            for (int turn = 0; turn < open.length && !free.isEmpty(); turn++) {
                division.assign(sets.get(open[turn]).grow(), open[turn]);
            }
        }
        return division;
    }
}
