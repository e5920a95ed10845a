package org.specwright.calibration.identification;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.CalibratedData;
import org.specwright.calibration.advice.Advisers;
import org.specwright.calibration.advice.Evaluations;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.treatment.Treated;
import org.specwright.explore.Exploration;
import org.specwright.linalg.Vectors;
import org.specwright.model.ClassModel;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Evidence;

/**
 * A class model together with what it makes of every row of the data that it was built from.
 *
 * @param rows the calibration rows that were used
 * @param treated every row after the steps
 * @param evidence on every row; for {@code rows} it comes from cross-validation
 * @param notes what was left out, capped or doubted
 */
public record ClassCalibration(
        DataSet data, ClassModel model, int[] rows, Treated treated, List<Evidence> evidence, List<Note> notes)
        implements CalibratedData {
    public static final String CROSS_VALIDATION = "cross-validation";

    public static ClassCalibration run(DataSet data, Plan plan, Origin origin, Progress progress) {
        return new ClassCalibrator(data, plan, progress).run(origin);
    }

    /** The result of another plan without a new fit, if it differs in the threshold alone. */
    public Optional<ClassCalibration> reusedFor(DataSet otherData, Plan plan) {
        return ClassPlans.fitAlike(plan, model.plan()) && otherData.equals(data)
                ? Optional.of(new ClassCalibration(data, model.with(plan), rows, treated, evidence, notes))
                : Optional.empty();
    }

    public Assessment crossValidation() {
        return assess(CROSS_VALIDATION, rows);
    }

    /** Cross-validation, and then each of the validation, test and negative sets that has rows. */
    public List<Assessment> assessments() {
        return Stream.concat(
                        Stream.of(crossValidation()),
                        Stream.of(Role.VALIDATION, Role.TEST, Role.NEGATIVE)
                                .map(role -> assess(role.text(), role.rowsIn(roles()))))
                .filter(set -> !set.samples().isEmpty())
                .toList();
    }

    /** The advice, and then the notes of the fit and of each set. */
    public List<Note> remarks(List<Assessment> sets) {
        return Stream.of(
                        Advisers.on(Evaluations.of(this, sets)).stream(),
                        notes.stream(),
                        sets.stream().flatMap(set -> set.notes().stream()))
                .flatMap(sentences -> sentences)
                .distinct()
                .toList();
    }

    /** Every row that has a truth, whatever its role. */
    public List<JudgedSample> judgeAll() {
        return assess("all", Vectors.indices(data.count())).samples();
    }

    /** The principal components of the treated calibration spectra, for plots and to find spectral outliers. */
    public Exploration exploration(Progress progress) {
        Recipe recipe = model.plan().recipe();
        return Exploration.of(
                data.withRoles(roles()),
                recipe.steps(),
                treated,
                List.of(),
                Exploration.USUAL_DECOMPOSITION,
                recipe.alpha(),
                progress);
    }

    private Assessment assess(String set, int[] chosen) {
        return Assessment.of(
                model, model.provenance().origin(), set, data.withRoles(roles()), chosen, evidence::get, List.of());
    }
}
