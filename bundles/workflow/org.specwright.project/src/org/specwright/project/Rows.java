package org.specwright.project;

import java.util.function.Function;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;

/** Which rows of a data set a model is validated or corrected on. */
public enum Rows {
    HELD_BACK("Held back", RowChoice::forValidation),
    /** The first choice for a correction, which is a fit and so must spare the test rows. */
    ALL_BUT_TEST("All but test", RowChoice::forCorrection),
    TEST("Test", data -> RowChoice.of(data, Role.TEST)),
    VALIDATION("Validation", data -> RowChoice.of(data, Role.VALIDATION)),
    CALIBRATION("Calibration", data -> RowChoice.of(data, Role.CALIBRATION)),
    ALL("All", RowChoice::all);

    private final String title;
    private final Function<DataSet, RowChoice> choice;

    Rows(String title, Function<DataSet, RowChoice> choice) {
        this.title = title;
        this.choice = choice;
    }

    public String title() {
        return title;
    }

    public RowChoice in(DataSet data) {
        return choice.apply(data);
    }
}
