package org.specwright.modelling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.treatment.Treated;
import org.specwright.linalg.Vectors;

/**
 * A model together with what it makes of every row of the data that it was built from.
 *
 * @param rows the calibration rows that were used: those with a reference value and a usable spectrum
 * @param treated every row after the steps and the selection
 * @param predictions the finished model's prediction for every row
 * @param crossValidated for every row, its prediction in cross-validation; NaN outside {@code rows}
 * @param sepByComponents the error on the validation rows with 1, 2, 3, ... components; empty if there are none
 * @param selection present if the recipe has a selector
 * @param notes what was left out, capped or doubted
 */
public record Calibration(
        DataSet data,
        Model model,
        int[] rows,
        Treated treated,
        List<Prediction> predictions,
        double[] crossValidated,
        double[] sepByComponents,
        Optional<PointSelection> selection,
        List<String> notes) {
    public Calibration {
        predictions = List.copyOf(predictions);
        notes = List.copyOf(notes);
    }

    public static Calibration run(DataSet data, Plan plan, String sourceName, Progress progress) {
        return run(data, plan, Origin.of(sourceName), progress);
    }

    public static Calibration run(DataSet data, Plan plan, Origin origin, Progress progress) {
        return new Calibrator(data, plan, progress).run(origin);
    }

    public Plan plan() {
        return model.plan();
    }

    /** The role of every row, with the plan's own on top of the data set's. */
    public List<Role> roles() {
        return model.provenance().roles();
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

    /** How the model does on the validation rows, if there are any. */
    public Optional<Validation> validation() {
        return on(Role.VALIDATION);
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
