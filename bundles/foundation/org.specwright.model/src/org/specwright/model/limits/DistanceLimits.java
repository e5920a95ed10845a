package org.specwright.model.limits;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;

/** The greatest T², Q and nearest-neighbour distance that pass without a flag. Q's is 0 where there is no residual. */
public record DistanceLimits(double t2, double q, double nnd) {
    /** A tail is measured by the distance from the median to this quantile, on a logarithmic scale. */
    private static final double TAIL = 0.9;

    /** Keeps distances that hardly vary, as in simulated spectra, from getting a limit that rounding passes. */
    private static final double LEAST_TAIL = 0.1;

    /**
     * The limits that together flag a share {@code alpha} of samples like these. Each distance is measured from its median
     * in lengths of its own tail, and the limits lie at the conformal quantile of the largest of the three.
     *
     * @param own those of the calibration's own rows, which stand in for a distance that is mostly zero
     */
    static DistanceLimits fit(HeldOutRows rows, double alpha, DistanceLimits own) {
        List<Tail> tails = Stream.<ToDoubleFunction<Distances>>of(Distances::t2, Distances::q, Distances::nnd)
                .map(which -> Tail.of(rows.distances(), which))
                .toList();
        double[] farthest = rows.distances().stream()
                .mapToDouble(each -> tails.stream()
                        .filter(Tail::exists)
                        .mapToDouble(tail -> tail.place(each))
                        .max()
                        .orElse(0))
                .toArray();
        // A result outside the range is flagged too, and uses up to half of the share.
        double plain = Conformal.bound(farthest, rows.samples(), alpha);
        double byRange = (double) IntStream.range(0, farthest.length)
                        .filter(row -> rows.outsideRange().get(row) && farthest[row] <= plain)
                        .count()
                / farthest.length;
        double bound = Conformal.bound(farthest, rows.samples(), Math.max(alpha / 2, alpha - byRange));
        return new DistanceLimits(
                tails.get(0).at(bound).orElse(own.t2),
                own.q == 0 ? 0 : Math.max(own.q, tails.get(1).at(bound).orElse(0)),
                tails.get(2).at(bound).orElse(own.nnd));
    }

    static DistanceLimits of(Document stored) {
        return new DistanceLimits(stored.number("t2"), stored.number("q"), stored.number("nnd"));
    }

    Document addTo(Document stored) {
        return stored.put("t2", t2).put("q", q).put("nnd", nnd);
    }

    /** The largest multiple of its limit among the distances. That of the neighbour is squared, as the others are. */
    public double multiple(Distances distances) {
        return Math.max(
                distances.t2() / t2,
                Math.max(q > 0 ? distances.q() / q : 0, nnd > 0 ? Math.pow(distances.nnd() / nnd, 2) : 0));
    }

    /** As {@link OutlierLimits#widened}. */
    DistanceLimits widened(double displacement, double usualT2, double qLimit) {
        return new DistanceLimits(
                t2 * (1 + displacement / usualT2), Math.max(q, qLimit), Math.sqrt(nnd * nnd + displacement));
    }

    /** Such as "T² 10.2, Q 0.0413, nearest neighbour 2.31". */
    public String description() {
        return "T² " + Numbers.figure(t2) + ", Q " + Numbers.figure(q) + ", nearest neighbour " + Numbers.figure(nnd);
    }

    /** How one of the distances is spread. */
    private record Tail(ToDoubleFunction<Distances> which, double median, double length) {
        static Tail of(List<Distances> all, ToDoubleFunction<Distances> which) {
            Percentile percentile = new Percentile();
            percentile.setData(all.stream().mapToDouble(which).toArray());
            double median = percentile.evaluate(50);
            return new Tail(which, median, Math.max(LEAST_TAIL, Math.log(percentile.evaluate(100 * TAIL) / median)));
        }

        boolean exists() {
            return median > 0;
        }

        double place(Distances distances) {
            return Math.max(0, Math.log(which.applyAsDouble(distances) / median) / length);
        }

        OptionalDouble at(double place) {
            return exists() ? OptionalDouble.of(median * Math.exp(place * length)) : OptionalDouble.empty();
        }
    }
}
