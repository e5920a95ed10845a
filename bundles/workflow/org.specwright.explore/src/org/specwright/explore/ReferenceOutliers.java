package org.specwright.explore;

import java.util.List;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.linalg.Vectors;

/** The box plot of one column of reference values. */
public record ReferenceOutliers(Column column, AdjustedBoxPlot box) {
    /** For each column that holds numbers in the rows that are not marked as outliers. */
    public static List<ReferenceOutliers> of(DataSet data) {
        List<Role> roles = data.roles();
        int[] included = Vectors.complement(Role.OUTLIER.rowsIn(roles), data.count());
        return data.columns().stream()
                .filter(column -> column.select(included).isNumeric())
                .map(column -> new ReferenceOutliers(column, AdjustedBoxPlot.of(column.numbers(), roles)))
                .toList();
    }

    /** The rows beyond a fence, whatever their role. */
    public int[] rows() {
        return box.outliers(column.numbers());
    }
}
