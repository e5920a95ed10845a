package org.specwright.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.learning.GreedyWeights;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * The members of a blend, and their weights. Weights are first spread over all contenders, since that predicts best. A few
 * members are then chosen to predict as nearly as possible what all those do together.
 *
 * @param percents whole numbers, the largest first
 * @param errors of each row, with weights that were learnt without it
 */
record BlendMembers(List<Contender> members, int[] percents, double[] errors) {
    static final Call METHOD = Call.of("blend");

    /** The share of the contenders that each draw of the weights picks from. */
    private static final double OFFERED = 0.15;

    private static final int LEAST_OFFERED = 4;
    private static final int FOLDS = 5;

    /** So each weight is a multiple of 2 %. */
    private static final int PICKS = 50;

    static boolean isInstalled() {
        return Member.settingOf(METHOD).isPresent();
    }

    static boolean isBlend(Call method) {
        return method.id().equals(METHOD.id());
    }

    static BlendMembers of(List<Contender> all, LearningSet rows, int most) {
        int samples = rows.groups().size();
        Matrix errors = Matrix.ofRows(all.stream().map(Contender::errors).toArray(double[][]::new));
        Matrix fair =
                Matrix.ofRows(all.stream().map(each -> each.fairErrors(samples)).toArray(double[][]::new));
        int offered = Math.max(LEAST_OFFERED, (int) (OFFERED * all.size()));
        double[] unseen = new double[rows.count()];
        rows.folds(FOLDS).parallelStream().forEach(fold -> {
            double[] weights = GreedyWeights.of(
                    fair.selectColumns(Vectors.complement(fold, rows.count())),
                    rows.without(fold).groups(),
                    offered);
            double[] blended = errors.transposedTimes(weights);
            Arrays.stream(fold).forEach(row -> unseen[row] = blended[row]);
        });
        int[] picks = imitate(errors, GreedyWeights.of(fair, rows.groups(), offered), most);
        int[] order = IntStream.range(0, picks.length)
                .filter(index -> picks[index] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(index -> -picks[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new BlendMembers(
                Arrays.stream(order).mapToObj(all::get).toList(),
                Arrays.stream(order).map(index -> 100 * picks[index] / PICKS).toArray(),
                unseen);
    }

    /** @param leading how many steps all members share */
    Call call(int leading) {
        return Member.joinedIn(
                        METHOD,
                        members.stream()
                                .map(member -> {
                                    List<Call> steps = member.candidate().steps();
                                    return new Member(steps.subList(leading, steps.size()), member.method());
                                })
                                .toList())
                .with(
                        "weights",
                        Arrays.stream(percents).mapToObj(Integer::toString).collect(Collectors.joining(";")));
    }

    /** How often each is picked, where every pick brings the mean nearest to the weighted mean of all. */
    private static int[] imitate(Matrix errors, double[] weights, int most) {
        Matrix departures = errors.minusRow(errors.transposedTimes(weights));
        double[] sum = new double[errors.columns()];
        int[] picks = new int[weights.length];
        for (int pick = 0; pick < PICKS; pick++) {
            boolean full = Arrays.stream(picks).filter(count -> count > 0).count() >= most;
            int best = Vectors.indexOfLeast(IntStream.range(0, picks.length)
                    .mapToDouble(index -> (full ? picks[index] > 0 : weights[index] > 0)
                            ? Vectors.norm(Vectors.minus(departures.row(index), sum))
                            : Double.POSITIVE_INFINITY)
                    .toArray());
            Vectors.addScaled(sum, -1, departures.row(best));
            picks[best]++;
        }
        return picks;
    }
}
