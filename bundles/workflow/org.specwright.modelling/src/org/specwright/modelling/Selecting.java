package org.specwright.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.core.spi.Training;

/** A recipe's selector at work. It holds the plug-in to its contract. */
record Selecting(Configured<Selector<Record>> selector, Configured<Regressor<Record>> method) {
    static Optional<Selecting> of(Recipe recipe, Configured<Regressor<Record>> method) {
        return recipe.selector().map(call -> new Selecting(Registry.configure(ExtensionPoint.SELECTORS, call), method));
    }

    /** The rows on which it measures its cost: those of the validation, or none. */
    int[] costRows(int[] validationRows) {
        if (!selector.use(Selector::usesValidationRows)) {
            return new int[0];
        }
        if (validationRows.length == 0) {
            throw new InputException(
                    selector.call().id()
                            + " is set to measure its cost on the validation rows, but there are none with a reference value. Split the samples first, or choose another cost.");
        }
        return validationRows;
    }

    ChosenPoints choose(
            Training calibration, List<int[]> groups, Optional<Training> validation, Notes notes, Progress progress) {
        Spectra spectra = calibration.spectra();
        String id = selector.call().id();
        OptionalInt most = method.use((regressor, settings) -> regressor.mostPoints(spectra.count(), settings));
        SelectionInput input = new SelectionInput(
                spectra, calibration.reference().orElseThrow().clone(), groups, validation, most);
        ChosenPoints chosen;
        try {
            chosen = selector.use((each, settings) -> Objects.requireNonNull(
                    each.select(input, settings, sentence -> notes.add(id + ": " + sentence), progress)));
        } catch (InputException e) {
            throw e.in(id);
        }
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
