package org.specwright.model.limits;

import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.history.Correction;
import org.specwright.model.history.TransferRecord;

/** The 95 % interval around a prediction: Student's t times a standard error, widened by the spectrum's leverage. */
public final class PredictionInterval {
    private static final String KIND = "leverage";
    private static final double UPPER_END = 0.975;

    private final double error;
    private final int freedom;
    private final int samples;
    private final double quantile;

    private PredictionInterval(double error, int freedom, int samples) {
        this.error = error;
        this.freedom = freedom;
        this.samples = samples;
        quantile = Quantiles.student(UPPER_END, freedom);
    }

    /** SEC alone flatters a flexible model, so the interval rests on the largest error known. */
    public static PredictionInterval fit(ModelFigures figures) {
        return new PredictionInterval(
                Math.max(
                        figures.sec(),
                        figures.crossValidation().map(Figures::error).orElse(0.0)),
                figures.freedom(),
                figures.count());
    }

    public static PredictionInterval of(Document stored) {
        if (!stored.text("kind").equals(KIND)) {
            throw new InputException("This model's intervals are of the kind \"" + stored.text("kind")
                    + "\", which this Specwright does not know. Update Specwright.");
        }
        return new PredictionInterval(stored.number("error"), stored.integer("freedom"), stored.integer("samples"));
    }

    public Document document() {
        return new Document()
                .put("kind", KIND)
                .put("error", error)
                .put("freedom", freedom)
                .put("samples", samples);
    }

    /** The added error rests on the transfer samples alone, so it has their degrees of freedom. */
    public PredictionInterval after(TransferRecord moved) {
        double added = moved.effect().addedError()
                * Quantiles.student(UPPER_END, moved.samples().size())
                / quantile;
        return new PredictionInterval(Math.hypot(moved.effect().ownError(), added), freedom, samples);
    }

    public PredictionInterval after(Correction line) {
        return new PredictionInterval(Math.max(line.slope() * error, line.sep()), freedom, samples);
    }

    /** The standard error that it rests on. */
    public double error() {
        return error;
    }

    public double halfWidth(Distances distances) {
        double leverage = 1.0 / samples + distances.t2() / (samples - 1);
        return quantile * error * Math.sqrt(1 + leverage);
    }
}
