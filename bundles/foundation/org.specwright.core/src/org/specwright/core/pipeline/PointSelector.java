package org.specwright.core.pipeline;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;

/**
 * A recipe's selector at work. It holds the plug-in to its contract.
 *
 * @param costRows the validation rows, if it measures its cost on them
 * @param watcher hears of every choice, with the axis that it was made on
 */
public record PointSelector(
        Configured<Selector<Record>> selector, Optional<Training> costRows, BiConsumer<Axis, int[]> watcher) {
    private static final String TASK = "Selecting variables";

    public static PointSelector of(Call call) {
        return new PointSelector(
                Registry.configure(ExtensionPoint.SELECTORS, call), Optional.empty(), (axis, points) -> {});
    }

    public boolean usesValidationRows() {
        return selector.use(Selector::usesValidationRows);
    }

    /** Shows it the validation rows if it asks for them, and refuses if there are none. */
    public PointSelector offered(Supplier<Training> validation) {
        if (!usesValidationRows()) {
            return this;
        }
        Training rows = validation.get();
        if (rows.spectra().count() == 0) {
            throw new InputException(
                    selector.call().id()
                            + " is set to measure its cost on the validation rows, but there are none with a reference value. Split the samples first, or choose another cost.");
        }
        return new PointSelector(selector, Optional.of(rows), watcher);
    }

    public PointSelector watchedBy(BiConsumer<Axis, int[]> other) {
        return new PointSelector(selector, costRows, other);
    }

    /** For rows that have been through these steps. */
    PointSelector after(Treatment steps) {
        return new PointSelector(
                selector,
                costRows.map(rows -> new Training(
                        steps.apply(rows.spectra(), Progress.NONE).orRefuse(Treated.MARK_OR_CHANGE), rows.reference())),
                watcher);
    }

    ChosenPoints choose(LearningSet rows, OptionalInt mostPoints, Context context) {
        Spectra spectra = rows.spectra();
        SelectionInput input =
                new SelectionInput(spectra, rows.reference().clone(), rows.groups(), costRows, mostPoints);
        context.progress().report(TASK, 0);
        ChosenPoints chosen = context.in(
                selector.call().id(),
                named -> selector.use((each, settings) ->
                        Objects.requireNonNull(each.select(input, settings, named.notes(), named.progress()))));
        context.progress().report(TASK, 1);
        int[] points = chosen.points();
        int size = spectra.axis().size();
        if (points.length == 0
                || points[0] < 0
                || points[points.length - 1] >= size
                || Arrays.stream(points).distinct().count() < points.length) {
            throw selector.extension().fault("did not choose one or more different points of the axis");
        }
        if (!chosen.evidence().stream().allMatch(evidence -> fits(evidence, size))) {
            throw selector.extension().fault("gave evidence that does not fit the axis");
        }
        watcher.accept(spectra.axis(), points);
        return chosen;
    }

    private static boolean fits(ChosenPoints.Evidence evidence, int size) {
        if (evidence instanceof ChosenPoints.IntervalCosts intervals) {
            int[] bounds = intervals.bounds();
            return bounds.length == intervals.costs().length + 1
                    && IntStream.range(1, bounds.length)
                            .allMatch(i -> bounds[i - 1] >= 0 && bounds[i - 1] < bounds[i] && bounds[i] <= size);
        }
        return !(evidence instanceof ChosenPoints.PointScores scores) || scores.scores().length == size;
    }
}
