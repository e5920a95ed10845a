package org.specwright.sampling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.spi.Samples;

/** Replicate groups being dealt out to numbered sets or folds. */
final class Division {
    private final List<int[]> groups;
    private final int[] setOfRow;
    private final int[] sizes;

    Division(Samples samples, int sets) {
        groups = samples.groups();
        setOfRow = new int[samples.data().count()];
        sizes = new int[sets];
    }

    void assign(int group, int set) {
        for (int row : groups.get(group)) {
            setOfRow[row] = set;
            sizes[set]++;
        }
    }

    /** Says how far the choice of so many rows has come. Each costs a look at those that are left, so the pace quickens. */
    void report(int toChoose, Progress progress) {
        double chosen = Arrays.stream(sizes).sum();
        double twice = 2.0 * setOfRow.length;
        progress.checkCancelled();
        progress.report("Splitting", Math.min(1, chosen * (twice - chosen) / (toChoose * (twice - toChoose))));
    }

    /** The number of rows in a set so far. */
    int size(int set) {
        return sizes[set];
    }

    /** The first of the sets with the fewest rows. */
    int smallest() {
        return IntStream.range(0, sizes.length)
                .reduce((a, b) -> sizes[b] < sizes[a] ? b : a)
                .orElseThrow();
    }

    /** The ascending rows of each set, once every group is assigned. */
    List<int[]> rows() {
        List<int[]> rows = Arrays.stream(sizes).mapToObj(int[]::new).toList();
        int[] filled = new int[sizes.length];
        for (int row = 0; row < setOfRow.length; row++) {
            rows.get(setOfRow[row])[filled[setOfRow[row]]++] = row;
        }
        return rows;
    }
}
