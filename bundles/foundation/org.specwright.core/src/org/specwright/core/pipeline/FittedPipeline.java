package org.specwright.core.pipeline;

import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Fitted;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.State;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;

/**
 * Fitted steps, and the equation that follows them.
 *
 * @param treatment it ends in the chosen points, if there was a selector
 * @param chosen what that selector found; a model file does not keep it
 */
public record FittedPipeline(Treatment treatment, Equation equation, Optional<ChosenPoints> chosen) implements Fitted {
    static FittedPipeline of(Document stored, Axis axis) {
        Treatment treatment = Documents.steps(stored, axis);
        return new FittedPipeline(
                treatment, Equation.of(stored.child("method"), treatment.outputAxis()), Optional.empty());
    }

    Document document() {
        return Documents.putSteps(new Document(), treatment).put("method", equation.document());
    }

    /** The spectra as its equation takes them. Those that it cannot predict are failures. */
    public Treated treat(Spectra spectra, Progress progress) {
        return equation.screened(treatment.apply(spectra, progress), progress);
    }

    @Override
    public double predict(double[] spectrum) {
        return equation.predict(treatment.apply(spectrum));
    }

    @Override
    public double[] predict(Matrix block) {
        if (treatment.parts().isEmpty() || block.rows() == 0) {
            return equation.predict(block);
        }
        return equation.predict(Matrix.ofRows(IntStream.range(0, block.rows())
                .parallel()
                .mapToObj(row -> treatment.apply(block.row(row)))
                .toArray(double[][]::new)));
    }

    @Override
    public State state() {
        return equation.state();
    }

    @Override
    public int components() {
        return equation.components();
    }

    /** Those of the equation lie on the axis that the steps leave, and so are its own only where there are none. */
    @Override
    public Optional<LatentSpace> space() {
        return treatment.parts().isEmpty() ? equation.space() : Optional.empty();
    }

    @Override
    public Optional<double[]> coefficients() {
        return treatment.parts().isEmpty() ? equation.coefficients() : Optional.empty();
    }

    @Override
    public Optional<Values> written(Values spectra) {
        return equation.written(treatment.written(spectra));
    }
}
