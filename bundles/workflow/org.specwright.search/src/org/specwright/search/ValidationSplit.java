package org.specwright.search;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.specwright.calibration.rows.Split;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Words;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.RoleList;

/**
 * Sets a quarter of the rows aside. Duplex deals out the extremes first, and would take every second unusual spectrum
 * from the model, which needs those most. So they calibrate, unless they are the greater part.
 */
final class ValidationSplit {
    private static final double SHARE = 0.25;

    private ValidationSplit() {}

    /**
     * @param usable the calibration rows
     * @param groups their replicates, by their places in {@code usable}
     * @param unusual the rows with an unusual spectrum
     */
    static Plan of(
            DataSet data, Plan plan, int[] usable, List<int[]> groups, int[] unusual, Notes notes, Progress progress) {
        Set<Integer> flagged = Arrays.stream(unusual).boxed().collect(Collectors.toSet());
        int[] withReplicates = groups.stream()
                .map(group -> Arrays.stream(group).map(index -> usable[index]).toArray())
                .filter(rows -> Arrays.stream(rows).anyMatch(flagged::contains))
                .flatMapToInt(Arrays::stream)
                .toArray();
        int[] withheld = 2 * withReplicates.length > usable.length ? new int[0] : withReplicates;
        if (withheld.length > 0) {
            notes.add("The unusual spectra that are kept all calibrate (" + Words.count(withheld.length, "row")
                    + "), so RMSECV covers them and the RMSEP of the validation rows does not.");
        }
        Call duplex = Call.of("duplex").with("validation", Long.toString(Math.round(SHARE * usable.length)));
        Plan dealt = Split.of(plan.withRole(withheld, Role.OUTLIER), data, duplex, Notes.NONE, progress);
        List<Role> roles = dealt.withRole(withheld, Role.CALIBRATION).rolesIn(data);
        return dealt.withRoles(RoleList.changed(data, roles), dealt.split());
    }
}
