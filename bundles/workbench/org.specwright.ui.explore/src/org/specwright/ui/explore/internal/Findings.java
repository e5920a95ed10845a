package org.specwright.ui.explore.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.explore.Exploration;
import org.specwright.explore.ExplorationPlots;
import org.specwright.plot.Colouring;
import org.specwright.project.ExploreSettings;

/**
 * A data set as it stands, and what has been worked out from it. While {@code busy}, the results are those of an earlier
 * edit, so that the plots do not flicker.
 *
 * @param roles all calibration if the {@code set} column cannot be read
 * @param problem why there is no result; may be empty
 */
record Findings(
        DataSet data,
        List<Role> roles,
        ExploreSettings settings,
        Optional<Treated> treated,
        Optional<Exploration> exploration,
        String problem,
        boolean busy) {
    Colouring colouring() {
        return Colouring.byRole(roles);
    }

    /** While all samples are in one set, its colour would make a blot of them: a column that tells them apart. */
    Optional<String> tellingColumn() {
        return roles.stream().distinct().count() > 1
                ? Optional.empty()
                : ProductLabels.conventional(data)
                        .or(() -> data.columns().stream()
                                .filter(Column::isNumeric)
                                .map(Column::name)
                                .findFirst());
    }

    Optional<ExplorationPlots> plots() {
        return exploration.map(found -> new ExplorationPlots(found, colouring()));
    }

    /** What stands in the place of a missing result. */
    String excuse() {
        return busy ? "Calculating…" : problem;
    }

    /** Those of some flagged rows that calibrate or validate. Weeding a test set would flatter every model. */
    int[] toReview(int[] rows) {
        return Arrays.stream(rows)
                .filter(row -> roles.get(row) == Role.CALIBRATION || roles.get(row) == Role.VALIDATION)
                .toArray();
    }

    /** Such as "3 test samples flagged"; empty if none is. */
    String testNote(int[] flagged) {
        long count = Arrays.stream(flagged)
                .filter(row -> roles.get(row) == Role.TEST)
                .count();
        return count == 0 ? "" : Words.count(count, "test sample") + " flagged";
    }
}
