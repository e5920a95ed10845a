package org.specwright.tests.project;

import java.nio.file.Path;
import java.util.Collections;
import java.util.OptionalDouble;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.model.plan.Plan;
import org.specwright.project.ExploreSettings;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;

/** A second program. It makes one kind of change over and over, numbered from 1, and prints each number once saved. */
final class Saver {
    enum Work {
        EDIT_DATA,
        SAVE_MODEL,
        ADD_DATA,
        PUBLISH,
        RENAME
    }

    private Saver() {}

    public static void main(String[] arguments) {
        Project project = Project.open(Path.of(arguments[0]));
        Work work = Work.valueOf(arguments[1]);
        Item data = project.items(Kind.DATA_SET).get(0);
        Item model = project.items(Kind.MODEL).get(0);
        // Should the test itself die, nobody reads the numbers and printing fails.
        for (int number = 1; !System.out.checkError(); number++) {
            switch (work) {
                case EDIT_DATA -> project.saveData(data, data(number), ExploreSettings.INITIAL);
                case SAVE_MODEL -> saveModelOrPlan(model, number);
                case ADD_DATA -> project.addData("Data " + number, data(number), "");
                case PUBLISH -> project.publish(model, Fixtures.model(plan(number)));
                case RENAME -> project.catalogue().rename(data, "Data " + number);
            }
            System.out.println(number);
        }
    }

    static DataSet data(int number) {
        return Fixtures.mixtures().with(new Column("lot", Collections.nCopies(8, "lot " + number)));
    }

    static Plan plan(int number) {
        return Fixtures.plan().withLaboratoryError(OptionalDouble.of(number + 1));
    }

    private static void saveModelOrPlan(Item model, int number) {
        if (number % 2 == 0) {
            model.project().savePlan(model, plan(number));
        } else {
            model.project().saveModel(model, Fixtures.model(plan(number)));
        }
    }
}
