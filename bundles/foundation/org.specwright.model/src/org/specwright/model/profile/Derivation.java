package org.specwright.model.profile;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.specwright.core.arithmetic.Values;
import org.specwright.model.limits.Distances;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;

/**
 * A derived property as a function of a profile's measured ones, through any other derived ones.
 *
 * @param needs the places, among the measured properties, of those that it rests on
 * @param written the function as arithmetic
 */
public record Derivation(
        Property.Derived property,
        int[] needs,
        ToDoubleFunction<double[]> function,
        Function<List<Values>, Values> written) {
    /** A 95 % interval reaches about this many standard errors to each side. */
    private static final double REACH = 1.96;

    /** @param measured a value for each measured property; those that it does not need may be NaN */
    public double apply(double[] measured) {
        return function.applyAsDouble(measured);
    }

    /**
     * The errors of properties from one spectrum are correlated in a way that no model knows. So the interval adds up
     * what the interval of each input does to the value, which is the widest that any correlation could make it.
     */
    Finding.Quantity finding(List<Prediction> measured) {
        double[] values = measured.stream().mapToDouble(Prediction::predicted).toArray();
        double value = apply(values);
        double lower = value;
        double upper = value;
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (int need : needs) {
            Prediction input = measured.get(need);
            double down = with(values, need, input.lower()) - value;
            double up = with(values, need, input.upper()) - value;
            lower += Math.min(0, Math.min(down, up));
            upper += Math.max(0, Math.max(down, up));
            for (Flag flag : input.flags()) {
                if (flag == Flag.RANGE_LOW || flag == Flag.RANGE_HIGH) {
                    flags.add(Flag.INPUT_RANGE);
                } else if (!flag.judgesValue()) {
                    flags.add(flag);
                }
            }
        }
        if (Double.isNaN(value) && !flags.contains(Flag.UNUSABLE)) {
            flags.add(Flag.UNDEFINED);
        }
        property.limits().judge(value).ifPresent(flags::add);
        return new Finding.Quantity(
                property.name(),
                new Prediction(measured.get(0).sample(), value, lower, upper, Distances.unknown(0), List.copyOf(flags)),
                property.limits(),
                (upper - lower) / (2 * REACH),
                property.notation());
    }

    private double with(double[] values, int place, double other) {
        double[] changed = values.clone();
        changed[place] = other;
        return apply(changed);
    }
}
