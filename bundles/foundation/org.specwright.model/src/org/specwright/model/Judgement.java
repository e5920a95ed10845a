package org.specwright.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Spectra;
import org.specwright.core.treatment.Treated;
import org.specwright.model.limits.DistanceLimits;
import org.specwright.model.limits.Distances;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Predictions;

/** Gives the values of a model's equation their corrections, intervals and flags. */
public record Judgement(Model model) {
    /**
     * @param untreated the same rows as {@code treated}, on the model's axis
     * @param ownRows the distances of the model's own calibration rows, which are judged by the classical limits alone
     */
    public Predictions of(
            Spectra untreated,
            Treated treated,
            double[] values,
            IntFunction<Optional<Distances>> ownRows,
            Progress progress) {
        OutlierLimits limits = model.limits();
        Predictions predictions =
                new Predictions(treated.spectra().names(), limits.space().components());
        Arrays.stream(treated.goodRows()).parallel().forEach(row -> {
            progress.checkCancelled();
            Optional<Distances> own = ownRows.apply(row);
            Distances distances = own.orElseGet(
                    () -> limits.measure(treated.spectra().values().row(row)));
            double value = corrected(values[row]);
            double halfWidth = model.interval().halfWidth(value, distances, limits.ofNewSamples());
            if (Double.isFinite(value + halfWidth + distances.q())) {
                predictions.fill(row, value, halfWidth, distances);
                Consumer<Flag> flags = flag -> predictions.flag(row, flag);
                flagDistances(distances, own.isPresent() ? limits.ofOwnRows() : limits.ofNewSamples(), flags);
                model.plan().resultLimits().judge(value).ifPresent(flags);
                if (own.isEmpty()) {
                    flagNewSample(value, distances, flags);
                }
            }
        });
        model.outline()
                .ifPresent(outline -> IntStream.range(0, untreated.count())
                        .parallel()
                        .filter(row -> outline.excludes(untreated.values().row(row)))
                        .forEach(row -> predictions.flag(row, Flag.FOREIGN)));
        return predictions;
    }

    /** The model's result as arithmetic, from spectra as its equation takes them. */
    public Values written(Values treated) {
        Values fitted = model.equation().written(treated).orElseThrow();
        Values moved = model.provenance()
                .transfer()
                .map(record -> fitted.times(record.effect().slope())
                        .plus(record.effect().intercept()))
                .orElse(fitted);
        return model.correction()
                .map(line -> moved.times(line.slope()).plus(line.intercept()))
                .orElse(moved);
    }

    private double corrected(double fitted) {
        double moved = model.provenance()
                .transfer()
                .map(record -> record.effect().apply(fitted))
                .orElse(fitted);
        return model.correction().map(line -> line.apply(moved)).orElse(moved);
    }

    private static void flagDistances(Distances distances, DistanceLimits limits, Consumer<Flag> flags) {
        if (distances.t2() > limits.t2()) {
            flags.accept(Flag.T2);
        }
        if (distances.q() > limits.q()) {
            flags.accept(Flag.Q);
        }
        if (distances.nnd() > limits.nnd()) {
            flags.accept(Flag.NND);
        }
    }

    private void flagNewSample(double value, Distances distances, Consumer<Flag> flags) {
        if (value < model.figures().lowest()) {
            flags.accept(Flag.RANGE_LOW);
        }
        if (value > model.figures().highest()) {
            flags.accept(Flag.RANGE_HIGH);
        }
        if (model.limits().isForeign(distances)) {
            flags.accept(Flag.FOREIGN);
        }
    }
}
