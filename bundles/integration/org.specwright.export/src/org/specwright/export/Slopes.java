package org.specwright.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Operation;
import org.specwright.core.arithmetic.Values;
import org.specwright.linalg.Vectors;

/** The coefficients of linear arithmetic, found by following it back from its result. */
final class Slopes {
    private final Set<Values> varying = new HashSet<>();
    private final Map<Values, double[]> slopes = new HashMap<>();

    private Slopes() {}

    /** Absent unless the result is linear in the spectra. */
    static Optional<double[]> of(Values result, Values spectra) {
        Slopes found = new Slopes();
        List<Values> all = Values.inOrder(List.of(result));
        all.stream()
                .filter(each -> each == spectra || each.inputs().stream().anyMatch(found.varying::contains))
                .forEachOrdered(found.varying::add);
        found.at(result)[0] = 1;
        for (int i = all.size() - 1; i >= 0; i--) {
            if (found.varying.contains(all.get(i)) && !found.passBack(all.get(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(found.at(spectra));
    }

    /** Returns false if the step is not linear. */
    private boolean passBack(Values step) {
        double[] own = at(step);
        List<Values> inputs = step.inputs();
        switch (step.operation()) {
            case SPECTRA -> {
                return true;
            }
            case ADD, SUBTRACT -> {
                add(inputs.get(0), own);
                add(inputs.get(1), Vectors.scaled(own, step.operation() == Operation.ADD ? 1 : -1));
            }
            case MULTIPLY, DIVIDE -> {
                int fixed = varying.contains(inputs.get(1)) ? 0 : 1;
                boolean divides = step.operation() == Operation.DIVIDE;
                if (varying.contains(inputs.get(fixed)) || divides && fixed == 0) {
                    return false;
                }
                Values factors = divides
                        ? Values.constant(own).over(inputs.get(1))
                        : inputs.get(fixed).times(own);
                add(inputs.get(1 - fixed), factors.of(own));
            }
            case SUM -> add(inputs.get(0), own);
            case PRODUCT -> add(inputs.get(0), step.numbers().transposedTimes(own));
            case SELECT ->
                IntStream.range(0, own.length)
                        .forEach(i -> at(inputs.get(0))[(int) step.numbers().get(0, i)] += own[i]);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A single column stands for all, on either side. */
    private void add(Values input, double[] more) {
        double[] own = at(input);
        for (int i = 0; i < Math.max(own.length, more.length); i++) {
            own[i % own.length] += more[i % more.length];
        }
    }

    private double[] at(Values values) {
        return slopes.computeIfAbsent(values, key -> new double[key.width()]);
    }
}
