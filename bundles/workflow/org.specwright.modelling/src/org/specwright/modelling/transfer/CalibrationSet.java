package org.specwright.modelling.transfer;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treated;
import org.specwright.linalg.Vectors;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.Consensus;
import org.specwright.modelling.Intake;
import org.specwright.modelling.Model;
import org.specwright.modelling.Plan;
import org.specwright.modelling.References;

/**
 * The rows that a model is fitted to again.
 *
 * @param groups equal for replicates
 * @param validates true for the validation rows, which no equation is fitted to
 */
record CalibrationSet(Spectra spectra, double[] reference, List<String> groups, List<Boolean> validates) {

    private static final String PROPERTY = "y";
    private static final String GROUP = "group";
    private static final String COMPONENTS = "components";
    private static final int MOST_LEFT_OUT_SINGLY = 300;
    private static final int MOST_LEFT_OUT_SINGLY_BY_A_CONSENSUS = 30;

    static CalibrationSet of(Model model, Measured measured, Set<String> tests, Notes notes) {
        DataSet data = measured.data();
        List<Role> roles = measured.roles(model);
        if (!measured.isOwnDataOf(model)) {
            notes.add("These are not quite the data that the model was built on, "
                    + model.provenance().source() + ". Their own column \"set\" decides which rows calibrate.");
        }
        int[] inUse = measured.rowsInUse(model, tests);
        int[] rows = References.rowsWithValue(data, model.property(), inUse, Notes.NONE);
        String[] groups = new String[data.count()];
        Samples.grouped(data, model.plan().recipe().group())
                .groups()
                .forEach(group -> Arrays.stream(group).forEach(row -> groups[row] = "row " + group[0]));
        Spectra spectra = Intake.accept(data.spectra().select(rows), model.treatment(), notes);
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
        List<String> keys = Measured.keys(spectra.names());
        Set<String> gone = IntStream.range(0, keys.size())
                .filter(row -> samples.contains(keys.get(row)))
                .mapToObj(groups::get)
                .collect(Collectors.toSet());
        return keeping(row -> !gone.contains(groups.get(row)));
    }

    /** With further calibration rows, each in the group of its namesake. */
    CalibrationSet plus(Training rows) {
        List<String> keys = Measured.keys(spectra.names());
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
                        Measured.keys(more.names()).stream()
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
     * @param components absent to choose them, and to measure the error, by cross-validation
     */
    Model fit(Call method, OptionalInt components, double alpha, Progress progress) {
        DataSet table = keeping(row -> !validates.get(row)).table();
        if (components.isPresent()) {
            int possible = Math.min(components.getAsInt(), table.count() - 2);
            return fit(table, Consensus.withComponents(method, possible), "none", alpha, progress);
        }
        boolean averages = Consensus.is(method);
        int samples = Set.copyOf(groups).size();
        String folds = samples <= (averages ? MOST_LEFT_OUT_SINGLY_BY_A_CONSENSUS : MOST_LEFT_OUT_SINGLY)
                ? "loo"
                : "duplex(folds=10)";
        Model model = fit(table, method.without(COMPONENTS), folds, alpha, progress);
        int suggested = model.figures().suggested().orElse(model.figures().components());
        // Members state their components, so a consensus does not take the suggestion by itself.
        return averages && suggested != model.figures().components()
                ? fit(table, Consensus.withComponents(method, suggested), folds, alpha, progress)
                : model;
    }

    private static Model fit(DataSet table, Call method, String folds, double alpha, Progress progress) {
        Recipe recipe = Recipe.of(PROPERTY)
                .withMethod(method)
                .withCrossValidation(Call.parse(folds))
                .withGroup(Optional.of(GROUP))
                .withAlpha(alpha);
        Progress silent = progress::isCancelled;
        return Calibration.run(table, Plan.of(recipe), "", silent).model();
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
