package org.specwright.core.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The values of one setting that cross-validation compares. They run from the simplest equation to the most flexible,
 * since the first whose error is not significantly above the least is suggested.
 */
public final class Tuning {
    /** A single candidate. */
    public static final Tuning NONE = new Tuning("", 1, index -> 1, OptionalInt.of(0), false);

    private static final String COMPONENTS = "components";

    private final String setting;
    private final int count;
    private final IntToDoubleFunction values;
    private final OptionalInt chosen;
    private final boolean leastError;

    private Tuning(String setting, int count, IntToDoubleFunction values, OptionalInt chosen, boolean leastError) {
        this.leastError = leastError;
        this.setting = setting;
        this.count = count;
        this.values = values;
        this.chosen = chosen;
    }

    /**
     * @param setting its key in a call, such as {@code penalty}; for {@code components}, use {@link #ofComponents}
     * @param chosen the user's own value, which takes its place among the others; empty to have one suggested
     * @param values rising or falling
     */
    public static Tuning of(String setting, OptionalDouble chosen, double... values) {
        if (values.length == 0 || setting.equals(COMPONENTS)) {
            throw new IllegalArgumentException(
                    "A tuning needs values, and components are tuned by Tuning.ofComponents");
        }
        Comparator<Double> order =
                values[0] <= values[values.length - 1] ? Double::compare : (a, b) -> Double.compare(b, a);
        List<Double> all = DoubleStream.concat(Arrays.stream(values), chosen.stream())
                .boxed()
                .distinct()
                .sorted(order)
                .toList();
        return new Tuning(
                setting,
                all.size(),
                all::get,
                chosen.isPresent() ? OptionalInt.of(all.indexOf(chosen.getAsDouble())) : OptionalInt.empty(),
                false);
    }

    /** 1, 2, 3, ... components, under the setting of that name. No more are asked for than the rows and points allow. */
    public static Tuning ofComponents(int most, OptionalInt chosen) {
        return new Tuning(
                COMPONENTS,
                Math.max(most, chosen.orElse(1)),
                index -> index + 1,
                chosen.isPresent() ? OptionalInt.of(chosen.getAsInt() - 1) : chosen,
                false);
    }

    /** The same values, of which the one with the least error is suggested. That suits a penalty, whose error changes smoothly. */
    public Tuning byLeastError() {
        return new Tuning(setting, count, values, chosen, true);
    }

    public boolean suggestsLeastError() {
        return leastError;
    }

    /** Empty for {@link #NONE}. */
    public String setting() {
        return setting;
    }

    public int count() {
        return count;
    }

    /** Counted from 0. */
    public double value(int index) {
        return values.applyAsDouble(index);
    }

    /** The index of the value that the user has chosen. */
    public OptionalInt chosen() {
        return chosen;
    }

    public boolean countsComponents() {
        return setting.equals(COMPONENTS);
    }

    /** How many of {@code asked} candidates are worth fitting where the data have no higher rank than this. */
    public int within(int asked, int rank) {
        return countsComponents() ? Math.max(1, Math.min(asked, rank)) : asked;
    }
}
