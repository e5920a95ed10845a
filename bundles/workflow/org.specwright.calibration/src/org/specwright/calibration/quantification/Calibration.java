package org.specwright.calibration.quantification;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.calibration.CalibratedData;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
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
        List<Note> notes)
        implements CalibratedData {
    public Calibration {
        predictions = List.copyOf(predictions);
        notes = List.copyOf(notes);
    }

    public static Calibration run(DataSet data, Plan plan, String sourceName, Progress progress) {
        return run(data, plan, Origin.of(sourceName), progress);
    }

    public static Calibration run(DataSet data, Plan plan, Origin origin, Progress progress) {
        Calibration first = new Calibrator(data, plan, progress).run(origin);
        return plan.refits() ? Refit.of(first, progress) : first;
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
