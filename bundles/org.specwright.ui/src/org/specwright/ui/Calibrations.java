package org.specwright.ui;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.modelling.Calibrated;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.Origin;
import org.specwright.modelling.Plan;
import org.specwright.modelling.identification.ClassCalibration;
import org.specwright.modelling.identification.ClassPlans;
import org.specwright.project.Item;

/** Computes the models of the open project, and keeps the last result of each. Any thread may call it. */
public final class Calibrations {
    private record Computed(DataSet data, Plan plan, Calibration calibration) {}

    private final Map<Item, Computed> computed = new ConcurrentHashMap<>();
    private final Map<Item, ClassCalibration> classified = new ConcurrentHashMap<>();

    Calibrations() {}

    /** Computes a model, or returns its last result if that had the same input. */
    public Calibration calibrate(Item model, DataSet data, Plan plan, Progress progress) {
        Computed last = computed.get(model);
        if (last != null && last.plan().equals(plan) && last.data().equals(data)) {
            return last.calibration();
        }
        Calibration calibration = Calibration.run(data, plan, model.dataSet().id(), progress);
        computed.put(model, new Computed(data, plan, calibration));
        return calibration;
    }

    /** As {@link #calibrate}, for an identification or qualification. Another threshold needs no new fit. */
    public ClassCalibration classify(Item model, DataSet data, Plan plan, Progress progress) {
        ClassCalibration calibration = Optional.ofNullable(classified.get(model))
                .flatMap(last -> last.reusedFor(data, plan))
                .orElseGet(() -> ClassCalibration.run(
                        data, plan, Origin.of(model.dataSet().id()), progress));
        classified.put(model, calibration);
        return calibration;
    }

    /** The model of a plan of any purpose. */
    public Calibrated model(Item item, DataSet data, Plan plan, Progress progress) {
        return ClassPlans.classifies(plan)
                ? classify(item, data, plan, progress).model()
                : calibrate(item, data, plan, progress).model();
    }

    void forgetErased() {
        computed.keySet().removeIf(item -> !item.exists());
        classified.keySet().removeIf(item -> !item.exists());
    }
}
