package org.specwright.sampling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.spi.Samples;

/** What all folds and splits ask of replicate groups. */
final class Groups {
    private Groups() {}

    static void requireTwo(Samples samples) {
        if (samples.groups().size() < 2) {
            throw new InputException(
                    samples.data().count() < 2
                            ? "At least 2 spectra are needed, not "
                                    + samples.data().count() + "."
                            : "All spectra are replicates of one sample, so they cannot be divided. Check the group column.");
        }
    }

    /** The number of folds, capped so that none is empty. */
    static int foldCount(Samples samples, int asked, Notes notes) {
        requireTwo(samples);
        int groups = samples.groups().size();
        if (asked > groups) {
            notes.add("There are only " + groups + (groups == samples.data().count() ? " spectra" : " replicate groups")
                    + ", so cross-validation uses " + groups + " folds, not " + asked + ".");
        }
        return Math.min(asked, groups);
    }

    /** The numbers of the groups in random order. Java specifies both the generator and the shuffle. */
    static List<Integer> shuffled(Samples samples, Random random) {
        List<Integer> order =
                IntStream.range(0, samples.groups().size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
        return order;
    }

    /** Refuses a column that puts two replicates apart. Rows whose destination is empty go nowhere. */
    static void requireTogether(Samples samples, Column column, List<String> destinations) {
        List<String> names = samples.data().spectra().names();
        for (int[] group : samples.groups()) {
            int[] rows = Arrays.stream(group)
                    .filter(row -> !destinations.get(row).isEmpty())
                    .toArray();
            for (int row : rows) {
                if (!destinations.get(row).equals(destinations.get(rows[0]))) {
                    throw new InputException("The replicates \"" + names.get(rows[0]) + "\" and \"" + names.get(row)
                            + "\" have \"" + column.cells().get(rows[0]) + "\" and \""
                            + column.cells().get(row)
                            + "\" in the column \"" + column.name() + "\". Give all replicates of a sample the same.");
                }
            }
        }
    }
}
