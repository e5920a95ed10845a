package org.specwright.tests.selection;

import java.util.List;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.model.plan.Plan;
import org.specwright.tests.RealData;

/** The nine cases of Canova's thesis, each with its RMSEP for fSPA. */
record Tablets(String property, String steps, double sep) {
    private static final String SG = "savgol(window=13,order=2,derivative=1)";

    static final List<Tablets> CASES = List.of(
            new Tablets("assay", "", 4.408),
            new Tablets("assay", SG, 4.132),
            new Tablets("assay", "snv", 4.255),
            new Tablets("weight", "", 3.564),
            new Tablets("weight", SG, 3.719),
            new Tablets("weight", "snv", 4.571),
            new Tablets("hardness", "", 1.047),
            new Tablets("hardness", SG, 1.067),
            new Tablets("hardness", "snv", 0.994));

    static DataSet read() {
        return DataFiles.read(RealData.file("sets/tablets/instrument1.csv"), Notes.NONE);
    }

    static Calibration calibrate(DataSet tablets, String property, String steps, String selector) {
        Plan plan = Inputs.plan(steps, selector, "mlr", "none");
        return Calibration.run(tablets, plan.with(plan.recipe().withProperty(property)), "tablets", Progress.NONE);
    }
}
