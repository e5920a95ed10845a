package org.specwright.io.table.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Knows by their values the rows that sum up others: below or above all of them, or below each group. */
final class Summaries {

    /** @param telling whether no sample comes near it, so that it is no accident */
    record Found(Statistic statistic, boolean telling) {}

    /** The most such rows that follow each other. */
    static final int MOST = 12;

    private static final int FEWEST_SUMMED = 3;
    private static final int FEWEST_PROBES = 3;
    private static final int LARGEST_GROUP = 64;

    /** In roundings. */
    private static final double FAR = 20;

    private final List<Probes> rows;
    private final Map<Integer, Found> found = new TreeMap<>();
    private final Map<Integer, double[]> roundings = new HashMap<>();

    private Summaries(List<Probes> rows) {
        this.rows = rows;
    }

    /** By the index of the row. */
    static Map<Integer, Found> in(List<Probes> rows) {
        Summaries summaries = new Summaries(rows);
        if (!summaries.findBelowGroups() && !summaries.findBelowAll()) {
            summaries.findAboveAll();
        }
        return summaries.found;
    }

    /** The longest tail comes first, since a mean is also the mean of the samples and itself. */
    private boolean findBelowAll() {
        for (int end = Math.max(FEWEST_SUMMED, rows.size() - MOST); end < rows.size(); end++) {
            Block block = new Block(0, end);
            if (block.summedBy(end).isPresent() && take(block, end, rows.size())) {
                return true;
            }
        }
        return false;
    }

    private void findAboveAll() {
        for (int start = Math.min(MOST, rows.size() - FEWEST_SUMMED); start > 0; start--) {
            Block block = new Block(start, rows.size());
            if (block.summedBy(start - 1).isPresent() && take(block, 0, start)) {
                return;
            }
        }
    }

    /** Only if most of them are summaries, since the samples of a designed mixture can be the mean of others. */
    private boolean take(Block block, int from, int to) {
        Map<Integer, Found> some = new TreeMap<>();
        IntStream.range(from, to).forEach(row -> block.summedBy(row).ifPresent(one -> some.put(row, one)));
        if (2 * some.size() > to - from) {
            found.putAll(some);
        }
        return !found.isEmpty();
    }

    /** Replicates with their mean below each set. Every row must then be a replicate or a summary. */
    private boolean findBelowGroups() {
        int groups = 0;
        int start = 0;
        for (int end = 2; end < rows.size() && end - start <= LARGEST_GROUP; end++) {
            Block block = new Block(start, end);
            if (block.sums(end, Statistic.MEAN)) {
                for (; end < rows.size() && block.summedBy(end).isPresent(); end++) {
                    found.put(end, block.summedBy(end).orElseThrow());
                }
                groups++;
                start = end++;
            }
        }
        if (groups < 2 || start < rows.size()) {
            found.clear();
        }
        return !found.isEmpty();
    }

    private double rounding(int row, int probe) {
        return roundings.computeIfAbsent(row, key -> rows.get(row).roundings())[probe];
    }

    /** The rows that another may sum up. */
    private final class Block {
        private final int from;
        private final int to;
        private final Map<Integer, Tally> tallies = new HashMap<>();

        Block(int from, int to) {
            this.from = from;
            this.to = to;
        }

        Optional<Found> summedBy(int row) {
            return Arrays.stream(Statistic.values())
                    .filter(statistic -> sums(row, statistic))
                    .findFirst()
                    .map(statistic -> new Found(statistic, isFarFromAll(row)));
        }

        boolean sums(int row, Statistic statistic) {
            Probes own = rows.get(row);
            int[] probes = own.present();
            return probes.length >= FEWEST_PROBES
                    && Arrays.stream(probes).allMatch(probe -> {
                        Tally column = tallies.computeIfAbsent(probe, key -> Tally.of(column(probe)));
                        double allowed = rounding(row, probe) + statistic.rounding(column) * roundingOfSamples(probe);
                        return statistic.isNear(column, own.values()[probe], allowed);
                    });
        }

        private boolean isFarFromAll(int row) {
            Probes own = rows.get(row);
            int[] probes = own.present();
            double[] far = Arrays.stream(probes)
                    .mapToDouble(probe -> FAR * Math.max(rounding(row, probe), roundingOfSamples(probe)))
                    .toArray();
            return rows.subList(from, to).stream()
                    .allMatch(other -> IntStream.range(0, probes.length)
                            .anyMatch(i -> Math.abs(other.values()[probes[i]] - own.values()[probes[i]]) > far[i]));
        }

        private double roundingOfSamples(int probe) {
            return IntStream.range(from, Math.min(to, from + FEWEST_SUMMED))
                    .mapToDouble(row -> rounding(row, probe))
                    .filter(Double::isFinite)
                    .min()
                    .orElse(0);
        }

        private double[] column(int probe) {
            double[] column = new double[to - from];
            Arrays.setAll(column, i -> rows.get(from + i).values()[probe]);
            return column;
        }
    }
}
