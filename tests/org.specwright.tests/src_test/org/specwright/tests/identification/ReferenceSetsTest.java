package org.specwright.tests.identification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.identification.Assessment;
import org.specwright.core.Notes;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.io.DataFiles;
import org.specwright.model.ClassModel;
import org.specwright.model.plan.Plan;
import org.specwright.tests.RealData;

class ReferenceSetsTest {
    private static final List<String> SETS = List.of(
            "coffee_mir/coffee",
            "fruit_puree_mir/purees",
            "meats_mir/meats",
            "olive_oil_mir/olive_oil",
            "amazon_trees/trees");

    /** The bounds are the means that scikit-learn reaches on the same rows. */
    @Test
    void theSvmNamesMoreRightlyAndFewerWronglyThanTheBaseline() {
        List<Assessment> results = new ArrayList<>();
        for (String set : SETS) {
            DataSet data = withTestRows(DataFiles.read(RealData.file("sets/" + set + ".csv"), Notes.NONE));
            Plan plan = Goods.plan("savgol(window=11,order=2,derivative=1) | snv", "svm(threshold=0.5)");
            ClassModel model = Goods.calibrate(
                            data,
                            plan.with(plan.recipe().withGroup(data.find("group").map(Column::name))))
                    .model();
            results.add(Goods.assess(model, data));
            assertEquals(List.of(), Goods.accepted(model, Goods.strangers(data.spectra())), set);
        }
        double right =
                results.stream().mapToDouble(Assessment::successful).average().orElseThrow();
        double wrong = results.stream().mapToDouble(Assessment::wrong).average().orElseThrow();
        assertTrue(right >= 0.858 && wrong <= 0.036, "Rightly " + right + ", wrongly " + wrong);
    }

    /** Within each class, every third group in the order of the file. */
    private static DataSet withTestRows(DataSet data) {
        List<Role> roles = new ArrayList<>(data.roles());
        Map<String, Integer> seen = new HashMap<>();
        for (int[] group :
                Samples.grouped(data, data.find("group").map(Column::name)).groups()) {
            if (seen.merge(data.column("class").cells().get(group[0]), 1, Integer::sum) % 3 == 0) {
                Arrays.stream(group).forEach(row -> roles.set(row, Role.TEST));
            }
        }
        return data.withRoles(roles);
    }
}
