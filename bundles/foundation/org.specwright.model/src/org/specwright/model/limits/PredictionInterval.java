package org.specwright.model.limits;

import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.history.Correction;
import org.specwright.model.history.TransferRecord;

/** The 95 % interval around a prediction. */
public sealed interface PredictionInterval permits LeverageInterval, HeldOutInterval {
    /** The classical interval, for a model of which no rows were held out. */
    static PredictionInterval fit(ModelFigures figures) {
        return LeverageInterval.fit(figures);
    }

    /**
     * @param limits those of new samples
     * @param allowance the factor by which the rows' residuals fall short of those of new samples
     */
    static PredictionInterval fit(HeldOutRows rows, DistanceLimits limits, double allowance) {
        return HeldOutInterval.fit(rows, limits, allowance);
    }

    static PredictionInterval of(Document stored) {
        return switch (stored.text("kind")) {
            case LeverageInterval.KIND -> LeverageInterval.of(stored);
            case HeldOutInterval.KIND -> HeldOutInterval.of(stored);
            default ->
                throw new InputException("This model's intervals are of the kind \"" + stored.text("kind")
                        + "\", which this Specwright does not know. Update Specwright.");
        };
    }

    Document document();

    PredictionInterval after(TransferRecord moved);

    PredictionInterval after(Correction line);

    /** The standard error that it rests on. */
    double error();

    /** @param limits those of new samples */
    double halfWidth(double value, Distances distances, DistanceLimits limits);
}
