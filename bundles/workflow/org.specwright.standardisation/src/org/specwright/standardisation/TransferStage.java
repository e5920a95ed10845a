package org.specwright.standardisation;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.MissingValues;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.model.Calibrated;

/**
 * The place among a model's steps where a method acts, with the transfer samples as they arrive there.
 *
 * @param head the steps before it
 * @param tail those after it
 */
record TransferStage(Treatment head, List<Part> tail, Spectra primary, Spectra secondary) {

    /** A selector's points come last even so, since a window needs their neighbours. */
    static TransferStage of(Calibrated model, boolean beforeSteps, Spectra primary, Spectra secondary) {
        Treatment steps = model.treatment();
        List<Part> parts = steps.parts();
        int place = beforeSteps
                ? leadingClearance(steps)
                : model.plan().recipe().steps().size();
        Treatment head = Treatment.restore(parts.subList(0, place), steps.inputAxis(), steps.inputSignal());
        return new TransferStage(
                head, parts.subList(place, parts.size()), whole(head, primary), whole(head, secondary));
    }

    /** Whether acting before the model's steps is any different from acting after them. */
    static boolean hasTwoPlaces(Calibrated model) {
        return leadingClearance(model.treatment())
                != model.plan().recipe().steps().size();
    }

    Axis axis() {
        return head.outputAxis();
    }

    /** Steps for spectra that have come this far. */
    Treatment onward(List<Part> parts) {
        return Treatment.restore(parts, axis(), head.outputSignal());
    }

    static Spectra mapped(Spectra spectra, RowOperation operation) {
        double[][] rows = new double[spectra.count()][spectra.axis().size()];
        IntStream.range(0, rows.length)
                .forEach(row -> operation.apply(spectra.values().row(row), rows[row]));
        return new Spectra(
                spectra.axis(),
                spectra.signal(),
                spectra.names(),
                Matrix.generate(rows.length, spectra.axis().size(), (i, j) -> rows[i][j]));
    }

    static Spectra whole(Treatment steps, Spectra spectra) {
        return steps.apply(spectra, Progress.NONE).complete().orRefuse("");
    }

    /** The number of leading steps that only drop or fill points. Raw spectra may have gaps until those are done. */
    private static int leadingClearance(Treatment steps) {
        return (int) steps.parts().stream()
                .takeWhile(part -> {
                    Configured<Preprocessor<Record>> step = part.resolve(ExtensionPoint.PREPROCESSORS);
                    MissingValues policy = step.extension().use(Preprocessor::missingValues);
                    return policy == MissingValues.FILLED
                            || policy == MissingValues.PASSED_ON
                                    && steps.neededPoints().length
                                            < steps.inputAxis().size();
                })
                .count();
    }
}
