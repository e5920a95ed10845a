package org.specwright.calibration.quantification;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.calibration.CalibratedData;
import org.specwright.calibration.rows.SuspectReference;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.spi.Samples;
import org.specwright.core.treatment.Treated;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Prediction;

/**
 * A model together with what it makes of every row of the data that it was built from.
 *
 * @param rows the calibration rows that were used: those with a reference value and a usable spectrum
 * @param treated every row after the steps and the selection
 * @param predictions the finished model's prediction for every row
 * @param crossValidated for every row, its prediction in cross-validation; NaN outside {@code rows}
 * @param sepByCandidate the error on the validation rows for each value of the tuned setting; empty if there are none
 * @param selection present if the recipe has a selector
 * @param beforeRefit present if the model has learnt from its validation rows too: how it did on them before that
 * @param suspects the reference values that stand out, among all rows in use; none in a draft
 * @param notes what was left out, capped or doubted
 */
public record Calibration(
        DataSet data,
        Model model,
        int[] rows,
        Treated treated,
        List<Prediction> predictions,
        double[] crossValidated,
        double[] sepByCandidate,
        Optional<PointSelection> selection,
        Optional<Validation> beforeRefit,
        List<SuspectReference> suspects,
        List<Note> notes)
        implements CalibratedData {
    public Calibration {
        predictions = List.copyOf(predictions);
        suspects = List.copyOf(suspects);
        notes = List.copyOf(notes);
    }

    public static Calibration run(DataSet data, Plan plan, String sourceName, Progress progress) {
        return run(data, plan, Origin.of(sourceName), progress);
    }

    public static Calibration run(DataSet data, Plan plan, Origin origin, Progress progress) {
        return draft(data, plan, origin, progress).completed(true, progress);
    }

    /**
     * The equation and its cross-validation alone, with the classical limits and intervals. That serves a search and a
     * first look. A model that is to be used has to be {@link #completed}.
     */
    public static Calibration draft(DataSet data, Plan plan, Origin origin, Progress progress) {
        Calibration first = new Calibrator(data, plan, progress).run(origin);
        return plan.refits() ? Refit.of(first, progress) : first;
    }

    /**
     * A draft with its suspect reference values and its warnings.
     *
     * @param outerFolds whether to work out the expected error, and the limits and the intervals that rest on the same folds
     */
    public Calibration completed(boolean outerFolds, Progress progress) {
        return new Completion(this, progress).run(outerFolds);
    }

    /** The suspects that the model learns from. To drop a held-back row for its residual would flatter RMSEP. */
    public List<SuspectReference> excludable() {
        return suspects.stream()
                .filter(each -> Arrays.binarySearch(rows, each.row()) >= 0)
                .toList();
    }

    /** The calibration rows as the equation takes them, in their replicate groups. */
    public Samples samples() {
        return Samples.grouped(
                ofCalibrationRows(data.with(treated.spectra())), plan().recipe().group());
    }

    /** The calibration rows as the equation takes them. */
    public LearningSet learningSet() {
        return LearningSet.of(samples(), model.property());
    }

    private DataSet ofCalibrationRows(DataSet all) {
        return rows.length == all.count() ? all : all.select(rows);
    }

    /** The reference value of every row; NaN where there is none. */
    public double[] reference() {
        return data.column(model.property()).numbers();
    }

    /** For every row, the fairest prediction at hand: the cross-validated one where there is one. */
    public double[] unseenPredictions() {
        return IntStream.range(0, data.count())
                .mapToDouble(row ->
                        Double.isNaN(crossValidated[row]) ? predictions.get(row).predicted() : crossValidated[row])
                .toArray();
    }

    /** How the model does on the validation rows, if there are any. It had never learnt from them. */
    public Optional<Validation> validation() {
        return beforeRefit.or(() -> on(Role.VALIDATION));
    }

    /** How the model does on the test rows, if there are any. */
    public Optional<Validation> test() {
        return on(Role.TEST);
    }

    private Optional<Validation> on(Role role) {
        double[] reference = reference();
        int[] usable = Arrays.stream(role.rowsIn(roles()))
                .filter(row ->
                        Double.isFinite(reference[row]) && predictions.get(row).isUsable())
                .toArray();
        if (usable.length == 0) {
            return Optional.empty();
        }
        return Optional.of(new Validation(
                model,
                model.provenance().origin(),
                role.text(),
                usable,
                Vectors.select(reference, usable),
                Arrays.stream(usable).mapToObj(predictions::get).toList(),
                List.of()));
    }
}
