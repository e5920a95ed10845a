package org.specwright.ui;

import java.util.function.Function;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.model.Analyser;
import org.specwright.model.Hierarchy;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Plan;
import org.specwright.model.profile.Profile;
import org.specwright.project.Item;
import org.specwright.project.Kind;

/** Models as they stand in the window, unsaved edits included. Ask on the UI thread; run the work on any. */
public final class CurrentModel {
    private CurrentModel() {}

    public static Function<Progress, Calibration> calibration(Item item) {
        OpenProject project = OpenProject.get();
        DataSet data = project.data(item).get();
        Plan plan = project.plan(item).get();
        return progress -> project.calibrations().calibrate(item, data, plan, progress);
    }

    public static Function<Progress, Calibrations.FirstLook> firstLook(Item item) {
        OpenProject project = OpenProject.get();
        DataSet data = project.data(item).get();
        Plan plan = project.plan(item).get();
        return progress -> project.calibrations().firstLook(item, data, plan, progress);
    }

    public static Function<Progress, Model> of(Item item) {
        if (item.kind() == Kind.PUBLISHED) {
            return progress -> ModelFile.read(item.file());
        }
        return calibration(item).andThen(Calibration::model);
    }

    public static Function<Progress, ClassCalibration> classes(Item item) {
        OpenProject project = OpenProject.get();
        DataSet data = project.data(item).get();
        Plan plan = project.plan(item).get();
        return progress -> project.calibrations().classify(item, data, plan, progress);
    }

    /** A model of any purpose, a profile or a hierarchy. */
    public static Function<Progress, Analyser> any(Item item) {
        OpenProject project = OpenProject.get();
        if (item.kind() == Kind.PUBLISHED) {
            return progress -> ModelFile.readAnalyser(item.file());
        }
        if (item.kind() == Kind.HIERARCHY) {
            Hierarchy hierarchy = project.hierarchy(item).get();
            return progress -> hierarchy;
        }
        if (item.kind() == Kind.PROFILE) {
            Profile profile = project.profile(item).get();
            return progress -> profile;
        }
        DataSet data = project.data(item).get();
        Plan plan = project.plan(item).get();
        return progress -> project.calibrations().model(item, data, plan, progress);
    }
}
