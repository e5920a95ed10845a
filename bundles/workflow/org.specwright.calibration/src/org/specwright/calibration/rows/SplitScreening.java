package org.specwright.calibration.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;

/** Looks at the reference values before a split, since a wrong one harms whichever set it falls into. */
public final class SplitScreening {
    private SplitScreening() {}

    /**
     * Names the suspect values, and returns the data to split.
     *
     * @param property absent to look at every column of numbers
     * @param excludes whether to mark their rows as outliers
     */
    public static DataSet run(
            DataSet data,
            Optional<String> property,
            List<Call> steps,
            Optional<String> group,
            boolean excludes,
            Notes notes,
            Progress progress) {
        List<String> columns = property.map(name -> List.of(data.column(name).name()))
                .orElseGet(() -> ReferenceValues.candidates(data));
        List<Role> roles = new ArrayList<>(data.roles());
        for (String column : columns) {
            progress.checkCancelled();
            List<SuspectReference> suspects = ReferenceScreening.in(data, column, steps, group, progress);
            SuspectReference.note(column, suspects)
                    .ifPresent(note -> notes.add(SuspectReference.withOutcome(note, excludes)));
            if (excludes) {
                suspects.forEach(each -> roles.set(each.row(), Role.OUTLIER));
            }
        }
        return roles.equals(data.roles()) ? data : data.withRoles(roles);
    }
}
