package org.specwright.io.table.internal;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** What a spreadsheet writes below or above a column of numbers. */
enum Statistic {
    MEAN("mean", Tally::mean),
    SUM("sum", Tally::sum),
    DEVIATION("standard deviation", Tally::deviation),
    DEVIATION_OF_ALL("standard deviation", values -> Math.sqrt(values.squares() / values.count())),
    VARIANCE("variance", Tally::variance),
    VARIANCE_OF_ALL("variance", values -> values.squares() / values.count()),
    ERROR("standard error", values -> values.deviation() / Math.sqrt(values.count())),
    VARIATION("relative deviation", values -> values.deviation() / values.mean()),
    VARIATION_IN_PERCENT("relative deviation", values -> 100 * values.deviation() / values.mean()),
    MINIMUM("minimum", Tally::min),
    MAXIMUM("maximum", Tally::max),
    RANGE("range", values -> values.max() - values.min()),
    COUNT("count", Tally::count),
    LOWER_QUARTILE("lower quartile", 25),
    MEDIAN("median", 50),
    UPPER_QUARTILE("upper quartile", 75);

    private final String words;
    private final ToDoubleFunction<Tally> formula;
    private final OptionalDouble percentile;

    Statistic(String words, ToDoubleFunction<Tally> formula) {
        this.words = words;
        this.formula = formula;
        percentile = OptionalDouble.empty();
    }

    Statistic(String words, double share) {
        this.words = words;
        formula = values -> values.percentile(share);
        percentile = OptionalDouble.of(share);
    }

    String words() {
        return words;
    }

    double of(Tally values) {
        return formula.applyAsDouble(values);
    }

    boolean isNear(Tally values, double stated, double allowed) {
        return (percentile.isEmpty()
                        || values.mayHavePercentile(percentile.getAsDouble(), stated - allowed, stated + allowed))
                && Math.abs(of(values) - stated) <= allowed;
    }

    /** How many times the rounding of the values can show in the result. */
    double rounding(Tally values) {
        return switch (this) {
            case SUM -> 2 * Math.sqrt(values.count());
            case VARIANCE, VARIANCE_OF_ALL -> 2 * DEVIATION.of(values);
            case VARIATION -> 1 / Math.abs(MEAN.of(values));
            case VARIATION_IN_PERCENT -> 100 / Math.abs(MEAN.of(values));
            case RANGE -> 2;
            default -> 1;
        };
    }
}
