package org.specwright.core.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Weights for a mean of several predictions, by greedy selection with replacement on held-out absolute errors (Caruana et
 * al., Proceedings of ICML 2004). One selection follows the luck of the samples, so many seeded draws are averaged.
 */
public final class GreedyWeights {
    private static final int DRAWS = 100;
    private static final int PICKS = 12;

    private GreedyWeights() {}

    /**
     * @param errors a row for each candidate, with its held-out error on each spectrum
     * @param groups the spectra of each sample; samples are drawn with replacement, and each counts once
     * @param offered how many of the candidates each draw may pick from; fewer than all spread the weights more widely
     * @return a weight for each candidate, none negative, which add up to 1
     */
    public static double[] of(Matrix errors, List<int[]> groups, int offered) {
        double[][] candidates =
                IntStream.range(0, errors.rows()).mapToObj(errors::row).toArray(double[][]::new);
        double[] weights = new double[candidates.length];
        Random random = new Random(1);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, candidates.length).boxed().toList());
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] counts = new double[errors.columns()];
            for (int sample = 0; sample < groups.size(); sample++) {
                int[] rows = groups.get(random.nextInt(groups.size()));
                Arrays.stream(rows).forEach(row -> counts[row] += 1.0 / rows.length);
            }
            Collections.shuffle(order, random);
            int[] choice =
                    order.stream().limit(offered).mapToInt(Integer::intValue).toArray();
            double[] sum = new double[counts.length];
            for (int pick = 0; pick < PICKS; pick++) {
                int best = choice[
                        Vectors.indexOfLeast(Arrays.stream(choice)
                                .mapToDouble(each -> lossWith(candidates[each], sum, counts))
                                .toArray())];
                Vectors.addScaled(sum, 1, candidates[best]);
                weights[best] += 1.0 / (DRAWS * PICKS);
            }
        }
        return weights;
    }

    private static double lossWith(double[] candidate, double[] sum, double[] counts) {
        double loss = 0;
        for (int row = 0; row < sum.length; row++) {
            loss += counts[row] * Math.abs(sum[row] + candidate[row]);
        }
        return loss;
    }
}
