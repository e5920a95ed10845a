package org.specwright.modelling.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Picks the members of a consensus. The search cannot tell its best recipes apart, so their mean predicts better than
 * the winner does. That holds as far as they differ, and are nearly as good.
 */
final class Panel {
    private static final int MOST = 10;
    private static final double WORST_ERROR_OVER_BEST = 1.3;

    private Panel() {}

    /**
     * No two share their pretreatment or their ranges. Picking those that lower the error of the mean would gain 1 % on
     * held-out rows, but flatter SECV by far more.
     */
    static List<Trial> from(List<Trial> bestFirst) {
        List<Trial> members = new ArrayList<>();
        for (Trial trial : bestFirst) {
            if (members.size() < MOST
                    && trial.error() <= WORST_ERROR_OVER_BEST * bestFirst.get(0).error()
                    && members.stream().allMatch(member -> differ(member.candidate(), trial.candidate()))) {
                members.add(trial);
            }
        }
        return members;
    }

    private static boolean differ(Candidate one, Candidate other) {
        return one.kept() != other.kept() && !one.pretreatment().equals(other.pretreatment());
    }
}
