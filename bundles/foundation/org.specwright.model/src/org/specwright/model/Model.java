package org.specwright.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.FittedPipeline;
import org.specwright.core.pipeline.Member;
import org.specwright.core.store.Document;
import org.specwright.core.treatment.Treatment;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.history.Correction;
import org.specwright.model.history.Provenance;
import org.specwright.model.history.TransferRecord;
import org.specwright.model.history.Warnings;
import org.specwright.model.input.IncomingSpectra;
import org.specwright.model.limits.EquationLimits;
import org.specwright.model.limits.HeldOutRows;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.limits.Outline;
import org.specwright.model.limits.PredictionInterval;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;
import org.specwright.model.result.Predictions;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;
import org.specwright.model.result.ResultView;

/** A fitted quantification model. It is immutable, and safe to share between threads. */
public final class Model implements Calibrated {
    /**
     * An equation, and what was fitted beside it.
     *
     * @param interval that before any transfer or correction
     * @param outline it belongs to the model's steps, and is dropped with them
     */
    public record Parts(
            Equation equation,
            OutlierLimits limits,
            PredictionInterval interval,
            ModelFigures figures,
            Optional<Outline> outline) {}

    private final Plan plan;
    private final Provenance provenance;
    private final Treatment treatment;
    private final Parts parts;
    private final Optional<Correction> correction;
    private final PredictionInterval interval;

    public Model(Plan plan, Provenance provenance, Treatment treatment, Parts parts, Optional<Correction> correction) {
        this.plan = plan;
        this.provenance = provenance;
        this.treatment = treatment;
        this.parts = parts;
        this.correction = correction;
        PredictionInterval uncorrected = provenance
                .transfer()
                .map(moved -> parts.interval().after(moved))
                .orElse(parts.interval());
        interval = correction.map(line -> uncorrected.after(line)).orElse(uncorrected);
    }

    /** A file that holds no interval has the one that its figures give. */
    public static Model of(Document stored) {
        ModelFile.Header header = ModelFile.header(stored);
        Treatment treatment = ModelFile.treatment(stored);
        Equation equation = Equation.of(stored.child("method"), treatment.outputAxis());
        ModelFigures figures = ModelFigures.of(stored.child("figures"));
        return new Model(
                header.plan(),
                header.provenance(),
                treatment,
                new Parts(
                        equation,
                        EquationLimits.restore(stored.child("limits"), equation),
                        stored.has("interval")
                                ? PredictionInterval.of(stored.child("interval"))
                                : PredictionInterval.fit(figures),
                        figures,
                        stored.has("outline")
                                ? Optional.of(Outline.of(stored.child("outline"), treatment))
                                : Optional.empty()),
                stored.has("correction") ? Optional.of(Correction.of(stored.child("correction"))) : Optional.empty());
    }

    @Override
    public Document document() {
        Document stored = ModelFile.opening(this)
                .put("method", equation().document())
                .put("limits", limits().document())
                .put("interval", parts.interval().document())
                .put("figures", figures().document());
        parts.outline().ifPresent(outline -> stored.put("outline", outline.document()));
        correction.ifPresent(line -> stored.put("correction", line.document()));
        return stored;
    }

