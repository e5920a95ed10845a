package org.specwright.standardisation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treated;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.TunedSetting;
import org.specwright.model.history.Origin;
import org.specwright.model.input.IncomingSpectra;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/**
 * The rows that a model is fitted to again.
 *
 * @param groups equal for replicates
 * @param validates true for the validation rows, which no equation is fitted to
 */
record CalibrationSet(Spectra spectra, double[] reference, List<String> groups, List<Boolean> validates) {

    private static final String PROPERTY = "y";
    private static final String GROUP = "group";

    private static final int MOST_LEFT_OUT_SINGLY = 300;
    private static final int MOST_LEFT_OUT_SINGLY_IF_SLOW = 30;

    static CalibrationSet of(Model model, InstrumentData measured, Set<String> tests, Notes notes) {
        DataSet data = measured.data();
        List<Role> roles = measured.roles(model);
        if (!measured.isOwnDataOf(model)) {
            notes.add("These are not quite the data that the model was built on, "
                    + model.provenance().source() + ". Their own column \"set\" decides which rows calibrate.");
        }
        int[] inUse = measured.rowsInUse(model, tests);
        int[] rows = ReferenceValues.rowsWithValue(data, model.property(), inUse, Notes.NONE);
        String[] groups = new String[data.count()];
        Samples.grouped(data, model.plan().recipe().group())
                .groups()
                .forEach(group -> Arrays.stream(group).forEach(row -> groups[row] = "row " + group[0]));
        Spectra spectra = IncomingSpectra.accept(data.spectra().select(rows), model.treatment(), notes);
        Treated treated = model.treatment().apply(spectra, Progress.NONE).complete();
        treated.failureNotes().forEach(notes::add);
        return new CalibrationSet(
                        spectra,
                        Vectors.select(data.column(model.property()).numbers(), rows),
                        Arrays.stream(rows).mapToObj(row -> groups[row]).toList(),
                        Arrays.stream(rows)
                                .mapToObj(row -> roles.get(row) == Role.VALIDATION)
                                .toList())
                .keeping(row -> !treated.failures().containsKey(row));
    }

    CalibrationSet with(Spectra other) {
        return new CalibrationSet(other, reference, groups, validates);
    }

    /** Without these samples and their replicates. */
    CalibrationSet without(Set<String> samples) {
        List<String> keys = InstrumentData.keys(spectra.names());
        Set<String> gone = IntStream.range(0, keys.size())
                .filter(row -> samples.contains(keys.get(row)))
                .mapToObj(groups::get)
                .collect(Collectors.toSet());
        return keeping(row -> !gone.contains(groups.get(row)));
    }

    /** With further calibration rows, each in the group of its namesake. */
    CalibrationSet plus(Training rows) {
        List<String> keys = InstrumentData.keys(spectra.names());
        Spectra more = rows.spectra();
        return new CalibrationSet(
                new Spectra(
                        spectra.axis(),
                        spectra.signal(),
                        joined(spectra.names(), more.names()),
                        spectra.values().above(more.values())),
                DoubleStream.concat(
                                Arrays.stream(reference),
                                Arrays.stream(rows.reference().orElseThrow()))
                        .toArray(),
                joined(
                        groups,
                        InstrumentData.keys(more.names()).stream()
                                .map(key -> keys.contains(key) ? groups.get(keys.indexOf(key)) : "sample " + key)
                                .toList()),
                joined(validates, Collections.nCopies(more.count(), false)));
    }

    SelectionInput input() {
        CalibrationSet fitting = keeping(row -> !validates.get(row));
        CalibrationSet checking = keeping(validates::get);
        return new SelectionInput(
                fitting.spectra,
                fitting.reference,
                Samples.grouped(fitting.table(), Optional.of(GROUP)).groups(),
                checking.groups.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Training(checking.spectra, Optional.of(checking.reference))),
                OptionalInt.empty());
    }

    /**
     * A model without steps.
     *
     * @param setting the value of the method's tuned setting; absent to choose it, and to measure the error, by
     *     cross-validation
     * @param original the limits of the model that it stands in for, whose kind and significance it takes
     */
    Model fit(Call call, OptionalDouble setting, OutlierLimits original, Progress progress) {
        double alpha = original.alpha();
        DataSet table = keeping(row -> !validates.get(row)).table();
        InstalledMethod method = new InstalledMethod(call);
        if (setting.isPresent()) {
            double possible = method.tuning().countsComponents()
                    ? Math.max(1, Math.min(setting.getAsDouble(), table.count() - 2))
                    : setting.getAsDouble();
            return fit(table, method.callFor(possible), "none", alpha, progress).model();
        }
        boolean slow = !method.tuning().countsComponents() || !Member.of(call).isEmpty();
        String folds = Set.copyOf(groups).size() <= (slow ? MOST_LEFT_OUT_SINGLY_IF_SLOW : MOST_LEFT_OUT_SINGLY)
                ? "loo"
                : "duplex(folds=10)";
        Calibration open = fit(table, method.openCall(), folds, alpha, progress);
        TunedSetting tuning = open.model().figures().tuning();
        // Where the value stands among the members, it cannot be left open, so the suggestion is not taken by itself.
        Calibration tuned = tuning.suggested().isPresent() && !tuning.isAsSuggested()
                ? fit(table, method.callFor(tuning.suggested().getAsDouble()), folds, alpha, progress)
                : open;
        return (original.restOnHeldOutRows() ? tuned.completed(true, progress::isCancelled) : tuned).model();
    }

    private static Calibration fit(DataSet table, Call method, String folds, double alpha, Progress progress) {
        Recipe recipe = Recipe.of(PROPERTY)
                .withMethod(method)
                .withCrossValidation(Call.parse(folds))
                .withGroup(Optional.of(GROUP))
                .withAlpha(alpha);
        Progress silent = progress::isCancelled;
        return Calibration.draft(table, Plan.of(recipe), Origin.of(""), silent);
    }

    private DataSet table() {
        return new DataSet(spectra, List.of(Column.ofNumbers(PROPERTY, reference), new Column(GROUP, groups)));
    }

    private CalibrationSet keeping(IntPredicate wanted) {
        int[] rows = IntStream.range(0, reference.length).filter(wanted).toArray();
        return new CalibrationSet(
                spectra.select(rows),
                Vectors.select(reference, rows),
                Arrays.stream(rows).mapToObj(groups::get).toList(),
                Arrays.stream(rows).mapToObj(validates::get).toList());
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
