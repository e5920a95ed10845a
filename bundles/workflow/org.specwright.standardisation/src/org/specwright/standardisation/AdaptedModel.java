package org.specwright.standardisation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.Adaptation.Line;
import org.specwright.linalg.Matrix;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;

/**
 * A model as one fit of a method leaves it, for spectra that have reached the method's {@link TransferStage}.
 *
 * @param model takes spectra that have been through one of the two views, and has no correction
 * @param step what the transferred model has to store of the secondary's view
 * @param primaryLine turns the model's results for the primary into final ones; {@code line} those for the secondary
 */
record AdaptedModel(
        Calibrated model,
        UnaryOperator<Spectra> primaryView,
        UnaryOperator<Spectra> secondaryView,
        Optional<Part> step,
        Line primaryLine,
        Line line,
        boolean hidesForeign) {

    static final Line SAME = new Line(1, 0);

    AdaptedModel followedBy(Line next) {
        Line both = new Line(next.slope() * line.slope(), next.intercept() + next.slope() * line.intercept());
        return new AdaptedModel(model, primaryView, secondaryView, step, primaryLine, both, hidesForeign);
    }

    double[] primaryResults(Spectra spectra) {
        return results(model, primaryView.apply(spectra), primaryLine);
    }

    double[] secondaryResults(Spectra spectra) {
        return results(model, secondaryView.apply(spectra), line);
    }

    /** NaN unless the model quantifies. */
    static double[] results(Calibrated any, Spectra spectra, Line line) {
        if (!(any instanceof Model model)) {
            return DoubleStream.generate(() -> Double.NaN)
                    .limit(spectra.count())
                    .toArray();
        }
        Matrix treated = TransferStage.whole(model.treatment(), spectra).values();
        return Arrays.stream(model.equation().predict(treated))
                .map(value -> line.intercept() + line.slope() * value)
                .toArray();
    }
}
