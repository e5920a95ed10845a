package org.specwright.search;

import java.util.stream.IntStream;
import org.specwright.core.data.Axis;
import org.specwright.core.pipeline.KeptPoints;
import org.specwright.core.recipe.Call;
import org.specwright.core.settings.Ranges;

/**
 * The axis cut into equal parts, and each part into three intervals. A set of intervals is a bit mask.
 *
 * @param parts 1 for an axis that is too short to cut, or has no order
 */
record Intervals(Axis axis, int parts) {
    private static final int MOST_PARTS = 7;
    private static final int PER_PART = 3;
    private static final int LEAST_POINTS = 2;

    /** There are more places for an edge inside the parts than between them, so it is more of a choice. */
    private static final double FINE_EDGE = 1.5;

    static Intervals of(Axis axis) {
        int parts = Math.min(MOST_PARTS, axis.size() / (PER_PART * LEAST_POINTS));
        return new Intervals(axis, axis.names().isEmpty() ? Math.max(1, parts) : 1);
    }

    int all() {
        return below(parts * PER_PART);
    }

    /** Every unbroken run of parts, but the whole axis. */
    IntStream windows() {
        return IntStream.range(0, parts)
                .flatMap(first -> IntStream.rangeClosed(first + 1, parts)
                        .map(end -> below(end * PER_PART) - below(first * PER_PART)))
                .filter(kept -> kept != all());
    }

    /** The sets that take in, or drop, one interval or one part. */
    IntStream neighbours(int kept) {
        if (parts == 1) {
            return IntStream.empty();
        }
        return IntStream.concat(
                        IntStream.range(0, parts * PER_PART).map(interval -> kept ^ 1 << interval),
                        IntStream.range(0, parts)
                                .map(part -> below(PER_PART) << part * PER_PART)
                                .flatMap(part -> IntStream.of(kept | part, kept & ~part)))
                .filter(other -> other != 0 && other != kept)
                .distinct();
    }

    /** How many choices a set stands for: one for each edge between what is kept and what is not. */
    double choices(int kept) {
        return IntStream.range(1, parts * PER_PART)
                .filter(interval -> holds(kept, interval) != holds(kept, interval - 1))
                .mapToDouble(interval -> interval % PER_PART == 0 ? 1 : FINE_EDGE)
                .sum();
    }

    /** The step that keeps a set. */
    Call keeping(int kept) {
        return KeptPoints.step(axis, points(kept));
    }

    Ranges ranges(int kept) {
        return KeptPoints.runs(axis, points(kept));
    }

    private int[] points(int kept) {
        return IntStream.range(0, axis.size())
                .filter(point -> holds(kept, (int) ((long) point * parts * PER_PART / axis.size())))
                .toArray();
    }

    private static boolean holds(int kept, int interval) {
        return (kept >> interval & 1) == 1;
    }

    private static int below(int interval) {
        return (1 << interval) - 1;
    }
}
