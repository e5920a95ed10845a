package org.specwright.tests.selection;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.SelectionInput;
import org.specwright.linalg.Matrix;
import org.specwright.model.plan.Plan;
import org.specwright.tests.Mixtures;

/** Simulated input for selectors. */
final class Inputs {
    private Inputs() {}

    /** A table by formula, so that NumPy can compute on the same numbers. Its y follows the points 2, 7 and 9. */
    static SelectionInput formula(int rows) {
        Matrix x = Matrix.generate(
                rows,
                12,
                (i, j) -> Math.sin(1.7 * i * i + 0.9 * j * j + 0.37 * i * j) + Math.cos(0.8 * i) * (1 + 0.1 * j));
        double[] y = IntStream.range(0, rows)
                .mapToDouble(i -> 2 * x.get(i, 2) - x.get(i, 7) + 0.5 * x.get(i, 9) + 0.4 * Math.sin(5.3 * i * i * i))
                .toArray();
        return of(x, y, 1);
    }

    /** Neighbouring rows are replicates. */
    static SelectionInput of(Matrix x, double[] y, int groupSize) {
        List<int[]> groups = IntStream.iterate(0, row -> row < y.length, row -> row + groupSize)
                .mapToObj(row -> IntStream.range(row, Math.min(y.length, row + groupSize))
                        .toArray())
                .toList();
        return new SelectionInput(Mixtures.table(x, y).spectra(), y, groups, Optional.empty(), OptionalInt.empty());
    }

    static ChosenPoints select(String selector, SelectionInput input) {
        return Registry.configure(ExtensionPoint.SELECTORS, Call.parse(selector))
                .use((each, settings) -> each.select(input, settings, Notes.NONE, Progress.NONE));
    }

    static Plan plan(String steps, String selector, String method, String crossValidation) {
        Plan plain = Mixtures.plan(steps, method, crossValidation);
        return plain.with(plain.recipe().withSelector(Optional.of(Call.parse(selector))));
    }

    static <T> T evidence(ChosenPoints chosen, Class<T> kind) {
        return chosen.evidence().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }
}
