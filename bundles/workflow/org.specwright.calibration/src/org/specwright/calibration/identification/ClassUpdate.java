package org.specwright.calibration.identification;

import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.ClassModel;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;

/** A class model's recipe on other data, perhaps with more or fewer products, beside the old model. */
public record ClassUpdate(ClassCalibration calibration, ChangedDecisions changed) {
    /** @param without products whose rows become negatives */
    public static ClassUpdate run(
            ClassModel old, DataSet data, List<String> without, Origin origin, Notes notes, Progress progress) {
        Plan plan = withOldRoles(old, data, notes);
        for (String product : without) {
            plan = without(plan, data, product);
        }
        if (old.provenance().transfer().isPresent()) {
            notes.add(
                    Note.warning(
                            "The old model's transfer does not carry over: the new model is for spectra like those that it has learnt from."));
        }
        ClassCalibration calibration = ClassCalibration.run(data, plan, origin, progress);
        return new ClassUpdate(calibration, ChangedDecisions.of(old, calibration.model(), data, progress));
    }

    /** The product's rows become negatives, so that the model shows whether it rejects them. Outliers stay what they are. */
    private static Plan without(Plan plan, DataSet data, String product) {
        ProductLabels labels = ProductLabels.of(data, plan);
        List<Role> roles = plan.rolesIn(data);
        if (!labels.labels().contains(product)) {
            throw new InputException("There is no product \"" + product + "\". The data have "
                    + Words.list(labels.products(Vectors.indices(data.count())), 30) + ".");
        }
        return plan.withRole(
                IntStream.range(0, data.count())
                        .filter(row -> labels.of(row).equals(product) && roles.get(row) != Role.OUTLIER)
                        .toArray(),
                Role.NEGATIVE);
    }

    /** The plan for just these products. The negatives of one that joins become calibration rows. */
    public static Plan knowing(Plan plan, DataSet data, List<String> products) {
        ProductLabels labels = ProductLabels.of(data, plan);
        List<Role> roles = plan.rolesIn(data);
        List<String> known = labels.products(Role.CALIBRATION.rowsIn(roles));
        Plan next = plan.withRole(
                IntStream.range(0, data.count())
                        .filter(row -> roles.get(row) == Role.NEGATIVE
                                && products.contains(labels.of(row))
                                && !known.contains(labels.of(row)))
                        .toArray(),
                Role.CALIBRATION);
        for (String product : known) {
            next = products.contains(product) ? next : without(next, data, product);
        }
        return next;
    }

    /** The old roles hold only if the data begin with the old samples, since names such as 1, 2 and 3 recur in any file. */
    private static Plan withOldRoles(ClassModel old, DataSet data, Notes notes) {
        List<String> known = old.provenance().samples();
        if (old.plan().roles().isEmpty()
                || Collections.indexOfSubList(data.spectra().names(), known) == 0) {
            return old.plan();
        }
        notes.add(
                Note.warning(
                        "The data do not begin with the old model's samples, so its split and its marks are not used. To keep them, give the old data first."));
        return old.plan().withRoles(new TreeMap<>(), "");
    }
}
