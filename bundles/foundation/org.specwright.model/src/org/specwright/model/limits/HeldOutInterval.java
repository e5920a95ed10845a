package org.specwright.model.limits;

import java.util.stream.IntStream;
import org.specwright.core.store.Document;
import org.specwright.linalg.Vectors;
import org.specwright.model.history.Correction;
import org.specwright.model.history.TransferRecord;

/**
 * The conformal interval: as wide as the residuals of held-out rows were, each measured by its {@link ErrorProfile}.
 *
 * @param width the half width where the profile is 1
 * @param added the half width that a transfer adds, in quadrature
 */
record HeldOutInterval(double error, double width, ErrorProfile profile, double added) implements PredictionInterval {
    static final String KIND = "held-out";

    private static final double MISSED = 0.05;

    static HeldOutInterval fit(HeldOutRows rows, DistanceLimits limits, double allowance) {
        double[] residuals = rows.residuals();
        double[] multiples =
                rows.distances().stream().mapToDouble(limits::multiple).toArray();
        ErrorProfile profile = ErrorProfile.fit(rows, multiples);
        double[] scaled = IntStream.range(0, residuals.length)
                .mapToDouble(row -> Math.abs(residuals[row]) / profile.at(rows.predicted()[row], multiples[row]))
                .toArray();
        // The few largest residuals of a small set may all be small by luck.
        double normal = Quantiles.studentOfInterval(rows.samples() - 1) * Math.sqrt(Math.PI / 2) * Vectors.mean(scaled);
        return new HeldOutInterval(
                allowance * rows.error(),
                allowance * Math.max(normal, Conformal.bound(scaled, rows.samples(), MISSED)),
                profile,
                0);
    }

    static HeldOutInterval of(Document stored) {
        return new HeldOutInterval(stored.number("error"), stored.number("width"), ErrorProfile.of(stored), 0);
    }

    /** That of the equation itself. A transfer and a correction are stored apart from it. */
    @Override
    public Document document() {
        return profile.addTo(
                new Document().put("kind", KIND).put("error", error).put("width", width));
    }

    @Override
    public PredictionInterval after(TransferRecord moved) {
        TransferRecord.Effect effect = moved.effect();
        return new HeldOutInterval(
                Math.hypot(effect.ownError(), effect.addedError()),
                width * growthTo(effect.ownError()),
                profile,
                effect.addedError()
                        * Quantiles.studentOfInterval(moved.samples().size()));
    }

    @Override
    public PredictionInterval after(Correction line) {
        double corrected = Math.max(line.slope() * error, line.sep());
        return new HeldOutInterval(corrected, width * growthTo(corrected), profile, added * growthTo(corrected));
    }

    @Override
    public double halfWidth(double value, Distances distances, DistanceLimits limits) {
        return Math.hypot(width * profile.at(value, limits.multiple(distances)), added);
    }

    private double growthTo(double other) {
        return error > 0 ? other / error : 1;
    }
}
