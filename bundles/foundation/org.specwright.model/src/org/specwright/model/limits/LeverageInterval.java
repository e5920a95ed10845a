package org.specwright.model.limits;

import org.specwright.core.store.Document;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.history.Correction;
import org.specwright.model.history.TransferRecord;

/** Student's t times a standard error, widened by the spectrum's leverage. */
final class LeverageInterval implements PredictionInterval {
    static final String KIND = "leverage";

    private final double error;
    private final int freedom;
    private final int samples;
    private final double quantile;

    private LeverageInterval(double error, int freedom, int samples) {
        this.error = error;
        this.freedom = freedom;
        this.samples = samples;
        quantile = Quantiles.studentOfInterval(freedom);
    }

    /** SEC alone flatters a flexible model, so the interval rests on the largest error known. */
    static LeverageInterval fit(ModelFigures figures) {
        return new LeverageInterval(
                Math.max(
                        figures.sec(),
                        figures.crossValidation().map(Figures::error).orElse(0.0)),
                figures.freedom(),
                figures.count());
    }

    static LeverageInterval of(Document stored) {
        return new LeverageInterval(stored.number("error"), stored.integer("freedom"), stored.integer("samples"));
    }

    @Override
    public Document document() {
        return new Document()
                .put("kind", KIND)
                .put("error", error)
                .put("freedom", freedom)
                .put("samples", samples);
    }

    /** The added error rests on the transfer samples alone, so it has their degrees of freedom. */
    @Override
    public PredictionInterval after(TransferRecord moved) {
        double added = moved.effect().addedError()
                * Quantiles.studentOfInterval(moved.samples().size())
                / quantile;
        return new LeverageInterval(Math.hypot(moved.effect().ownError(), added), freedom, samples);
    }

    @Override
    public PredictionInterval after(Correction line) {
        return new LeverageInterval(Math.max(line.slope() * error, line.sep()), freedom, samples);
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double halfWidth(double value, Distances distances, DistanceLimits limits) {
        double leverage = 1.0 / samples + distances.t2() / (samples - 1);
        return quantile * error * Math.sqrt(1 + leverage);
    }
}
