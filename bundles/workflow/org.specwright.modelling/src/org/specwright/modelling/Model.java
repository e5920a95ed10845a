package org.specwright.modelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Regression;
import org.specwright.core.store.Document;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.modelling.limits.Distances;
import org.specwright.modelling.limits.OutlierLimits;
import org.specwright.modelling.limits.Quantiles;

/** A fitted quantification model. It is immutable, and safe to share between threads. */
public final class Model implements Calibrated {
    private static final double UPPER_END_OF_95_PERCENT = 0.975;

    private final Plan plan;
    private final Provenance provenance;
    private final Treatment treatment;
    private final Equation equation;
    private final OutlierLimits limits;
    private final ModelFigures figures;
    private final Optional<Correction> correction;
    private final double error;
    private final double halfWidth;

    Model(
            Plan plan,
            Provenance provenance,
            Treatment treatment,
            Equation equation,
            OutlierLimits limits,
            ModelFigures figures,
            Optional<Correction> correction) {
        this.plan = plan;
        this.provenance = provenance;
        this.treatment = treatment;
        this.equation = equation;
        this.limits = limits;
        this.figures = figures;
        this.correction = correction;
        // SEC alone flatters a model with many components, so the interval rests on the largest error known.
        double own = Math.max(
                figures.sec(), figures.crossValidation().map(Figures::error).orElse(0.0));
        double quantile = Quantiles.student(UPPER_END_OF_95_PERCENT, figures.freedom());
        double uncorrected = provenance
                .transfer()
                .map(moved -> Math.hypot(
                        moved.effect().ownError(),
                        moved.effect().addedError()
                                * Quantiles.student(
                                        UPPER_END_OF_95_PERCENT, moved.samples().size())
                                / quantile))
                .orElse(own);
        error = correction
                .map(line -> Math.max(line.slope() * uncorrected, line.sep()))
                .orElse(uncorrected);
        halfWidth = quantile * error;
    }

    /** The standard error that its intervals rest on. */
    public double error() {
        return error;
    }

    /** This equation as the outcome of a transfer of {@code original}, whose plan and history it takes. */
    public Model transferredFrom(Model original, TransferRecord moved, Treatment steps, OutlierLimits wider) {
        return new Model(
                original.plan, original.provenance.with(moved), steps, equation, wider, figures, Optional.empty());
    }

    @Override
    public Purpose purpose() {
        return Purpose.QUANTIFICATION;
    }

    @Override
    public List<String> columns() {
        return Prediction.COLUMNS;
    }

    @Override
    public List<Result> analyse(Spectra spectra, Notes notes, Progress progress) {
        return predict(spectra, notes, progress).parallelStream()
                .map(prediction -> prediction.result(property()))
                .toList();
    }

    @Override
    public Document document() {
        return ModelFile.document(this);
    }

    @Override
    public Model with(Treatment other) {
        return new Model(plan, provenance, other, equation, limits, figures, correction);
    }

    @Override
    public Plan plan() {
        return plan;
    }

    public String property() {
        return plan.recipe().property();
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public Treatment treatment() {
        return treatment;
    }

    public Regression regression() {
        return equation.regression();
    }

    /** For each member of a consensus the points that it uses; none for any other model. */
    public List<Axis> memberAxes() {
        return equation.memberAxes();
    }

    public OutlierLimits limits() {
        return limits;
    }

    public ModelFigures figures() {
        return figures;
    }

    public Optional<Correction> correction() {
        return correction;
    }

    /** The same model with this correction in place of any earlier one. */
    public Model with(Correction other) {
        return new Model(plan, provenance, treatment, equation, limits, figures, Optional.of(other));
    }

    public Model withoutCorrection() {
        return new Model(plan, provenance, treatment, equation, limits, figures, Optional.empty());
    }

    /** A prediction for each spectrum, in order. Spectra on another axis are resampled, with a note. */
    public List<Prediction> predict(Spectra spectra, Notes notes, Progress progress) {
        Spectra accepted = Intake.accept(spectra, treatment, notes);
        Treated treated = equation.screened(treatment.apply(accepted, progress).complete(), progress);
        treated.failureNotes().forEach(notes::add);
        BitSet filled = Intake.noteFilled(accepted, treatment, treated, notes, progress);
        List<Prediction> predictions = predict(treated, row -> Optional.empty(), progress);
        return IntStream.range(0, predictions.size())
                .mapToObj(row -> filled.get(row) ? predictions.get(row).with(Flag.FILLED) : predictions.get(row))
                .toList();
    }

    Equation equation() {
        return equation;
    }

    /** @param known the predictions that the caller has already */
    List<Prediction> predict(Treated treated, IntFunction<Optional<Prediction>> known, Progress progress) {
        return IntStream.range(0, treated.spectra().count())
                .parallel()
                .mapToObj(row -> {
                    progress.checkCancelled();
                    return known.apply(row).orElseGet(() -> predict(treated, row));
                })
                .toList();
    }

    private Prediction predict(Treated treated, int row) {
        String sample = treated.spectra().names().get(row);
        if (treated.failures().containsKey(row)) {
            return Prediction.unusable(sample, figures.components());
        }
        double[] spectrum = treated.spectra().values().row(row);
        return judge(sample, equation.predict(spectrum), limits.measure(spectrum));
    }

    /** The equation's value with its corrections, its interval and its flags. */
    Prediction judge(String sample, double fitted, Distances distances) {
        double raw =
                provenance.transfer().map(moved -> moved.effect().apply(fitted)).orElse(fitted);
        double value = correction.map(line -> line.apply(raw)).orElse(raw);
        int n = figures.count();
        double leverage = 1.0 / n + distances.t2() / (n - 1);
        double half = halfWidth * Math.sqrt(1 + leverage);
        if (!Double.isFinite(value + half + distances.q())) {
            return Prediction.unusable(sample, figures.components());
        }
        List<Flag> flags = new ArrayList<>();
        if (distances.t2() > limits.t2Limit()) {
            flags.add(Flag.T2);
        }
        if (distances.q() > limits.qLimit()) {
            flags.add(Flag.Q);
        }
        if (distances.nnd() > limits.nndLimit()) {
            flags.add(Flag.NND);
        }
        plan.resultLimits().judge(value).ifPresent(flags::add);
        return new Prediction(sample, value, value - half, value + half, distances, flags);
    }
}
