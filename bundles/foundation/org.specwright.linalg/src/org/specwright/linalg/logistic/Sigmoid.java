package org.specwright.linalg.logistic;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.linalg.Vectors;

/**
 * P = 1 / (1 + exp(−(slope · score + offset))), after Platt, fitted as in Lin, Lin and Weng, Machine Learning 68 (2007)
 * 267. Its targets lie a little inside 0 and 1, so few samples never give certainty.
 */
public record Sigmoid(double slope, double offset) {
    private static final int MOST_STEPS = 100;
    private static final double RIDGE = 1e-12;
    private static final double SHORTEST_STEP = 1e-10;
    private static final double SETTLED = 1e-12;

    /** Scores that rank the members below the others say nothing, and give every spectrum the members' share. */
    public static Sigmoid fit(double[] scores, IntPredicate member) {
        double[] targets = targets(scores.length, member);
        double share = Vectors.mean(targets);
        Sigmoid level = new Sigmoid(0, Math.log(share / (1 - share)));
        double mean = Vectors.mean(scores);
        double spread = Vectors.deviation(scores);
        if (!(spread > 0)) {
            return level;
        }
        double[] standard = Vectors.scaled(Vectors.centred(scores), 1 / spread);
        Sigmoid best = level;
        for (int step = 0; step < MOST_STEPS; step++) {
            Sigmoid next = best.newtonStep(standard, targets);
            boolean settled = best.loss(standard, targets) - next.loss(standard, targets) < SETTLED;
            best = next;
            if (settled) {
                break;
            }
        }
        return best.slope > 0 ? new Sigmoid(best.slope / spread, best.offset - best.slope * mean / spread) : level;
    }

    /** How badly scores tell each class from the rest: the cross-entropy of their sigmoids, for each row. */
    public static double lossOfClasses(double[][] scoresByClass, int[] classes) {
        return IntStream.range(0, scoresByClass.length)
                        .mapToDouble(k -> {
                            IntPredicate member = row -> classes[row] == k;
                            return fit(scoresByClass[k], member)
                                    .loss(scoresByClass[k], targets(classes.length, member));
                        })
                        .sum()
                / classes.length;
    }

    public double probability(double score) {
        return 1 / (1 + Math.exp(-(slope * score + offset)));
    }

    private static double[] targets(int count, IntPredicate member) {
        long members = IntStream.range(0, count).filter(member).count();
        return IntStream.range(0, count)
                .mapToDouble(row -> member.test(row) ? (members + 1.0) / (members + 2) : 1.0 / (count - members + 2))
                .toArray();
    }

    private double loss(double[] scores, double[] targets) {
        double sum = 0;
        for (int i = 0; i < scores.length; i++) {
            double z = slope * scores[i] + offset;
            sum += Math.max(z, 0) - targets[i] * z + Math.log1p(Math.exp(-Math.abs(z)));
        }
        return sum;
    }

    /** The step is halved until it lowers the loss. */
    private Sigmoid newtonStep(double[] scores, double[] targets) {
        double h11 = RIDGE;
        double h22 = RIDGE;
        double h12 = 0;
        double g1 = 0;
        double g2 = 0;
        for (int i = 0; i < scores.length; i++) {
            double p = probability(scores[i]);
            h11 += scores[i] * scores[i] * p * (1 - p);
            h12 += scores[i] * p * (1 - p);
            h22 += p * (1 - p);
            g1 += scores[i] * (p - targets[i]);
            g2 += p - targets[i];
        }
        double determinant = h11 * h22 - h12 * h12;
        double before = loss(scores, targets);
        for (double length = 1; length >= SHORTEST_STEP; length /= 2) {
            Sigmoid next = new Sigmoid(
                    slope - length * (h22 * g1 - h12 * g2) / determinant,
                    offset - length * (h11 * g2 - h12 * g1) / determinant);
            if (next.loss(scores, targets) <= before) {
                return next;
            }
        }
        return this;
    }
}
