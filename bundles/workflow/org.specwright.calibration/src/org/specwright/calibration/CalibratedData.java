package org.specwright.calibration;

import java.util.List;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.treatment.Treated;
import org.specwright.model.Calibrated;
import org.specwright.model.plan.Plan;

/** A model of any kind, together with the data that it was built from. */
public interface CalibratedData {
    DataSet data();

    Calibrated model();

    /** The calibration rows that were used. */
    int[] rows();

    /** Every row as the model's equation or rule takes it. */
    Treated treated();

    /** What was left out, capped or doubted. */
    List<Note> notes();

    default Plan plan() {
        return model().plan();
    }

    /** The role of every row, with the plan's own on top of the data set's. */
    default List<Role> roles() {
        return model().provenance().roles();
    }
}
