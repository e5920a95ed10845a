package org.specwright.sampling.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/** A set that starts with the two free points farthest apart, and grows by the free point farthest from it. */
final class SpreadSet {
    /** The points that one thread measures at a time. */
    private static final int BLOCK = 8192;

    private final Points points;
    private final BitSet free;
    private final double[] squaredDistanceToSet;
    private final Deque<Integer> seeds = new ArrayDeque<>();
    private int size;

    /** {@code free} holds the points that no set has taken, and is shared with the other sets. */
    SpreadSet(Points points, BitSet free) {
        this.points = points;
        this.free = free;
        squaredDistanceToSet = new double[points.count()];
        Arrays.fill(squaredDistanceToSet, Double.POSITIVE_INFINITY);
    }

    static BitSet allFree(Points points) {
        BitSet free = new BitSet();
        free.set(0, points.count());
        return free;
    }

    /** Takes the next point, of which one must be free. */
    int grow() {
        if (size++ == 0) {
            Arrays.stream(points.farthestPair(free)).forEach(seeds::add);
        }
        seeds.removeIf(seed -> !free.get(seed));
        int taken = seeds.isEmpty() ? farthest() : seeds.remove();
        free.clear(taken);
        IntStream.rangeClosed(0, points.count() / BLOCK).parallel().forEach(block -> approach(taken, block * BLOCK));
        return taken;
    }

    private void approach(int taken, int first) {
        for (int i = free.nextSetBit(first); i >= 0 && i < first + BLOCK; i = free.nextSetBit(i + 1)) {
            squaredDistanceToSet[i] = points.squaredDistance(i, taken, squaredDistanceToSet[i]);
        }
    }

    private int farthest() {
        int farthest = free.nextSetBit(0);
        for (int i = farthest; i >= 0; i = free.nextSetBit(i + 1)) {
            if (squaredDistanceToSet[i] > squaredDistanceToSet[farthest]) {
                farthest = i;
            }
        }
        return farthest;
    }
}