    @Override
    public Purpose purpose() {
        return Purpose.QUANTIFICATION;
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
    public List<String> quantities() {
        return List.of(property());
    }

    @Override
    public Treatment treatment() {
        return treatment;
    }

    public Equation equation() {
        return parts.equation();
    }

    public OutlierLimits limits() {
        return parts.limits();
    }

    public ModelFigures figures() {
        return parts.figures();
    }

    /** The standard error that its intervals rest on. */
    public double error() {
        return interval.error();
    }

    /**
     * The error to expect on new samples, with any transfer and correction. It is absent unless every choice that made the
     * model was repeated in outer folds.
     */
    public OptionalDouble expectedError() {
        return limits().restOnHeldOutRows() && !plan.lacksAllowance()
                ? OptionalDouble.of(error())
                : OptionalDouble.empty();
    }

    public Optional<Outline> outline() {
        return parts.outline();
    }

    /** The recipes inside its method. One that tuned itself states the value that it chose. */
    public List<Member> members() {
        List<Member> typed = Member.of(plan.recipe().method());
        List<FittedPipeline> fitted = equation().recipes();
        return typed.size() != fitted.size()
                ? typed
                : IntStream.range(0, typed.size())
                        .mapToObj(i -> new Member(
                                typed.get(i).steps(),
                                fitted.get(i).equation().settled(typed.get(i).method())))
                        .toList();
    }

    /** The settings that its method has chosen by itself, under their labels. The members' weights are not among them. */
    public Map<String, String> settled() {
        Map<String, String> byKey = equation().settled();
        Map<String, String> byLabel = new LinkedHashMap<>();
        equation().extension().settings().stream()
                .filter(field ->
                        byKey.containsKey(field.key()) && !field.about().perMember())
                .forEach(field -> byLabel.put(field.about().label(), byKey.get(field.key())));
        return byLabel;
    }

    /** For each member of its equation, the points that it uses. */
    public List<Axis> memberAxes() {
        return equation().recipes().stream()
                .map(member -> member.treatment().outputAxis())
                .toList();
    }

    public Optional<Correction> correction() {
        return correction;
    }

    @Override
    public Model with(Treatment other) {
        return new Model(plan, provenance, other, partsWith(limits(), parts.interval(), Optional.empty()), correction);
    }

    @Override
    public Model with(Provenance other) {
        return new Model(plan, other, treatment, parts, correction);
    }

    public Model with(Optional<Outline> outline) {
        return new Model(plan, provenance, treatment, partsWith(limits(), parts.interval(), outline), correction);
    }

    /** The same model, with the limits and the intervals that its held-out rows give for new samples. */
    public Model with(HeldOutRows rows) {
        OutlierLimits limits = limits().with(rows);
        double allowance = plan.lacksAllowance() ? 1 : plan.allowance().orElse(1);
        // A foreign spectrum gets no result, so its error is none of the model's.
        HeldOutRows withResults = rows.without(limits::isForeign);
        return new Model(
                plan,
                provenance,
                treatment,
                partsWith(limits, PredictionInterval.fit(withResults, limits.ofNewSamples(), allowance), outline()),
                correction);
    }

    /** The same model, as the outcome of another plan. */
    public Model with(Plan other) {
        return new Model(other, provenance, treatment, parts, correction);
    }

    /** The same model with this correction in place of any earlier one. */
    public Model with(Correction other) {
        return new Model(plan, provenance.without(Warnings.FAILED_CHECK), treatment, parts, Optional.of(other));
    }

    public Model withoutCorrection() {
        return new Model(plan, provenance, treatment, parts, Optional.empty());
    }

    /** This equation as the outcome of a transfer of {@code original}, whose plan and history it takes. */
    public Model transferredFrom(Model original, TransferRecord moved, Treatment steps, OutlierLimits wider) {
        return new Model(
                original.plan,
                original.provenance.with(moved),
                steps,
                partsWith(wider, parts.interval(), Optional.empty()),
                Optional.empty());
    }

    @Override
    public ResultTable table() {
        return ResultTable.ofQuantity(property());
    }

    @Override
    public List<ResultColumn> namedAnswers() {
        return table().answersOf(property());
    }

    @Override
    public List<Result> analyse(Spectra spectra, Notes notes, Progress progress) {
        return resultsOf(predict(spectra, notes, progress), spectra.names());
    }

    public List<Result> resultsOf(List<Prediction> predictions, List<String> samples) {
        return new ResultView(samples, row -> List.of(finding(predictions.get(row))));
    }

    public Finding.Quantity finding(Prediction prediction) {
        return new Finding.Quantity(property(), prediction, plan.resultLimits(), error());
    }

    /** New spectra as its equation takes them. Those that it cannot predict are failures, which notes name. */
    public IncomingSpectra.Ready treat(Spectra spectra, Notes notes, Progress progress) {
        return IncomingSpectra.treat(
                spectra,
                treatment,
                (untreated, steps, treated) -> equation().screened(treated, progress),
                notes,
                progress);
    }

    /** A prediction for each spectrum, in order. Spectra on another axis are resampled, with a note. */
    public List<Prediction> predict(Spectra spectra, Notes notes, Progress progress) {
        IncomingSpectra.Ready ready = treat(spectra, notes, progress);
        Predictions predictions = new Judgement(this)
                .of(
                        ready.untreated(),
                        ready.treated(),
                        equation().predict(ready.treated(), progress),
                        row -> Optional.empty(),
                        progress);
        ready.filled().stream().forEach(row -> predictions.flag(row, Flag.FILLED));
        return predictions;
    }

    PredictionInterval interval() {
        return interval;
    }

    private Parts partsWith(OutlierLimits limits, PredictionInterval other, Optional<Outline> outline) {
        return new Parts(equation(), limits, other, figures(), outline);
    }
}
