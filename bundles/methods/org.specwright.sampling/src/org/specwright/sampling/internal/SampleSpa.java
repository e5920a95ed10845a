package org.specwright.sampling.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.ProjectionChains;

/**
 * SPA on the centred spectra in place of the variables. A split has no property to give a cost, so the start is the one
 * whose chain leaves least of all spectra unexplained. Where a chain ends, another begins at the longest of the rest.
 */
public final class SampleSpa implements StepwiseSplitter {
    /** Starts are judged by this many links, so that a smaller set is always part of a larger one. */
    private static final int LINKS_JUDGED = 10;

    /** Among more samples than this, trying every start would take too long. */
    private static final int MOST_TRIED = 4000;

    @Override
    public List<Role> split(Samples samples, SizeSettings settings, Notes notes, Progress progress) {
        return settings.fill(samples, Order::new, notes, progress);
    }

    private static final class Order implements IntSupplier {
        private final Matrix spectra;
        private final BitSet free = new BitSet();
        private final Deque<Integer> chain = new ArrayDeque<>();

        Order(Matrix spectra) {
            this.spectra = spectra;
            free.set(0, spectra.rows());
        }

        @Override
        public int getAsInt() {
            if (chain.isEmpty()) {
                int[] rest = free.stream().toArray();
                Matrix left = spectra.selectRows(rest);
                boolean tryAll = rest.length == spectra.rows() && rest.length <= MOST_TRIED;
                Arrays.stream(ProjectionChains.single(left, tryAll ? bestStart(left) : longest(left)))
                        .forEach(link -> chain.add(rest[link]));
            }
            int next = chain.isEmpty() ? free.nextSetBit(0) : chain.remove();
            free.clear(next);
            return next;
        }
    }

    private static int bestStart(Matrix spectra) {
        // Chains that span everything would differ by rounding alone.
        int links = Math.max(1, Math.min(LINKS_JUDGED, Math.min(spectra.rows(), spectra.columns()) / 2));
        ProjectionChains.Walker walker = new ProjectionChains(spectra).walker(links);
        double margin = 1e-12 * spectra.sumOfSquares();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < spectra.rows(); start++) {
            walker.from(start);
            if (walker.unexplained() < least - margin) {
                least = walker.unexplained();
                best = start;
            }
        }
        return best;
    }

    private static int longest(Matrix spectra) {
        double[] lengths = IntStream.range(0, spectra.rows())
                .mapToDouble(row -> Vectors.norm(spectra.row(row)))
                .toArray();
        return IntStream.range(0, lengths.length)
                .reduce((a, b) -> lengths[b] > lengths[a] ? b : a)
                .orElseThrow();
    }
}
