package org.specwright.calibration.explanation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.learning.Neighbour;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.FittedPipeline;
import org.specwright.core.treatment.Treated;
import org.specwright.model.Model;

/** The calibration samples from which a local model predicts a spectrum. In a blend, those of its weightiest local member. */
public final class Neighbourhoods {
    private static final int NAMED = 5;

    private Neighbourhoods() {}

    /** Whether the model, or any member, is local. */
    public static boolean existIn(Calibration calibration) {
        return !of(calibration, calibration.rows()[0]).isEmpty();
    }

    /** Nearest first; none for a row that cannot be predicted. A calibration row is its own nearest neighbour. */
    public static List<Neighbour> of(Calibration calibration, int row) {
        return of(calibration.model(), calibration.treated(), row);
    }

    /** @param treated from {@link Model#treat} */
    public static List<Neighbour> of(Model model, Treated treated, int row) {
        return treated.failures().containsKey(row)
                ? List.of()
                : of(model.equation(), treated.spectra().values().row(row));
    }

    /** The first few by name, for a cell of a table. */
    public static String nearest(List<Neighbour> neighbours) {
        return neighbours.stream().limit(NAMED).map(Neighbour::sample).collect(Collectors.joining(", "));
    }

    private static List<Neighbour> of(Equation equation, double[] spectrum) {
        List<Neighbour> own = equation.neighbours(spectrum);
        if (!own.isEmpty()) {
            return own;
        }
        List<FittedPipeline> members = equation.recipes();
        double[] weights = equation.memberWeights().orElseGet(() -> new double[members.size()]);
        return IntStream.range(0, members.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -weights[index]))
                .map(members::get)
                .map(member -> of(member.equation(), member.treatment().apply(spectrum)))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
