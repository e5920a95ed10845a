package org.specwright.io.table.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** What a spreadsheet writes below or above a column of numbers. */
enum Statistic {
    MEAN("mean", DescriptiveStatistics::getMean),
    SUM("sum", DescriptiveStatistics::getSum),
    DEVIATION("standard deviation", DescriptiveStatistics::getStandardDeviation),
    DEVIATION_OF_ALL("standard deviation", values -> Math.sqrt(values.getPopulationVariance())),
    VARIANCE("variance", DescriptiveStatistics::getVariance),
    VARIANCE_OF_ALL("variance", DescriptiveStatistics::getPopulationVariance),
    ERROR("standard error", values -> values.getStandardDeviation() / Math.sqrt(values.getN())),
    VARIATION("relative deviation", values -> values.getStandardDeviation() / values.getMean()),
    VARIATION_IN_PERCENT("relative deviation", values -> 100 * values.getStandardDeviation() / values.getMean()),
    MINIMUM("minimum", DescriptiveStatistics::getMin),
    MAXIMUM("maximum", DescriptiveStatistics::getMax),
    RANGE("range", values -> values.getMax() - values.getMin()),
    COUNT("count", DescriptiveStatistics::getN),
    LOWER_QUARTILE("lower quartile", values -> values.getPercentile(25)),
    MEDIAN("median", values -> values.getPercentile(50)),
    UPPER_QUARTILE("upper quartile", values -> values.getPercentile(75));

    private final String words;
    private final ToDoubleFunction<DescriptiveStatistics> formula;

    Statistic(String words, ToDoubleFunction<DescriptiveStatistics> formula) {
        this.words = words;
        this.formula = formula;
    }

    String words() {
        return words;
    }

    /** With the percentiles of Excel and R. Missing values are left out. */
    double of(double[] values) {
        DescriptiveStatistics present = new DescriptiveStatistics(
                Arrays.stream(values).filter(Double::isFinite).toArray());
        present.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        return formula.applyAsDouble(present);
    }

    /** How many times the rounding of the values can show in the result. */
    double rounding(double[] values) {
        return switch (this) {
            case SUM -> 2 * Math.sqrt(values.length);
            case VARIANCE, VARIANCE_OF_ALL -> 2 * DEVIATION.of(values);
            case VARIATION -> 1 / Math.abs(MEAN.of(values));
            case VARIATION_IN_PERCENT -> 100 / Math.abs(MEAN.of(values));
            case RANGE -> 2;
            default -> 1;
        };
    }
}
