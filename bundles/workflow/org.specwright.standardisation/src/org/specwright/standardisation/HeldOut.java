package org.specwright.standardisation;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Vectors;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.limits.Distances;
import org.specwright.model.result.Evidence;

/**
 * What became of one transfer sample in the fold that had not seen it. What does not apply is NaN.
 *
 * @param primary its spectrum after the transfer; empty without pairs
 * @param result with {@code primaryResult}, the prediction on each instrument
 * @param difference between the instruments. For a class model it joins those of the probabilities and the distance.
 * @param displacement the squared distance between the instruments in normalised scores
 * @param distance Q on the secondary. For a class model, its distance as a multiple of the limit, if the primary passed.
 */
record HeldOut(
        double[] primary,
        double[] secondary,
        double primaryResult,
        double result,
        double difference,
        double displacement,
        double distance) {

    static List<HeldOut> of(AdaptedModel adapted, TransferStage stage, int[] rows, boolean paired) {
        Spectra second = adapted.secondaryView().apply(stage.secondary().select(rows));
        Spectra first = paired ? adapted.primaryView().apply(stage.primary().select(rows)) : second;
        return IntStream.range(0, rows.length)
                .mapToObj(i -> {
                    int[] row = {i};
                    return adapted.model() instanceof Model model
                            ? quantified(adapted, model, first.select(row), second.select(row), paired)
                            : classified((ClassModel) adapted.model(), first.select(row), second.select(row));
                })
                .toList();
    }

    private static HeldOut quantified(
            AdaptedModel adapted, Model model, Spectra first, Spectra second, boolean paired) {
        double[] treated = treated(model, second);
        Distances there = model.limits().measure(treated);
        double result = AdaptedModel.results(model, second, adapted.line())[0];
        if (!paired) {
            return new HeldOut(
                    new double[0],
                    second.values().row(0),
                    Double.NaN,
                    result,
                    Double.NaN,
                    there.t2() - model.limits().usualT2(),
                    there.q());
        }
        double own = AdaptedModel.results(model, first, adapted.primaryLine())[0];
        return new HeldOut(
                first.values().row(0),
                second.values().row(0),
                own,
                result,
                result - own,
                model.limits().displacement(treated(model, first), treated),
                there.q());
    }

    private static double[] treated(Model model, Spectra spectrum) {
        return TransferStage.whole(model.treatment(), spectrum).values().row(0);
    }

    private static HeldOut classified(ClassModel model, Spectra first, Spectra second) {
        Evidence here = model.weigh(first, Notes.NONE, Progress.NONE).get(0);
        Evidence there = model.weigh(second, Notes.NONE, Progress.NONE).get(0);
        int product = here.likeliest();
        double difference = Math.hypot(
                Vectors.norm(Vectors.minus(there.probabilities(), here.probabilities())),
                Math.log1p(there.distances()[product]) - Math.log1p(here.distances()[product]));
        return new HeldOut(
                first.values().row(0),
                second.values().row(0),
                Double.NaN,
                Double.NaN,
                difference,
                Double.NaN,
                here.qualifies(product) ? there.distances()[product] : Double.NaN);
    }
}
