package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StatisticTest {
    @Test
    void quartilesAreKnownInColumnsOfAnyLengthWithTies() {
        Random random = new Random(1);
        for (int count = 2; count < 80; count++) {
            double[] column = random.ints(count, 0, 30).asDoubleStream().toArray();
            double[] sorted = Arrays.stream(column).sorted().toArray();
            Map.of(Statistic.LOWER_QUARTILE, 0.25, Statistic.MEDIAN, 0.5, Statistic.UPPER_QUARTILE, 0.75)
                    .forEach((statistic, share) -> {
                        double rank = share * (sorted.length - 1);
                        int below = (int) rank;
                        double asInExcel = sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
                        assertTrue(statistic.isNear(Tally.of(column), asInExcel, 1e-9));
                        assertFalse(statistic.isNear(Tally.of(column), asInExcel + 0.01, 1e-9));
                    });
        }
    }
}
